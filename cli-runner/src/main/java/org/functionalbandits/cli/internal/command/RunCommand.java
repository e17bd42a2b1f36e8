package org.functionalbandits.cli.internal.command;

import org.functionalbandits.cli.internal.terminal.Interruption;
import org.functionalbandits.cli.internal.terminal.ProgressLine;
import org.functionalbandits.io.Output;
import org.functionalbandits.result.Ending;
import org.functionalbandits.result.Result;

/** {@code bandit run}: pulls the arms with a progress line, and prints the result so far after Ctrl-C. */
final class RunCommand {
    private RunCommand() {}

    static int execute(Analysis analysis) {
        analysis.addArms();
        try (Interruption interruption = new Interruption()) {
            Result result = run(analysis);
            interruption.workIsDone();
            analysis.show(Output.of(result));
            return result.ending() == Ending.CANCELLED ? RootCommand.INTERRUPTED : 0;
        }
    }

    private static Result run(Analysis analysis) {
        boolean uncapped = !analysis.flags.has("--budget") && !analysis.flags.has("--time");
        try (ProgressLine progress = new ProgressLine(analysis.terminal, uncapped)) {
            return (progress.isWanted() ? analysis.bandit.listener(progress) : analysis.bandit).run();
        }
    }
}
