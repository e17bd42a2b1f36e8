package org.functionalbandits.cli.internal.command;

import java.util.List;
import java.util.Optional;
import org.functionalbandits.Bandit;
import org.functionalbandits.Planning;
import org.functionalbandits.Plugins;
import org.functionalbandits.cli.internal.flags.ArmFlags;
import org.functionalbandits.io.Output;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "plan",
        description = "What will the rounds be, what is guaranteed, what budget do I need? Pulls nothing.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  bandit plan --arms 20 --gap 0.1 --range 0,1 --delta 0.01",
            "  bandit plan experiment.yaml --schedule successive-rejects"
        })
final class PlanCommand extends Analysis {
    @Mixin
    private final ArmFlags arms = new ArmFlags();

    @Option(names = "--arms", paramLabel = "K", description = "The number of arms, where none are given.")
    private @Nullable Integer count;

    @Option(
            names = "--budget",
            paramLabel = "T",
            description = "The pulls to plan for. Default: the certified budget for --delta.")
    private @Nullable Long budget;

    @Option(names = "--schedule", paramLabel = "SPEC", description = "The schedule to plan. Default: batch-halving.")
    private @Nullable String schedule;

    @Option(names = "--gap", paramLabel = "D", description = "The gap from the best arm to the second best.")
    private @Nullable Double gap;

    @Option(
            names = "--max-gap",
            paramLabel = "G",
            description = "The gap from the best arm to the worst, for the regret.")
    private @Nullable Double maxGap;

    @Option(
            names = "--delta",
            paramLabel = "P",
            description = "The chance of a wrong answer that you accept. Default: 0.05.")
    private @Nullable Double delta;

    @Option(names = "--bound", paramLabel = "SPEC", description = "The Q-bound, with its constants.")
    private @Nullable String bound;

    @Override
    List<String> helpTopics() {
        return List.of("functionals", "schedules");
    }

    @Override
    int analyse(Bandit bandit, Plugins plugins, Invocation invocation) {
        addArms(bandit, arms, plugins, invocation);
        Optional.ofNullable(budget).ifPresent(bandit::budget);
        Optional.ofNullable(schedule).ifPresent(bandit::schedule);
        Planning planning = bandit.planning();
        Optional.ofNullable(count).ifPresent(planning::arms);
        Optional.ofNullable(gap).ifPresent(planning::gap);
        Optional.ofNullable(maxGap).ifPresent(planning::maxGap);
        Optional.ofNullable(delta).ifPresent(planning::delta);
        Optional.ofNullable(bound).ifPresent(planning::bound);
        show(Output.of(planning.plan()), invocation);
        return 0;
    }
}
