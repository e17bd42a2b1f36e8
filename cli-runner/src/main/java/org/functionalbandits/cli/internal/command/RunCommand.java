package org.functionalbandits.cli.internal.command;

import org.functionalbandits.Bandit;
import org.functionalbandits.api.ArmSource;
import org.functionalbandits.cli.internal.flags.FlagValues;
import org.functionalbandits.cli.internal.terminal.Interruption;
import org.functionalbandits.cli.internal.terminal.ProgressLine;
import org.functionalbandits.io.Output;
import org.functionalbandits.result.Ending;
import org.functionalbandits.result.Result;

/** {@code bandit run}: pulls the arms with a progress line, and prints the result so far after Ctrl-C. */
final class RunCommand {
    private RunCommand() {}

    static int execute(Analysis analysis) {
        boolean expensive = analysis.addArms().stream().anyMatch(ArmSource::isExpensive);
        try (Interruption interruption = new Interruption()) {
            Result result = run(analysis, expensive);
            interruption.workIsDone();
            analysis.show(Output.of(result));
            return result.ending() == Ending.CANCELLED ? RootCommand.INTERRUPTED : analysis.status(result);
        }
    }

    private static Result run(Analysis analysis, boolean expensive) {
        FlagValues flags = analysis.flags;
        Bandit bandit = analysis.bandit;
        boolean limited = flags.has("--budget") || flags.has("--time") || flags.has("--spend");
        if (!limited) {
            bandit.untilDecided();
        }
        boolean ends = limited || analysis.hasInstances();
        boolean uncapped = !ends && flags.has("--until-decided");
        try (ProgressLine progress =
                new ProgressLine(analysis.terminal, uncapped, flags.has("--spend") || flags.has("--baseline"))) {
            if (ends || uncapped) {
                return (progress.isWanted() ? bandit.listener(progress) : bandit).run();
            }
            DefaultRunLimit cap = new DefaultRunLimit(expensive);
            cap.applyTo(bandit);
            progress.announce("Running until decided, with a cap of " + cap + ". Ctrl-C prints the result so far.");
            return cap.explain(bandit.listener(cap.andThen(progress)).run());
        }
    }
}
