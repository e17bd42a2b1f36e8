package org.functionalbandits.cli.internal.command;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.functionalbandits.Bandit;
import org.functionalbandits.Plugins;
import org.functionalbandits.arm.OnFailure;
import org.functionalbandits.cli.internal.flags.ArmFlags;
import org.functionalbandits.cli.internal.flags.LimitFlags;
import org.functionalbandits.cli.internal.flags.WorkFlags;
import org.functionalbandits.cli.internal.terminal.Interruption;
import org.functionalbandits.cli.internal.terminal.ProgressLine;
import org.functionalbandits.cli.internal.terminal.Terminal;
import org.functionalbandits.io.Output;
import org.functionalbandits.result.Ending;
import org.functionalbandits.result.Result;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "run",
        description = "Which arm is best? Spends a budget of pulls to find out.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  bandit run --arm 'gzip=time:gzip -c big.log' --arm 'xz=time:xz -c big.log' --by p95 --time 2m",
            "  bandit run --arm 'rate=output:./train.sh {rate}' --grid rate=0.1,0.01 --budget 200 --journal pulls.jsonl",
            "  bandit run --arm a=bernoulli:p=0.5 --arm b=bernoulli:p=0.4 --until-decided"
        })
final class RunCommand extends ReportedAnalysis {
    @Mixin
    private final ArmFlags arms = new ArmFlags();

    @Mixin
    private final LimitFlags limits = new LimitFlags();

    @Option(names = "--time", paramLabel = "TIME", description = "Stop after this long, such as 5m.")
    private @Nullable Duration time;

    @Option(names = "--schedule", paramLabel = "SPEC", description = "How to spend the pulls. Default: adaptive.")
    private @Nullable String schedule;

    @Option(names = "--warmup", paramLabel = "N", description = "Pull each arm N times first, outside the budget.")
    private @Nullable Integer warmup;

    @Option(
            names = "--prepare",
            paramLabel = "COMMAND",
            description = "Run this, untimed, before each pull of a command.")
    private @Nullable String prepare;

    @Option(
            names = "--timeout",
            paramLabel = "TIME",
            description = "Fail a pull of a command that takes longer, such as 30s.")
    private @Nullable Duration timeout;

    @Option(
            names = "--on-failure",
            paramLabel = "stop|drop|worst",
            description = "When a pull fails: stop the run (the default), drop that arm, or count the worst value.")
    private @Nullable OnFailure onFailure;

    @Option(
            names = "--journal",
            paramLabel = "FILE",
            description = "Record every pull here. The same command again resumes.")
    private @Nullable Path journal;

    @Mixin
    private final WorkFlags work = new WorkFlags();

    @Override
    List<OutputFile> outputs() {
        return Stream.concat(
                        Stream.ofNullable(journal).map(path -> new OutputFile("--journal", path)),
                        super.outputs().stream())
                .toList();
    }

    @Override
    List<String> helpTopics() {
        return List.of("functionals", "armSources", "schedules", "backends");
    }

    @Override
    int analyse(Bandit bandit, Plugins plugins, Invocation invocation) {
        addArms(bandit, arms, plugins, invocation);
        limits.apply(bandit);
        work.apply(bandit);
        Optional.ofNullable(time).ifPresent(bandit::time);
        Optional.ofNullable(schedule).ifPresent(bandit::schedule);
        Optional.ofNullable(warmup).ifPresent(bandit::warmup);
        Optional.ofNullable(prepare).ifPresent(bandit::prepare);
        Optional.ofNullable(timeout).ifPresent(bandit::timeout);
        Optional.ofNullable(onFailure).ifPresent(bandit::onFailure);
        Optional.ofNullable(journal).ifPresent(bandit::journal);
        traceForReport(bandit);
        try (Interruption interruption = new Interruption()) {
            Result result = run(bandit, invocation.terminal());
            interruption.workIsDone();
            show(Output.of(result), invocation);
            return result.ending() == Ending.CANCELLED ? RootCommand.INTERRUPTED : 0;
        }
    }

    private Result run(Bandit bandit, Terminal terminal) {
        try (ProgressLine progress = new ProgressLine(terminal, !limits.hasBudget() && time == null)) {
            return (progress.isWanted() ? bandit.listener(progress) : bandit).run();
        }
    }
}
