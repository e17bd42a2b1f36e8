package org.functionalbandits.cli.internal.command;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.functionalbandits.Bandit;
import org.functionalbandits.Plugins;
import org.functionalbandits.Session;
import org.functionalbandits.api.InputException;
import org.functionalbandits.cli.internal.export.Csv;
import org.functionalbandits.cli.internal.export.JsonAnswers;
import org.functionalbandits.cli.internal.flags.LimitFlags;
import org.functionalbandits.cli.internal.flags.Values;
import org.functionalbandits.cli.internal.read.DataArm;
import org.functionalbandits.cli.internal.read.DataSet;
import org.functionalbandits.cli.internal.text.Inventory;
import org.functionalbandits.cli.internal.text.ResultText;
import org.functionalbandits.result.Request;
import org.functionalbandits.result.Result;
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
    List<Inventory> helpTopics() {
        return List.of(Inventory.FUNCTIONALS, Inventory.SCHEDULES);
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
        DataSet data = read(dataFile, bandit, Optional.of(names), invocation);
        if (goal.reference().isPresent() && data.reference().isEmpty()) {
            throw new InputException(dataFile + " has no rows for the reference '"
                    + goal.reference().get()
                    + "'. Measure that first, outside the budget, and add its rows under the header arm,value.");
        }
        addArms(bandit, names, data, dataFile);
        limits.apply(bandit);
        Optional.ofNullable(schedule).ifPresent(bandit::schedule);
        traceForReport(bandit);
        Session session = bandit.start();
        List<Request> requests = session.ask();
        Result result = session.result();
        show(
                requests.isEmpty()
                        ? new Answer(
                                answer(result).text(),
                                () -> JsonAnswers.of(requests, result),
                                answer(result).csv(),
                                result.warnings())
                        : new Answer(
                                out -> ResultText.print(requests, result, dataFile, out),
                                () -> JsonAnswers.of(requests, result),
                                () -> Csv.of(requests),
                                List.of()),
                invocation.terminal());
        report(result, invocation);
        return 0;
    }

    private static void addArms(Bandit bandit, List<String> names, DataSet data, String dataFile) {
        Map<String, DataArm> measured = new TreeMap<>();
        data.arms().forEach(arm -> measured.put(arm.name(), arm));
        if (names.isEmpty() && measured.size() < 2) {
            throw new InputException(dataFile + " does not name two arms yet. List them with --arms a,b,c.");
        }
        if (names.contains("")) {
            throw new InputException("--arms has an empty name. Write it as --arms a,b,c.");
        }
        for (String name : measured.keySet()) {
            if (!names.isEmpty() && !names.contains(name)) {
                throw new InputException(dataFile + " has rows for an arm that --arms does not list. "
                        + InputException.unknown("arm", name, names).getMessage());
            }
        }
        for (String name : names.isEmpty() ? measured.keySet() : names) {
            DataArm arm = measured.get(name);
            if (arm != null) {
                add(bandit, arm);
            } else if (data.reference()
                    .filter(reference -> reference.name().equals(name))
                    .isEmpty()) {
                bandit.arms(name);
            }
        }
    }
}
