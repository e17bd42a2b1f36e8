package org.functionalbandits.endtoend;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.functionalbandits.endtoend.Unpacked.Exit;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs each shell block of the manual with {@code sh -e}. A page's blocks run in order, in one folder that starts with
 * the README and the examples. In a {@code console} block the lines that start with {@code $} are the commands, and each
 * other line must be printed. The comments that may precede a block are listed in docs/installing.md.
 */
@DisabledOnOs(OS.WINDOWS)
class ShellExamplesTest {
    private static final Pattern BLOCK =
            Pattern.compile("(?ms)((?:^ *<!--(?:(?!-->).)*+-->\\s*)*)^ *```(sh|bash|shell|console)\\R(.*?)^ *```");
    private static final Pattern CONSOLE_COMMAND = Pattern.compile("(?m)^ *\\$ ((?:.*\\\\\\R)*.*\\R)");

    /** Calls in this JVM find files relative to its working folder, so the examples must run there. The pom sets it. */
    private static final Path FOLDER = Path.of("").toAbsolutePath();

    /**
     * Stands in for the launcher. It leaves its arguments and input in files, asks this JVM on descriptor 3 to make the
     * call, and gets the status on descriptor 4. After a {@code cd}, only the real launcher would find the right files.
     */
    private static final String LAUNCHER = """
            #!/bin/sh
            [ . -ef "$HOME" ] || exec "$REAL_LAUNCHER" "$@"
            call=$(mktemp -d)
            printf '%s\\0' "$@" >"$call/arguments"
            case " $* " in *" - "*) cat ;; esac >"$call/in"
            echo "$call" >&3
            read -r status <&4
            cat "$call/err" >&2
            cat "$call/out"
            exit "$status"
            """;

    @TempDir
    Path temporary;

    static Stream<String> pages() throws IOException {
        return Manual.pagesWith(BLOCK);
    }

    @BeforeEach
    void startFromAFreshFolder() throws Exception {
        assertThat(FOLDER).as("the working folder, which this test empties").endsWith(Path.of("target/scratch"));
        try (Stream<Path> files = Files.walk(FOLDER)) {
            for (Path file : files.skip(1).sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
        Path launcher = Files.writeString(FOLDER.resolve("bandit"), LAUNCHER);
        assertThat(launcher.toFile().setExecutable(true)).isTrue();
        Exit copy = shell("cp -R \"$ROOT/README.md\" \"$ROOT/examples\" .");
        assertThat(copy.status()).as(copy.out()).isZero();
    }

    @ParameterizedTest
    @MethodSource("pages")
    void everyShellBlockRuns(String page) throws Exception {
        check(page, Files.readString(Unpacked.ROOT.resolve(page)));
    }

    @Test
    void aWrongFlagOrAnOutdatedOutputIsCaught() {
        assertThatThrownBy(() -> check("page", "```sh\nbandit plan --arm-count 4\ntrue\n```"))
                .hasMessageContainingAll("page, line 1", "--arm-count");
        assertThatThrownBy(() -> check("page", "```console\n$ bandit next x.csv --arms a,b --budget 9\nDone.\n```"))
                .hasMessageContainingAll("Done.", "Measure");
    }

    private void check(String page, String text) throws IOException, InterruptedException {
        Matcher block = BLOCK.matcher(text);
        while (block.find()) {
            String comments = block.group(1);
            if (!comment(comments, "not run", "").isEmpty()) {
                continue;
            }
            String commands = block.group(3);
            List<String> shown = List.of();
            if (block.group(2).equals("console")) {
                Matcher command = CONSOLE_COMMAND.matcher(commands);
                commands = String.join(
                        "", command.results().map(found -> found.group(1)).toList());
                shown = lines(command.replaceAll(""));
            }
            Exit exit = shell(comment(comments, "given", "") + "\n" + commands);

            String place = "%s, line %d (if it cannot run here, put <!-- not run: WHY --> before it):%n%s%n%s"
                    .formatted(page, text.substring(0, block.start(2)).lines().count(), commands, exit.out());
            assertThat(exit.status()).as(place).isEqualTo(Integer.parseInt(comment(comments, "exit status", "0")));
            assertThat(lines(exit.out())).as(place).containsAll(shown);
        }
    }

    private static String comment(String comments, String label, String otherwise) {
        Matcher comment = Pattern.compile("(?s)<!-- " + label + ":(.*?)-->").matcher(comments);
        return comment.find() ? comment.group(1).strip() : otherwise;
    }

    /** Returns the lines that say something. Dots alone stand for output that a page leaves out. */
    private static List<String> lines(String text) {
        return text.lines()
                .map(String::strip)
                .filter(line -> !line.matches("[.…]*"))
                .toList();
    }

    /** Runs a script, answering its calls of {@code bandit}. Both of its streams are returned as the output. */
    private Exit shell(String script) throws IOException, InterruptedException {
        ProcessBuilder builder =
                new ProcessBuilder("sh", "-ec", "exec 3>&1 4<&0 >\"$TMPDIR/printed\" 2>&1 </dev/null\n" + script);
        builder.environment().put("PATH", FOLDER + ":" + Objects.requireNonNull(System.getenv("PATH")));
        builder.environment().put("HOME", FOLDER.toString());
        builder.environment().put("TMPDIR", temporary.toString());
        builder.environment().put("ROOT", Unpacked.ROOT.toString());
        builder.environment().put("REAL_LAUNCHER", Unpacked.ROOT + "/cli-runner/target/bandit/bin/bandit");
        Process shell = builder.redirectErrorStream(true).start();
        try (BufferedReader calls = shell.inputReader(UTF_8);
                Writer statuses = shell.outputWriter(UTF_8)) {
            for (String call = calls.readLine(); call != null; call = calls.readLine()) {
                statuses.write(answer(Path.of(call)) + "\n");
                statuses.flush();
            }
            return new Exit(shell.waitFor(), Files.readString(temporary.resolve("printed")), "");
        } finally {
            shell.destroyForcibly();
        }
    }

    private static int answer(Path call) throws IOException {
        List<String> arguments =
                List.of(Files.readString(call.resolve("arguments")).split("\0"));
        Exit exit = InProcess.bandit(arguments, Files.readAllBytes(call.resolve("in")));
        Files.writeString(call.resolve("out"), exit.out());
        Files.writeString(call.resolve("err"), exit.err());
        return exit.status();
    }
}
