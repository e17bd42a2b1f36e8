package org.functionalbandits.cli.internal.command;

import java.util.ArrayList;
import java.util.List;
import org.functionalbandits.Bandit;
import org.functionalbandits.Plugins;
import org.functionalbandits.cli.internal.flags.ArmFlags;
import org.functionalbandits.cli.internal.flags.LimitFlags;
import org.functionalbandits.cli.internal.flags.WorkFlags;
import org.functionalbandits.io.Output;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "simulate",
        description = "How often is each schedule wrong on arms like mine?",
        footerHeading = "%nExamples:%n",
        footer = {
            "  bandit simulate --arm a=normal:mean=0.2 --arm b=normal --arm c=normal --budget 600",
            "  bandit simulate latencies.csv --by p99 --costs --budget 5000 --schedule adaptive --schedule uniform"
        })
final class SimulateCommand extends ReportedAnalysis {
    private static final long DEFAULT_RUNS = 1000;

    @Mixin
    private final ArmFlags arms = new ArmFlags();

    @Mixin
    private final LimitFlags limits = new LimitFlags();

    @Option(
            names = "--schedule",
            paramLabel = "SPEC",
            description = "A schedule to try; repeatable. Default: all that are installed.")
    private List<String> schedules = new ArrayList<>();

    @Option(names = "--runs", paramLabel = "R", description = "How many runs of each schedule. Default: 1000.")
    private Long runs = DEFAULT_RUNS;

    @Mixin
    private final WorkFlags work = new WorkFlags();

    @Override
    List<String> helpTopics() {
        return List.of("functionals", "armSources", "schedules", "backends");
    }

    @Override
    int analyse(Bandit bandit, Plugins plugins, Invocation invocation) {
        addArms(bandit, arms, plugins, invocation);
        limits.apply(bandit);
        work.apply(bandit);
        show(Output.of(bandit.simulate(runs, schedules.toArray(String[]::new))), invocation);
        return 0;
    }
}
