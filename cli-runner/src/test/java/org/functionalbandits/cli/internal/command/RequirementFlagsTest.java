package org.functionalbandits.cli.internal.command;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Metrics, requirements and spending, from the command line to the answer. */
class RequirementFlagsTest {
    @TempDir
    Path folder;

    /** Ranks three models by score. Their latencies run evenly up to 100, 200 and 340 ms. */
    private static Call rank(String flags, Object... more) {
        StringBuilder table = new StringBuilder("arm,score,latency_ms\n");
        Random random = new Random(1);
        for (int i = 0; i < 100; i++) {
            int share = i * 37 % 100 + 1;
            table.append("small," + (0.6 + random.nextGaussian() / 20) + "," + share + "\n")
                    .append("medium," + (0.7 + random.nextGaussian() / 20) + "," + 2 * share + "\n")
                    .append("big," + (0.8 + random.nextGaussian() / 20) + "," + 34 * share / 10.0 + "\n");
        }
        return Call.withInput(table.toString(), "rank - --independent --metric score " + flags, more);
    }

    @Test
    void theAnswerSaysWhatWasPassedOverInEveryForm() throws IOException {
        Path csv = folder.resolve("t.csv");
        Path page = folder.resolve("r.html");
        String passedOver = "big scores higher, but its p90 latency_ms is 306 ms, over 220 ms.";

        Call call = rank("--require p90(latency_ms)<=0.22s --csv", csv, "--report", page);

        assertThat(call.out())
                .startsWith("medium has the highest mean score of the arms that meet the requirements")
                .contains("Decided", passedOver, "medium is higher than small by");
        assertThat(Files.readString(page)).contains(passedOver, "limit 220 ms", "<figure>");
        assertThat(Files.readAllLines(csv).get(0)).endsWith("p90(latency_ms)<=0.22s high,p90(latency_ms)<=0.22s met");
        assertThat(Files.readAllLines(csv).get(3))
                .startsWith("big,")
                .contains(",306.0,")
                .endsWith(",false");
    }

    @Test
    void aBareMetricInARuleIsShownHowToLimitIt() {
        assertThat(rank("--require latency_ms<=200").err()).contains("as in mean(latency_ms)");
    }

    @Test
    void aJournalsMetricThatSoundsLikeACostGetsAWarning() {
        Path journal = folder.resolve("costs.jsonl");
        Call.of(
                "run --metric score --budget 4 --grid n=1,2 --journal",
                journal,
                "--arm",
                "m=output:printf '{\"score\":1,\"latency_ms\":%s}' {n}");

        assertThat(Call.of("rank --metric latency_ms", journal).err()).contains("sounds like a cost");
        assertThat(Call.of("rank --metric latency_ms --costs", journal).err()).doesNotContain("sounds like");
    }

