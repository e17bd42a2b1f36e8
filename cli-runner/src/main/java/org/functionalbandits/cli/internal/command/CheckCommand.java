package org.functionalbandits.cli.internal.command;

import static java.util.Collections.frequency;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import org.functionalbandits.Plugins;
import org.functionalbandits.cli.internal.flags.FlagSpelling;
import org.functionalbandits.cli.internal.terminal.Terminal;
import org.functionalbandits.io.ConsoleText;
import org.functionalbandits.testkit.CheckResult;
import org.functionalbandits.testkit.CheckResult.Status;
import org.functionalbandits.testkit.PluginChecker;

/** {@code bandit plugins check}: runs the test kit on a jar. */
final class CheckCommand {
    private CheckCommand() {}

    static int execute(Invocation invocation) {
        Terminal terminal = invocation.terminal();
        Path jar = Path.of(invocation.flags().operands().get(0));
        boolean json = invocation.flags().has("--json");
        List<CheckResult> results;
        try (Plugins others = invocation.loadPlugins()) {
            results = PluginChecker.check(jar, others, result -> {
                if (!json) {
                    print(result, terminal.out());
                }
                if (invocation.flags().has("--verbose")) {
                    result.thrown().ifPresent(thrown -> thrown.printStackTrace(terminal.err()));
                }
            });
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new CancellationException("The checks were interrupted.");
        }
        List<Status> statuses = results.stream().map(CheckResult::status).toList();
        boolean passed = !statuses.contains(Status.FAILED);
        terminal.out()
                .println(
                        json
                                ? json(passed, results)
                                : System.lineSeparator() + "Checks: " + frequency(statuses, Status.PASSED) + " passed, "
                                        + frequency(statuses, Status.FAILED) + " failed and "
                                        + frequency(statuses, Status.SKIPPED) + " skipped.");
        return passed ? 0 : 1;
    }

    private static String json(boolean passed, List<CheckResult> results) {
        StringWriter text = new StringWriter();
        try (JsonGenerator out = new JsonFactory().createGenerator(text).useDefaultPrettyPrinter()) {
            // A plugin's message may hold control characters that JSON allows and a terminal obeys.
            out.setHighestNonEscapedChar('~');
            out.writeStartObject();
            out.writeBooleanField("passed", passed);
            out.writeArrayFieldStart("checks");
            for (CheckResult result : results) {
                out.writeStartObject();
                out.writeStringField("subject", result.subject());
                out.writeStringField("check", result.promise());
                out.writeStringField("status", result.status().name().toLowerCase(Locale.ROOT));
                out.writeStringField("message", FlagSpelling.of(result.detail()));
                out.writeEndObject();
            }
            out.writeEndArray();
            out.writeEndObject();
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return text.toString();
    }

    private static void print(CheckResult result, PrintWriter out) {
        String word = switch (result.status()) {
            case PASSED -> "ok       ";
            case FAILED -> "FAILED   ";
            case SKIPPED -> "skipped  ";
        };
        out.println(word + ConsoleText.escape(result.subject() + " " + result.promise()));
        if (!result.detail().isEmpty()) {
            out.println(" ".repeat(word.length()) + ConsoleText.escape(FlagSpelling.of(result.detail())));
        }
        out.flush();
    }
}
