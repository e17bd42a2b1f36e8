package org.functionalbandits.cli.internal.command;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.functionalbandits.cli.Main;
import org.functionalbandits.cli.internal.terminal.Terminal;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Commands, the journal and {@code next}, from the command line to the answer. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(120)
class RealPullsTest {
    private record Outcome(int status, String out, String err) {
        JsonNode json() throws IOException {
            assertThat(status).as(err).isZero();
            return new ObjectMapper().readTree(out);
        }
    }

    private Path journal;
    private Path log;

    @BeforeEach
    void choosePaths(@TempDir Path folder) throws IOException {
        journal = folder.resolve("run.jsonl");
        log = Files.createFile(folder.resolve("log"));
    }

    @Test
    void aHangingArmIsDroppedAndTheQuickerOfTheOthersWins() throws IOException {
        JsonNode result = bandit(words(
                        "run --budget 12 --timeout 1s --on-failure drop --by median --json",
                        "--arm",
                        "slow=time:sleep 0.2",
                        "--arm",
                        "fast=time:true",
                        "--arm",
                        "hung=time:sleep 99"))
                .json();
        assertThat(result.get("arms").findValuesAsText("name")).containsExactly("fast", "slow", "hung");
        assertThat(result.get("arms").findValuesAsText("failed")).containsExactly("0", "0", "1");
    }

    @Test
    void aKilledRunResumesToTheAnswerOfAnUnbrokenOneWhateverTheJobs() throws Exception {
        List<String> command = repeatable("--budget 60 --jobs 4 --journal", journal.toString());
        for (int kill = 1; kill <= 2; kill++) {
            Process process = startUntilLogged(command, lines(log) + 10);
            process.destroyForcibly().waitFor();
        }
        assertThat(lines(journal) - 1).isBetween(1, 59);
        JsonNode resumed = bandit(command).json();
        assertThat(lines(journal) - 1).isEqualTo(60);
        assertThat(lines(log)).isBetween(60, 60 + 2 * 4);
        assertThat(bandit(repeatable("--budget 60 --jobs 1 --seed " + resumed.get("seed")))
                        .json())
                .isEqualTo(resumed);
    }

    @Test
    void aLargerBudgetContinuesAndOtherChangesAreRefused() throws IOException {
        bandit(repeatable("--budget 12 --jobs 4 --journal", journal.toString())).json();
        JsonNode more = bandit(repeatable("--budget 20 --jobs 4 --journal", journal.toString()))
                .json();
        assertThat(more.get("pulls").asInt()).isEqualTo(20);
        assertThat(bandit(repeatable("--budget 12 --journal", journal.toString()))
                        .json()
                        .get("warnings")
                        .toString())
                .contains("already held 20 pulls");
        Outcome changed = bandit(repeatable("--budget 20 --minimize --journal", journal.toString()));
        assertThat(changed.status()).isEqualTo(2);
        assertThat(changed.err()).contains("the direction was not given, is now minimize");
        assertThat(lines(log)).isEqualTo(20);
        assertThat(bandit(words("rank --json", journal.toString())).json().get("selected"))
                .isEqualTo(more.get("selected"));
    }

    @Test
    void aFailureStopsTheRunAndKeepsTheFinishedPulls() throws IOException {
        Outcome outcome = bandit(words(
                "run --budget 20 --jobs 1 --arm",
                "a=output:echo 1",
                "--arm",
                "b=output:if [ $BANDIT_PULL = 2 ]; then echo no licence >&2; exit 3; fi; echo 1",
                "--journal",
                journal.toString()));
        assertThat(outcome.status()).isEqualTo(1);
        assertThat(outcome.out()).isEmpty();
        assertThat(outcome.err()).contains("'b'", "pull 2", "status 3", "no licence", "the same command resumes");
        assertThat(Files.readAllLines(journal))
                .filteredOn(line -> line.startsWith("{\"arm\":\"b\""))
                .hasSize(2);
    }

    @Test
    void aSignalThatReachesTheCommandsFirstFailsNoPull() throws Exception {
        String arm = "=time:[ $BANDIT_PULL = 0 ] || { echo $$ >> '" + log + "'; sleep 99; }";
        Process process = startUntilLogged(
                words(
                        "run --budget 20 --on-failure drop --arm",
                        "a" + arm,
                        "--arm",
                        "b" + arm,
                        "--journal",
                        journal.toString()),
                1);
        List<ProcessHandle> commands = process.descendants().toList();
        commands.forEach(ProcessHandle::destroy);
        process.destroy();
        assertThat(process.waitFor()).isNotZero();
        assertThat(commands).isNotEmpty();
        assertThat(Files.readString(journal)).contains("\"value\"").doesNotContain("\"failed\"");
    }

