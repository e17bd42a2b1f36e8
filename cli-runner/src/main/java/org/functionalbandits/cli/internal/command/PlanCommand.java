package org.functionalbandits.cli.internal.command;

import org.functionalbandits.io.Output;

/** {@code bandit plan}: prints a schedule's rounds and guarantees. */
final class PlanCommand {
    private PlanCommand() {}

    static int execute(Analysis analysis) {
        analysis.addArms();
        analysis.show(
                Output.of(analysis.flags.applyTo(analysis.bandit.planning()).plan()));
        return 0;
    }
}
