package org.functionalbandits.cli.internal.command;

import static java.util.Collections.frequency;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.functionalbandits.Plugins;
import org.functionalbandits.cli.internal.flags.FlagSpelling;
import org.functionalbandits.cli.internal.terminal.Terminal;
import org.functionalbandits.io.internal.export.JsonObject;
import org.functionalbandits.io.internal.text.SafeText;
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
        List<Status> statuses = new ArrayList<>();
        List<JsonObject> rows = new ArrayList<>();
        try (Plugins others = invocation.loadPlugins()) {
            PluginChecker.check(jar, others, result -> {
                statuses.add(result.status());
                rows.add(new JsonObject()
                        .put("subject", result.subject())
                        .put("check", result.promise())
                        .put("status", result.status())
                        .put("message", FlagSpelling.of(result.detail())));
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
        boolean passed = !statuses.contains(Status.FAILED);
        if (json) {
            new JsonObject().put("passed", passed).put("checks", rows).print(terminal.out());
        } else {
            terminal.out().println();
            terminal.out()
                    .println("Checks: " + frequency(statuses, Status.PASSED) + " passed, "
                            + frequency(statuses, Status.FAILED) + " failed and "
                            + frequency(statuses, Status.SKIPPED) + " skipped.");
        }
        return passed ? 0 : 1;
    }

    private static void print(CheckResult result, PrintWriter out) {
        String word = switch (result.status()) {
            case PASSED -> "ok       ";
            case FAILED -> "FAILED   ";
            case SKIPPED -> "skipped  ";
        };
        out.println(word + SafeText.line(result.subject() + " " + result.promise()));
        if (!result.detail().isEmpty()) {
            out.println(" ".repeat(word.length()) + SafeText.line(FlagSpelling.of(result.detail())));
        }
        out.flush();
    }
}
