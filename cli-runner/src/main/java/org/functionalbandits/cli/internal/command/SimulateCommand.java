package org.functionalbandits.cli.internal.command;

import org.functionalbandits.io.Output;

/** {@code bandit simulate}: prints how often each schedule is wrong. */
final class SimulateCommand {
    /** So many runs give an error rate to about three points either way, at 95%. */
    private static final long DEFAULT_RUNS = 1000;

    private SimulateCommand() {}

    static int execute(Analysis analysis) {
        analysis.addArms();
        long runs = analysis.flags.get("--runs", Long.class).orElse(DEFAULT_RUNS);
        String[] schedules = analysis.flags.all("--schedule", String.class).toArray(new String[0]);
        analysis.show(Output.of(analysis.bandit.simulate(runs, schedules)));
        return 0;
    }
}
