package org.functionalbandits.cli.internal.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BadInputTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            rnu                                                   | Did you mean 'run'?
            run TWO --budgte 5                                    | Did you mean '--budget'?
            run TWO --fail-on worse                               | --baseline
            run TWO --fail-on unmet                               | --require
            run TWO --fail-on wrose                               | Did you mean 'worse'?
            run TWO --json --markdown                             | Keep one
            run TWO --spend 20                                    | METRIC=AMOUNT
            run TWO --require p99<200                             | <= or >=
            run TWO --tolerance two%                              | --tolerance: 'two'
            run TWO --instances no-such-list                      | no-such-list: it does not exist
            run a.csv b.csv                                       | 'a.csv' names a data file
            run true pom.xml                                      | 'pom.xml' names a data file
            run TWO --budget 3                                    | 4
            run TWO --budget -1                                   | at least 1
            run TWO --budget ten                                  | --budget: 'ten'
            run TWO --budget 1e30                                 | not a whole number
            run TWO --budget 9 --budget 8                         | twice
            run TWO --time soon                                   | 5m
            run TWO --time 1s --schedule uniform                  | --budget
            run TWO --budget 99 --by avra                         | 'avar'
            run TWO --budget 99 --by avar:tail=2                  | at most 1
            run TWO --budget 99 --by p99 --estimator wilk         | 'wilks'
            run TWO --budget 99 --by entropy                      | takes symbols
            run TWO --budget 99 --by mutual-information           | --target
            run TWO --budget 99 --by kl-divergence                | --reference
            run TWO --budget 99 --top 2                           | at most 1
            run TWO --budget 99 --confidence 95                   | such as 0.95
            run TWO --budget 99 --tolerance 3ms                   | plain number
            run TWO --budget 99 --range 1,0                       | lower first
            run TWO --budget 99 --minimize --maximize             | Keep one
            run TWO --budget 99 --schedule batch:eliminate=1/1    | 1
            run TWO --budget 99 --grid x=1,2                      | {x}
            run TWO --budget 99 --backend spark:master=local      | extras/backend-spark/install
            run TWO --budget 99 --arm a=normal                    | named 'a'
            run TWO --budget 99 --arm =normal:mean=1              | NAME=ARM
            run TWO --budget 99 --arm c=bernoulli:p=1.5           | Arm 'c'
            run TWO --budget 99 --csv no/such/folder.csv          | no folder
            run --arm a=normal --budget 99                        | only one arm
            run --budget 99 --by differential-entropy --arm a=multivariate-normal:mean=0/0 --arm b=multivariate-normal:mean=0/0/0 | one length
            rank no-such-file.csv                                 | no-such-file.csv
            run TWO --budget 9 --bound hoeffding                  | a flag of plan
            run --arm a=make --arm b=ninja --budget 9             | time:
            rank                                                  | data file
            plan --gap 0.1                                        | --arms
            simulate TWO --budget 99 --runs 0                     | --runs
            simulate TWO --budget 99 --arm c=time:true            | --journal
            """)
    void endsWithStatusTwoAndALineOrTwoThatSayWhatToDo(String line, String advice) {
        Call call = Call.of(line.replace("TWO", "--arm a=normal --arm b=normal"));

        assertThat(call.status()).as(call.err()).isEqualTo(2);
        assertThat(call.out()).isEmpty();
        assertThat(call.err()).startsWith("Error: ").contains(advice);
        assertThat(call.err().lines()).hasSizeLessThanOrEqualTo(2);
    }

    @ParameterizedTest
    @CsvSource({"budgte: 9, Did you mean 'budget'?", "budget: many, 'many'", "costs: perhaps, true or false"})
    void aFaultInAnExperimentIsNamedByItsLine(String entry, String advice, @TempDir Path folder) throws IOException {
        Path file = Files.writeString(
                folder.resolve("e.yaml"), "by: mean\n" + entry + "\narms:\n  a: normal\n  b: normal\n");

        assertThat(Call.of("run", file).err()).contains("e.yaml, line 2", advice);
    }

    @Test
    void nextAsksForTheReferencesRowsFirst() {
        Call call = Call.of("next none.csv --arms a,b --by kl-divergence --reference r --budget 9");

        assertThat(call.status()).isEqualTo(2);
        assertThat(call.err()).contains("no rows for the reference 'r'");
    }

    @Test
    void aStackTraceNeedsVerbose() {
        assertThat(Call.of("run --nonsense --verbose").err()).contains("\tat ");
    }
}
