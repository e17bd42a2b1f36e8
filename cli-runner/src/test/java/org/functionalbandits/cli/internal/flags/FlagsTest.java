package org.functionalbandits.cli.internal.flags;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.functionalbandits.api.InputException;
import org.functionalbandits.io.ExperimentFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class FlagsTest {
    private static FlagValues parse(String line) {
        return FlagParser.parse(List.of(line.split(" ")));
    }

    @ParameterizedTest
    @EnumSource
    void theHelpListsEachFlagOfACommandOnce(Command command) {
        List<String> listed = HelpWriter.of(command)
                .lines()
                .filter(line -> line.matches("(  -h, | {6})--.*"))
                .map(line -> line.substring(6).split("[ =]", -1)[0])
                .toList();

        assertThat(listed).containsExactlyInAnyOrderElementsOf(Flags.of(command).keySet());
    }

    @Test
    void theHelpHasTheCommonFlagsFirstAndTheOthersByTask() {
        assertThat(HelpWriter.of(Command.RUN))
                .containsSubsequence(
                        "Common flags:", "--by=", "--budget=", "Measuring commands:", "--timeout=", "Examples:")
                .doesNotContain("Planning:");
    }

    @Test
    void theExamplesInTheHelpParse() {
        for (Command command : Command.values()) {
            for (String example : command.examples) {
                assertThat(parse(command + " " + example.replaceAll("'[^']*'", "quoted"))
                                .command())
                        .isEqualTo(command);
            }
        }
    }

    @Test
    void valuesAreKeptAsTypedAndInOrder() {
        FlagValues flags = parse("run --arm b=${HOME} @file --arm=a=1,2 --budget 2e4");

        assertThat(flags.all("--arm", String.class)).containsExactly("b=${HOME}", "a=1,2");
        assertThat(flags.operands()).containsExactly("@file");
        assertThat(flags.get("--budget", Long.class)).contains(20_000L);
    }

    @Test
    void flagsMayStandOnEitherSideOfCheck() {
        FlagValues flags = parse("plugins --json --plugins a check my.jar --plugins b");

        assertThat(flags.command()).isEqualTo(Command.CHECK);
        assertThat(flags.operands()).containsExactly("my.jar");
        assertThat(flags.has("--json")).isTrue();
        assertThat(flags.all("--plugins", Path.class)).containsExactly(Path.of("a"), Path.of("b"));
        assertThatThrownBy(() -> parse("plugins check"))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("JAR", "bandit plugins check --help");
    }

    @Test
    void aFlagThatIsTurnedOffOverridesTheExperiment(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("e.yaml"), "costs: yes\nall: yes\n");

        FlagValues flags = ExperimentFlags.merge(parse("run --costs=false"), ExperimentFile.read(file), "e.yaml");

        assertThat(flags.has("--costs")).isFalse();
        assertThat(flags.has("--all")).isTrue();
    }

    @Test
    void theCompletionScriptKnowsEveryFlag() {
        assertThat(HelpWriter.completion()).contains(Flags.NAMES);
    }
}
