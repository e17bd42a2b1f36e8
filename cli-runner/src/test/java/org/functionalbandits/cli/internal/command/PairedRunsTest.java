package org.functionalbandits.cli.internal.command;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.functionalbandits.io.ExperimentFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Plain commands, pairs and instances, from the command line to the answer. */
@DisabledOnOs(OS.WINDOWS)
class PairedRunsTest {
    @TempDir
    Path folder;

    @Test
    void twoCommandsAreTimedUntilDecidedAndNamedByTheirText() {
        Call call = Call.of("run", "sleep 0.1", "X=1 true");

        assertThat(call.out())
                .startsWith("X=1 true has the lowest mean")
                .contains("times as fast as sleep 0.1 (", "stopped once decided");
    }

    @Test
    void anArmWithNoNameIsNamedByItsText() {
        JsonNode json = Call.of(
                        "run --json --budget 6 --arm normal:mean=1 --arm k=3=normal --arm", "output:echo 2 # CC=gcc")
                .json();

        assertThat(json.get("arms").findValuesAsText("name"))
                .containsExactlyInAnyOrder("normal:mean=1", "k=3", "output:echo 2 # CC=gcc");
    }

    @Test
    void likelySlipsArePointedOut() {
        assertThat(Call.of("run", "sleep 1").err()).contains("give a second one");
        assertThat(Call.of("run --budget 4 true", "echo {instance}").err()).contains("List them with --instances");
    }

    @Test
    void equalArmsStopAtAStatedCap() {
        JsonNode json =
                Call.of("run --json --seed 1 --arm a=normal --arm b=normal").json();

        assertThat(json.get("pulls").asInt()).isEqualTo(1_000_000);
        assertThat(json.get("warnings").toString()).contains("default cap of 1,000,000 pulls");
    }

    @Test
    void pairedArmsShareTheirNoise() {
        String line = "run --json --seed 1 --budget 100 --arm a=normal:sd=10 --arm b=normal:mean=0.1,sd=10.01";

        assertThat(Call.of(line).json().get("verdict").asText()).isEqualTo("undecided");
        JsonNode paired = Call.of(line + " --paired").json();
        assertThat(paired.get("verdict").asText()).isEqualTo("decided");
        assertThat(paired.at("/arms/1/difference").asDouble()).isBetween(-0.11, -0.09);
    }

    @Test
    void eachInstanceIsMetAsOftenAsAllowedAndStaysText() throws IOException {
        List<String> instances = List.of("two words", "it's \"quoted\"", "; echo $HOME `id`", "007");
        Path list = Files.writeString(folder.resolve("list"), "\ufeff" + String.join("\r\n\r\n", instances));
        Path log = folder.resolve("log");

        Call call = Call.of(
                "run --repeats 2 --jobs 1 --budget 99 --instances",
                list,
                "--arm",
                "a=output:printf '%s\\n' {instance} >> '" + log + "'; echo $((BANDIT_SEED % 9))",
                "--arm",
                "b=output:echo $((BANDIT_SEED % 8))");

        assertThat(Files.readAllLines(log)).hasSize(8).hasSameElementsAs(instances);
        assertThat(call.out()).contains("have met every instance", "16 paired pulls");
    }

    @Test
    void theExampleFindsTheLevelThatPacksAFolderSmallest() {
        assertThat(Call.of("run", Call.ROOT.resolve("examples/smallest.yaml")).out())
                .startsWith("gzip[level=9] has the lowest mean")
                .contains("Decided", "their own values can mislead");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            [list, 1.0] | list,1.0
            [list]      | list
            list        | p1,p2
            """)
    void anExperimentsInstancesAreAListOrAPathBesideIt(String value, String expected) throws IOException {
        Files.writeString(folder.resolve("list"), "p1\np2\n");
        Path experiment = Files.writeString(folder.resolve("e.yaml"), "instances: " + value + "\n");

        assertThat(ExperimentFile.read(experiment).instances()).contains(List.of(expected.split(",")));
    }

    @Test
    void anEmptyListOrFolderIsAnError() throws IOException {
        Path blank = Files.writeString(folder.resolve(".blank"), "\n \n");

        assertThat(Call.of("run true false --instances", blank).err())
                .contains("--instances " + blank, "the file is empty");
        assertThat(Call.of("run true false --instances", folder).err()).contains("the folder is empty");
    }

    @Test
    void nextListsInstancesAndNeverAsksForOneTwice() throws IOException {
        Path list = Files.write(
                folder.resolve("list"),
                IntStream.range(0, 30).mapToObj(i -> "p" + i).toList());
        Path file = folder.resolve("scores.csv");
        String line = "next --arms a,b --until-decided --instances";
        assertThat(Call.of(line, list, file).out()).contains("a, b", "under the header arm,instance,value");

        List<String> rows = new ArrayList<>(List.of("arm,instance,value"));
        Random random = new Random(1);
        JsonNode answer = Call.of(line, list, file, "--json").json();
        while (!answer.get("done").asBoolean() && rows.size() <= 61) {
            for (JsonNode request : answer.get("pull")) {
                String arm = request.get("arm").asText();
                for (JsonNode instance : request.get("instances")) {
                    double value = 100 * Integer.parseInt(instance.asText().substring(1))
                            + arm.charAt(0)
                            + random.nextDouble();
                    rows.add(arm + "," + instance.asText() + "," + value);
                }
            }
            answer = Call.of(line, list, Files.write(file, rows), "--json").json();
        }

        assertThat(rows.stream().map(row -> row.substring(0, row.lastIndexOf(','))))
                .doesNotHaveDuplicates();
        assertThat(answer.at("/selected/0").asText()).isEqualTo("b");
        assertThat(answer.get("verdict").asText()).isEqualTo("decided");
    }
}