    @Test
    void commandsGetTheCallersLocaleAndAccentsSurviveTheCLocale() throws Exception {
        Path experiment = Files.writeString(journal.resolveSibling("accents.yaml"), """
                arms: {é: 'output:echo "$BANDIT_ARM ü ${LC_ALL-unset}"', b: 'output:echo b'}
                by: entropy
                budget: 8
                """);
        ProcessBuilder builder = jvm(words("run", experiment.toString(), "--journal", journal.toString()));
        builder.command().add(1, "-Dbandit.caller.LC_ALL=");
        builder.environment().put("LC_ALL", "C");
        assertThat(builder.start().waitFor()).isZero();
        assertThat(Files.readString(journal)).contains("\"value\":\"é ü unset\"");
    }

    @Test
    void aLoopOnNextEndsWithinItsBudgetAndAboutTenCalls() throws IOException {
        SplittableRandom random = new SplittableRandom(1);
        Files.writeString(log, "arm,value\n");
        int calls = 1;
        JsonNode answer = next();
        for (; !answer.get("done").asBoolean(); answer = next(), calls++) {
            for (JsonNode request : answer.get("pull")) {
                String arm = request.get("arm").asText();
                for (int i = 0; i < request.get("count").asInt(); i++) {
                    measure(arm, arm.charAt(0) + 2 * random.nextDouble());
                }
            }
        }
        assertThat(calls).isBetween(3, 11);
        assertThat(lines(log) - 1).isEqualTo(answer.get("pulls").asInt()).isLessThanOrEqualTo(120);
        assertThat(answer.at("/selected/0").asText()).isEqualTo("c");
    }

    @Test
    void nextAsksForTheRestOfABatchAndCountsExtraRows() throws IOException {
        int each = next().at("/pull/0/count").asInt();
        Files.writeString(log, "arm,value\n");
        measure("a", 1);
        for (int i = 0; i < each + 3; i++) {
            measure("b", i);
        }
        JsonNode answer = next();
        assertThat(answer.get("pull").findValuesAsText("arm")).containsExactly("a", "c");
        assertThat(answer.at("/pull/0/count").asInt()).isEqualTo(each - 1);
        assertThat(answer.get("pulls").asInt()).isEqualTo(each + 4);
    }

    private JsonNode next() throws IOException {
        return bandit(words("next --arms a,b,c --budget 120 --json", log.toString()))
                .json();
    }

    private void measure(String arm, double value) throws IOException {
        Files.writeString(log, arm + "," + value + "\n", StandardOpenOption.APPEND);
    }

    /** Three arms that depend only on their seeds, and log each start. */
    private List<String> repeatable(String flags, String... more) {
        List<String> command = words(
                "run --json --grid shift=0,20,90 --arm",
                "a=output:echo >> '" + log + "'; sleep 0.02; echo $((BANDIT_SEED % 100 + {shift}))");
        command.addAll(words(flags, more));
        return command;
    }

    private Process startUntilLogged(List<String> command, int count) throws Exception {
        Process process = jvm(command).start();
        while (lines(log) < count) {
            assertThat(process.isAlive()).isTrue();
            Thread.sleep(2);
        }
        return process;
    }

    private static ProcessBuilder jvm(List<String> arguments) {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
        command.addAll(arguments);
        return new ProcessBuilder(command).redirectOutput(Redirect.DISCARD).redirectError(Redirect.DISCARD);
    }

    private static Outcome bandit(List<String> arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = RootCommand.execute(
                new Terminal(
                        InputStream.nullInputStream(), new PrintWriter(out), new PrintWriter(err), false, Map.of()),
                arguments.toArray(String[]::new));
        return new Outcome(status, out.toString(), err.toString());
    }

    private static List<String> words(String spaced, String... whole) {
        List<String> words = new ArrayList<>(List.of(spaced.split(" ", -1)));
        words.addAll(List.of(whole));
        return words;
    }

    private static int lines(Path file) throws IOException {
        return Files.readAllLines(file).size();
    }
}
