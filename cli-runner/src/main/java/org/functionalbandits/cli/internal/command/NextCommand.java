package org.functionalbandits.cli.internal.command;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.functionalbandits.Bandit;
import org.functionalbandits.Plugins;
import org.functionalbandits.Session;
import org.functionalbandits.api.InputException;
import org.functionalbandits.cli.internal.flags.LimitFlags;
import org.functionalbandits.cli.internal.flags.Values;
import org.functionalbandits.io.Output;
import org.functionalbandits.result.Request;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "next",
        description =
                "Given what I have measured so far, what should I measure next? FILE has a row for each measurement, and need not exist yet.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  bandit next yields.csv --arms control,nitrogen,compost --budget 120",
            "  bandit next latencies.csv --arms a,b --by p95 --costs --until-decided --json"
        })
final class NextCommand extends ReportedAnalysis {
    @Option(
            names = "--arms",
            paramLabel = "A,B,C",
            description = "The arms, whether or not the file has rows for them yet.")
    private List<String> arms = new ArrayList<>();

    @Mixin
    private final LimitFlags limits = new LimitFlags();

    @Option(
            names = "--schedule",
            paramLabel = "SPEC",
            description = "How to spend the measurements. Default: adaptive:batches=8.")
    private @Nullable String schedule;

    @Override
    List<String> helpTopics() {
        return List.of("functionals", "schedules");
    }

    @Override
    int analyse(Bandit bandit, Plugins plugins, Invocation invocation) {
        String dataFile = dataFile(invocation)
                .orElseThrow(() -> new InputException(
                        "next needs the file of your measurements. Name one; it need not exist yet."));
        List<String> names = arms.isEmpty()
                ? List.copyOf(invocation.arms().keySet())
                : arms.stream()
                        .flatMap(list -> Values.list(list).stream())
                        .map(String::strip)
                        .toList();
        read(open(dataFile, invocation.terminal()).measurements(names), bandit, invocation.terminal());
        limits.apply(bandit);
        Optional.ofNullable(schedule).ifPresent(bandit::schedule);
        traceForReport(bandit);
        Session session = bandit.start();
        List<Request> requests = session.ask();
        show(Output.of(requests, session.result(), dataFile), invocation);
        return 0;
    }
}
