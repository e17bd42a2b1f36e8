package org.functionalbandits.io.internal.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.functionalbandits.io.internal.read.TestFiles.arms;
import static org.functionalbandits.io.internal.read.TestFiles.read;
import static org.functionalbandits.io.internal.read.TestFiles.refusal;
import static org.functionalbandits.io.internal.read.TestFiles.warnings;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.functionalbandits.api.SampleType;
import org.functionalbandits.io.internal.read.TestFiles.Purpose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Rows, columns and cells that are not samples. A slash ends a line. */
class LayoutWarningsTest {
    private static final Purpose NEXT =
            new Purpose(Set.of(SampleType.NUMBER), Optional.empty(), true, List.of("a", "b"));

    private static String lines(String text) {
        return text.replace('/', '\n');
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "id,a,b/0,1,5/1,2,7/2,4,6/Mean,2,6/SD,1,1/N,3,3",
                "id,a,b/0,1,5/1,2,7/2,4,6/Mean,2,6/SEM,1,1/CV%,3,3",
                "id,a,b/0,1,5/1,2,7/2,4,6/Mittelwert,2,6/Streuung,1,1/p95,3,3",
                ",a,b/0,1,5/1,2,7/2,4,6/count,3,3/mean,2,6/std,1,1/min,1,5/25%,1,5/50%,2,6/75%,3,6/max,4,7",
                "date,a,b/2020-01-01,1,5/2020-01-02,2,7/2020-01-03,4,6/count,3,3/25%,1,5/max,4,7",
                "site,a,b/x,1,5/y,2,7/z,4,6/Mean,2,6/SD,1,1/N,3,3",
                "arm,v/a,1/a,2/a,4/b,5/b,7/b,6/Mean,4/SD,2/N,6"
            })
    void summariesAtTheFootAreLeftOutWithAWarning(String text) {
        assertThat(arms(lines(text))).isEqualTo("a=1,2,4 b=5,7,6");
        assertThat(warnings(lines(text))).contains("totals or a footer were left out");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    arm,v/a,1/b 2.5/a,3/b,4                      | line 3 ('b 2.5')
                    arm,v/a,1/b,2/a,3/b 4.5                      | line 5 ('b 4.5')
                    site,a,b/x,1,5/y,2,7/Mean,2,6/Spread,1,1     | 'Mean' on line 4
                    site,a,b/x,1,5/y,2,7/Total,0,3               | 'Total' on line 4. If they are summaries
            a,b/1%,2/3%,4                                | 'a' in %, 'b' in plain numbers
            a,b/1 ms,2/3 ms,4                            | 'a' in s, 'b' in plain numbers
            a (MB),b (GB)/1,2/3,4                        | 'a (MB)' in mb, 'b (GB)' in gb
            a,b/1%,2%/3,4%                               | '1%' on line 2 and '3' on line 3
            a,b/$1,2/3 EUR,4                             | Currencies were not converted
            a,b/1:10,2:10/1:11,2:11                      | minutes and seconds
            a,b/1,5/2,7/3,1/4,1                          | 'a' only counts the rows
            a,b,both/5,2,7/4,1,5/2,2,4/7,1,8             | setting `exclude` both
                    g,v/E,5/E,6/E Total,11/W,9/W,1/W Total,10    | 'E Total', 'W Total'. If they are no arms, leave them out with setting `exclude`
                    """)
    void whatMayBeNoSampleGetsAWarning(String text, String warning) {
        assertThat(warnings(lines(text))).contains(warning);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    name,a,b/Al,1,5/Max,2,7/Zoe,4,6       | a=1,2,4 b=5,7,6
                    id,a,b/1,1,5/x,2,7/3,4,6              | a=1,2,4 b=5,7,6
                    arm,v/a,1/# 2 more/b,2/a,3            | a=1,3 b=2
                    arm,v/mean,1/max,2/mean,3/max,4       | mean=1,3 max=2,4
                    a,b/0,0/0,0/0,1/1,1/1,1/1,1           | a=0,0,0,1,1,1 b=0,0,1,1,1,1
                    a,b/.5,3/.5,1/.5,4/1.5,1/1.5,5/1.5,9  | a=0.5,0.5,0.5,1.5,1.5,1.5 b=3,1,4,1,5,9
                    run 1,run 2/7,5/3,6                   | run 1=7,3 run 2=5,6
                    """)
    void lookalikesAreDataAndGetNoWarning(String text, String expected) {
        assertThat(arms(lines(text))).isEqualTo(expected);
        assertThat(warnings(lines(text))).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    svc,t/a,10 ms/b,1.5s                 | a=0.01 b=1.5
            a,b/900 us,2 \u00b5s/0,5 min         | a=9.0E-4,0 b=2.0E-6,300
            t/12 ms/13 ms/1 s                    | t=0.012,0.013,1
            a;b/1,5 ms;2 h/NA;1e3 ns             | a=0.0015 b=7200,1.0E-6
            a,b/"1,234 ns",2.5 ns                | a=1.234E-6 b=2.5E-9
            who,t/a,00:01:10/b,25:00:00          | a=70 b=90000
            who,lap/a,1:02.5/b,0 days 00:00:03   | a=62.5 b=3
            arm,value/a,1m30s/b,PT2M             | a=90 b=120
            a,0m0.25s/b,1h 2min                  | a=0.25 b=3720
            """)
    void durationsAreCostsInSeconds(String text, String expected) {
        assertThat(arms(lines(text))).isEqualTo(expected);
        assertThat(read(lines(text)).facts()).isEqualTo(new SampleFacts(true, "s"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            svc,t/a,10 kg/b,20 kg           | line 2, column 't': '10 kg' is not a number, as only units of time
            arm,t/a,10m/b,20m               | line 2, column 't': '10m' is not a number, as only units of time
            arm,t/a,10 ms/a,5 ms/b,20       | '10 ms' on line 2 and '20' on line 4
            arm,t/a,1:10/a,1:12/b,20        | line 4, column 't': '20' is not written as the other durations
            """)
    void otherUnitsAreNamedAsTheCause(String text, String message) {
        assertThat(refusal(lines(text))).contains(message).doesNotContain("`header`", "`armColumn`");
    }

    @Test
    void itTakesTheValuesTooToMakeARowATotalOrAWordMissing() {
        assertThat(arms(lines("imputer,v/knn,8/mice,9/mean,7/median,10"))).isEqualTo("knn=8 mice=9 mean=7 median=10");
        assertThat(arms(lines("imputer,v/knn,8/mice,9/mean,7/Total,24"))).isEqualTo("knn=8 mice=9 mean=7");
        assertThat(arms(read(lines("x,y/EU,red/NA,NA/APAC,blue"), TestFiles.SYMBOLS)))
                .isEqualTo("x=0,1,2 y=3,4");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Prepared by,Jo,Lab/run,a,b/1,1,5/2,2,7",
                "weighed on the bench,twice/a,b/1,5/2,7",
                "Lab,Smith/a,b/1,5/2,7",
                "Report,Q1,2024/run,a,b/1,1,5/2,2,7",
                "a,b/1,5/2,7/Checked,signed",
                "run,a,b/1,1,5/2,2,7/see,the lab,book",
                "a,b/1,5/2,7/Source,us",
                "site,a,b/x,1,5/y,2,7/,checked,twice"
            })
    void notesInSeveralCellsAreLeftOutWithANotice(String text) {
        assertThat(arms(lines(text))).isEqualTo("a=1,2 b=5,7");
        assertThat(read(lines(text)).summary()).containsPattern("1 line (above the table|of notes)");
    }

    @ParameterizedTest
    @ValueSource(strings = {"a,b/19,23/20,24", "date,a,b/2020-01-01,19,23", "x,y,z/1,2,3"})
    void wideMeasurementsAreRefusedAsSuch(String text) {
        assertThat(refusal(() -> read(lines(text), NEXT))).contains("must be long");
    }

    @Test
    void missingMeasurementsAreSaidNotToExistYet(@TempDir Path folder) {
        String file = folder.resolve("none.csv").toString();
        assertThat(read(Path.of(file), NEXT).summary()).startsWith(file + " does not exist yet");
    }
}