    @Test
    void jsonSaysWhetherALimitIsMetMissedOrInDoubt() {
        JsonNode json = rank("--json --require p90(latency_ms)<=182").json();

        assertThat(json.get("arms").findValuesAsText("name")).containsExactly("medium", "small", "big");
        assertThat(json.get("arms").findValuesAsText("met")).containsExactly("null", "true", "false");
        assertThat(json.at("/arms/0/requirements/0/estimate").asDouble()).isEqualTo(180);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            p90(latency_ms)<=182 | Not decided at 95%: medium may miss p90(latency_ms)<=182.
            p90(latency_ms)<=300 | Not decided at 95%: big may yet meet p90(latency_ms)<=300.
            p90(latency_ms)<=50  | No arm meets the requirements. Decided at 95%.
            p90(latency_ms)<=50  | small comes nearest: its p90 latency_ms is 90.0 ms, over 50 ms.
            p90(latency_ms)<=89  | No arm meets the requirements. Not decided at 95%: small may yet meet
            mean>=90%            | %, under 90%.
            """)
    void theAnswerNamesTheLimitThatMatters(String rule, String sentence) {
        assertThat(rank("--require", rule).out()).contains(sentence);
    }

    @Test
    void tooFewArmsForTheTopAreSaidToBeSo() {
        assertThat(rank("--top 2 --require p90(latency_ms)<=120").out())
                .startsWith("small has")
                .contains("the best 2 were asked for");
    }

    @Test
    void aCostMetricsRiskLiesInItsUpperTail() {
        String flags = "--json --columns small,medium --require avar:tail=0.1(latency_ms)<=500";

        assertThat(rank(flags + " --cost-metrics latency_ms")
                        .json()
                        .at("/arms/0/requirements/0/estimate")
                        .asDouble())
                .isBetween(190.99, 191.01);
    }

    @Test
    void unmetFailsUnlessEveryArmIsShownToMeetTheLimits() {
        assertThat(rank("--fail-on unmet --require p50(latency_ms)<=400").status())
                .isZero();
        Call failed = rank("--fail-on unmet --require p90(latency_ms)<=182");

        assertThat(failed.status()).isEqualTo(3);
        assertThat(failed.out()).startsWith("medium has");
        assertThat(failed.err()).contains("medium and big are not shown to meet");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void spendingStopsARunAndHoldsAcrossAResume() throws IOException {
        Path experiment = Files.writeString(folder.resolve("e.yaml"), """
                arms:
                  m: 'output:echo "{\\"score\\": $((BANDIT_SEED % 10)), \\"usd\\": 0.25}" # {n}'
                grid: {n: [1, 2]}
                metric: score
                spend: {usd: 5}
                jobs: 1
                """);
        Path journal = folder.resolve("j.jsonl");

        assertThat(Call.of("run --journal", journal, experiment).out()).contains("20 pulls", "Spent 5.00 of 5 usd.");
        JsonNode more = Call.of("run --json --spend usd=6 --journal", journal, experiment)
                .json();
        assertThat(more.get("spent").asDouble()).isEqualTo(6);
        assertThat(more.get("pulls").asInt()).isEqualTo(24);
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aMissingMetricIsNamed() {
        Call call = Call.of(
                "run --metric score --require mean(usd)<=1 --grid n=1,2 --arm", "m=output:echo '{\"score\": '{n}'}'");

        assertThat(call.status()).isEqualTo(1);
        assertThat(call.err()).contains("usd");
    }

    @ParameterizedTest
    @DisabledOnOs(OS.WINDOWS)
    @CsvSource({
        "latency_ms, true",
        "latency_ms --costs, false",
        "latency_ms --cost-metrics latency_ms, false",
        "time, false"
    })
    void rankingACostHighestFirstDrawsAWarning(String flags, boolean warns) {
        JsonNode json = Call.of(
                        "run --json --budget 4 --grid n=1,2 --metric " + flags + " --arm",
                        "m=output:echo '{\"latency_ms\": '{n}'}'")
                .json();

        assertThat(json.get("direction").asText()).isEqualTo(warns ? "highest" : "lowest");
        assertThat(json.get("warnings").toString().contains("sounds like a cost"))
                .isEqualTo(warns);
    }

    @Test
    void aSimulationShowsWhichArmsTrulyMeetTheLimits() {
        Call call =
                Call.of("simulate --runs 20 --seed 1 --budget 400 --schedule adaptive --require standard-deviation<=2"
                        + " --arm calm=normal --arm wild=normal:mean=1,sd=4");

        assertThat(call.out())
                .containsPattern("calm +0 +1.00 met +100%")
                .containsPattern("wild +1.000 +4.00 missed +0%");
    }

    @Test
    void aPlanSaysThatItsBoundsDoNotCoverRequirements() {
        Call call = Call.of("plan --arms 4 --gap 0.1 --range 0,1 --require p90<=0.5");

        assertThat(call.out() + call.err()).contains("requirement");
        assertThat(call.status()).isZero();
    }
}
