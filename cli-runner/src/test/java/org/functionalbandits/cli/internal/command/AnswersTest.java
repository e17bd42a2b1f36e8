package org.functionalbandits.cli.internal.command;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AnswersTest {
    private static final String COINS = "--arm a=bernoulli:p=0.8 --arm b=bernoulli:p=0.2";

    @TempDir
    Path folder;

    private static Path example(String name) {
        return Call.ROOT.resolve("examples").resolve(name);
    }

    @Test
    void theReadmeShowsWhatItsFirstExamplePrints() throws IOException {
        Call call = Call.of("run", example("caches.yaml"));

        assertThat(call.out()).startsWith("two-level has the lowest p99");
        assertThat(Files.readString(Call.ROOT.resolve("README.md")))
                .contains(call.out().replace("\r", ""));
    }

    @Test
    void theOtherExamplesGiveTheirAnswers() {
        assertThat(Call.of("run --by mean", example("caches.yaml")).out()).startsWith("lru has");
        assertThat(Call.of("rank --by avar:tail=0.05", example("returns.csv")).out())
                .startsWith("bonds has");
        assertThat(Call.of("run", example("features.yaml")).out())
                .startsWith("sensor[r=0.9] has")
                .contains("Decided");
    }

    @Test
    void aDrawnSeedIsPrintedAndRepeatsTheRun() {
        Call first = Call.of("run --json --budget 100 " + COINS);

        assertThat(Call.of(
                        "run --json --budget 100 " + COINS + " --seed",
                        first.json().get("seed")))
                .isEqualTo(first);
    }

    @Test
    void jsonSpellsInfinityAsTextAndTheUnknownAsNull() {
        JsonNode json = Call.withInput("a,b,c\n1,2,9\n2,inf,\n3,4,\n", "rank - --json --by mean-variance")
                .json();

        assertThat(json.at("/arms/1/estimate").textValue()).isEqualTo("Infinity");
        assertThat(json.at("/arms/1/interval")).hasToString("[\"-Infinity\",\"Infinity\"]");
        assertThat(json.at("/arms/2/estimate").isNull()).isTrue();
        assertThat(json.get("verdict").asText()).isEqualTo("undecided");
    }

    @Test
    void planAndSimulateKeepTheirFieldNames() {
        JsonNode plan = Call.of("plan --json --arms 20 --gap 0.1 --range 0,1 --budget 200000")
                .json();
        JsonNode simulation = Call.of("simulate --json --runs 20 --budget 50 --schedule uniform " + COINS)
                .json();

        assertThat(plan.at("/rounds/0")).hasToString("{\"arms\":20,\"pullsEach\":5000,\"eliminate\":10}");
        assertThat(plan.at("/requiredBudget/published").asLong()).isEqualTo(53_920);
        assertThat(simulation.at("/truth/0/value").asDouble()).isEqualTo(0.8);
        assertThat(simulation.at("/results/0").fieldNames())
                .toIterable()
                .contains("schedule", "runs", "errorRate", "errorInterval", "meanRegret", "meanPulls", "rankRates")
                .contains("decidedRate", "wrongDecidedRate");
    }

    @Test
    void flagsOverrideAnExperimentAndOtherCommandsKeysArePassedOver() throws IOException {
        Files.writeString(folder.resolve("d.csv"), "x,y\n1,5\n2,6\n");
        Path file = Files.writeString(
                folder.resolve("e.yaml"),
                "data: d.csv\nby: median\nestimator: interpolated\nminimize: yes\nruns: 5\nbudget: 40\n");

        assertThat(Call.of("rank --json", file).json().at("/arms/0/estimate").asDouble())
                .isEqualTo(1.5);
        JsonNode overridden =
                Call.of("run --json --maximize --by mean --budget 2e1", file).json();
        assertThat(overridden.at("/selected/0").asText()).isEqualTo("y");
        assertThat(overridden.get("pulls").asInt()).isEqualTo(20);
    }

    @Test
    void namesStayTextInTheTerminalAndTheSpreadsheet() throws IOException {
        Path csv = folder.resolve("out.csv");

        Call call = Call.of(
                "run --budget 20 --csv",
                csv,
                "--arm",
                "=SUM(A1)=normal:mean=9,sd=0",
                "--arm",
                "a,\"\u001b[2J=normal:sd=0");

        assertThat(call.out() + call.err()).contains("\\u001b[2J").doesNotContain("\u001b");
        assertThat(Files.readAllLines(csv)).hasSize(3);
        assertThat(Files.readString(csv)).contains("\n'=SUM(A1),9.0,", "\n\"a,\"\"\\u001b[2J\",0.0,");
    }

    @Test
    void anOutputFileNeverReplacesTheInput() throws IOException {
        Path data = Files.writeString(folder.resolve("d.csv"), "x,y\n1,5\n2,6\n");
        Path link = Files.createSymbolicLink(folder.resolve("link.csv"), data);

        assertThat(Call.of("rank", data, "--csv", link).status()).isEqualTo(2);
        assertThat(data).hasContent("x,y\n1,5\n2,6\n");
    }

    @Test
    void aLongTableShowsItsTopAndHowToSeeTheRest() {
        String values = IntStream.range(0, 60).mapToObj(Integer::toString).collect(Collectors.joining(","));
        String line = "run --budget 600 --arm n{m}=normal:mean={m},sd=0 --grid m=" + values;

        assertThat(Call.of(line).out())
                .contains("n40 ", "40 more arms", "--all")
                .doesNotContain("n39 ");
        assertThat(Call.of(line + " --all").out()).contains("n0 ");
    }

    @Test
    void helpIsMadeFromWhatThePluginsDeclare() {
        assertThat(Call.of("run --help").out())
                .contains("--budget", "Examples:", "bernoulli:p=0.5", "successive-rejects");
        assertThat(Call.of("plugins --json").json().findValues("functionals").toString())
                .contains("avar", "entropy");
        assertThat(Call.of("completion").out()).contains("simulate", "--until-decided");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            edhec.csv     | --by avar:tail=0.05 --budget 100000                  | Equity Market Neutral
            mushrooms.csv | --by mutual-information --target type --budget 20000 | odor
            """)
    void aRunOnARealFileFindsItsBestArmAndPointsToRank(String file, String flags, String best) {
        JsonNode json = Call.of("run --json --seed 1 --schedule batch-halving " + flags, Call.shared("data/" + file))
                .json();

        assertThat(json.at("/selected/0").asText()).isEqualTo(best);
        assertThat(json.get("warnings").toString()).contains("bandit rank");
    }

    @Test
    void hedgeFundsCannotBeToldApartByTheirMeansButMushroomsTraitsCan() {
        assertThat(Call.of("rank", Call.shared("data/edhec.csv")).out())
                .startsWith("Emerging Markets")
                .contains("Not decided");
        assertThat(Call.of("rank --by mutual-information --target type", Call.shared("data/mushrooms.csv"))
                        .out())
                .startsWith("odor")
                .contains("Decided");
    }
}
