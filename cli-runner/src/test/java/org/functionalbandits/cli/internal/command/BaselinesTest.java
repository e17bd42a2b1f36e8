package org.functionalbandits.cli.internal.command;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Margins, baselines and gates, from the command line to the answer. */
class BaselinesTest {
    private static final String BUILDS =
            " --costs --seed 1 --baseline old --tolerance 3% --arm old=normal:mean=100,sd=5"
                    + " --arm tidied=normal:mean=100,sd=5 --arm cached=normal:mean=80,sd=5 --arm logged=normal:mean=106,sd=5";

    @Test
    void aRunFindsEachChangeAndPutsTheRegressionFirst(@TempDir Path folder) throws IOException {
        Path page = folder.resolve("r.html");

        Call call = Call.of("run --fail-on worse" + BUILDS + " --report", page);

        assertThat(call.out())
                .startsWith(
                        "logged is worse than the baseline old; cached is better; tidied is the same (by mean, tolerance 3%). Decided");
        assertThat(call.status()).isEqualTo(3);
        assertThat(call.err()).contains("logged is worse than the baseline");
        assertThat(Files.readString(page))
                .containsSubsequence("What has changed", "tolerance of 3%", "class=\"worse\"", "class=\"band\"");
    }

    @Test
    void jsonMeasuresEachArmFromTheBaseline() {
        JsonNode arms = Call.of("run --json" + BUILDS).json().get("arms");

        assertThat(arms.findValuesAsText("change")).containsExactlyInAnyOrder("better", "same", "null", "worse");
        assertThat(arms.at("/0/differenceInterval/0").asDouble()).isLessThan(-20);
        assertThat(arms.at("/0/differenceInterval/1").asDouble()).isBetween(-20.0, -3.0);
        assertThat(arms.at("/0/ratioInterval/0").asDouble()).isLessThan(0.8);
        assertThat(arms.at("/0/ratioInterval/1").asDouble()).isBetween(0.8, 0.97);
    }

    @ParameterizedTest
    @CsvSource({
        "100, 30, worse, 0",
        "100, 30, maybe-worse, 3",
        "100, 30, undecided, 3",
        "100, 30, 'worse,undecided', 3",
        "100, 9000, 'worse,maybe-worse,undecided', 0",
        "80, 100, maybe-worse, 0",
        "120, 100, maybe-worse, 3"
    })
    void aGateFailsOnlyOnItsOwnCondition(int mean, int budget, String condition, int status) {
        Call call = Call.of("run --json --costs --seed 1 --baseline old --tolerance 2% --arm old=normal:mean=100,sd=5"
                + " --arm new=normal:sd=5,mean=" + mean + " --budget " + budget + " --fail-on " + condition);

        assertThat(call.status()).as(call.err()).isEqualTo(status);
        assertThat(call.out()).contains("\"change\"");
    }

    @Test
    void anUnknownChangeSaysWhatWouldSettleIt() {
        assertThat(Call.of("run --seed 1 --budget 40 --baseline a --arm a=normal --arm b=normal")
                        .out())
                .contains(
                        "No change from the baseline a is shown",
                        "b may or may not be worse",
                        "without a tolerance; --tolerance");
    }

    @Test
    void anArmThatFailedIsNotSaidToNeedMorePulls() {
        Call call = Call.of(
                "run --baseline a --on-failure drop --fail-on maybe-worse --arm a=normal --arm", "b=output:exit 1");

        assertThat(call.out()).contains("b has no estimate", "First mend what made b fail.");
        assertThat(call.status()).isEqualTo(3);
    }

    @Test
    void markdownHoldsTheTableAndTheWarningsAndKeepsNamesText() {
        Call call = Call.withInput("@old,<b>|new\n1,5\n2,7\n3,-999\n", "rank - --markdown --baseline @old");

        assertThat(call.out().lines().filter(line -> line.startsWith("|"))).hasSize(4);
        assertThat(call.out())
                .contains("| &lt;b&gt;\\|new ", "Warning: ", "--missing -999")
                .doesNotContain("@old", "<b>");
    }

    @Test
    void aSimulationShowsTheTrueChanges() {
        assertThat(Call.of("simulate --runs 10 --until-decided --schedule adaptive" + BUILDS)
                        .out())
                .containsPattern("logged +106\\S* +worse")
                .doesNotContain("regret");
    }

    @Test
    void aSingleArmGetsItsEstimateAndInterval() {
        assertThat(Call.withInput("only\n1\n3\n2\n", "rank -").out())
                .startsWith("The mean of only is 2.000 (95% interval: ")
                .doesNotContain("ecided");
    }

    @Test
    void clustersAreCountedUnlessTheUserVouchesForIndependence() {
        StringBuilder table = new StringBuilder("arm,fork,value\n");
        Random random = new Random(1);
        for (int fork = 0; fork < 10; fork++) {
            for (int i = 0; i < 20; i++) {
                table.append((fork % 2 == 0 ? "a," : "b,") + fork + "," + (fork + random.nextGaussian() / 10) + "\n");
            }
        }
        String line = "rank - --value-column value --cluster-column fork";

        assertThat(Call.withInput(table.toString(), line).out()).contains("Not decided", "count as", "more clusters");
        assertThat(Call.withInput(table.toString(), line + " --json").json().findValuesAsText("clusters"))
                .containsExactly("5", "5");
        assertThat(Call.withInput(table.toString(), line + " --independent").out())
                .contains("Decided")
                .doesNotContain("clusters");
    }
}
