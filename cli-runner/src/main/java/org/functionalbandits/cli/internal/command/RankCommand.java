package org.functionalbandits.cli.internal.command;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.functionalbandits.Bandit;
import org.functionalbandits.Plugins;
import org.functionalbandits.api.InputException;
import org.functionalbandits.cli.internal.read.DataArm;
import org.functionalbandits.cli.internal.read.DataSet;
import org.functionalbandits.cli.internal.text.Inventory;
import org.functionalbandits.result.ArmResult;
import org.functionalbandits.result.Result;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "rank",
        description = "Which arm is best in the data that I already have, and can the data tell? Uses each row once.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  bandit rank returns.csv --by avar:tail=0.05",
            "  bandit rank hyperfine.json --by p95 --report report.html",
            "  bandit rank patients.xlsx --by mutual-information --target diagnosis"
        })
final class RankCommand extends ReportedAnalysis {
    @Option(names = "--jobs", paramLabel = "N", description = "How many arms to work on at once. Default: all cores.")
    private @Nullable Integer jobs;

    @Override
    List<Inventory> helpTopics() {
        return List.of(Inventory.FUNCTIONALS);
    }

    @Override
    int analyse(Bandit bandit, Plugins plugins, Invocation invocation) {
        String dataFile = dataFile(invocation)
                .orElseThrow(
                        () -> new InputException(
                                file == null
                                        ? "rank needs a data file. Name one, or - for standard input."
                                        : file
                                                + " is an experiment with no data to rank. Use 'bandit run', or name a file in it with 'data:'."));
        DataSet data = read(dataFile, bandit, Optional.empty(), invocation);
        data.arms().forEach(arm -> add(bandit, arm));
        Optional.ofNullable(jobs).ifPresent(bandit::jobs);
        traceForReport(bandit);
        Result result = withFailures(bandit.rank(data.sampling()), data);
        show(answer(result), invocation.terminal());
        report(result, invocation);
        return 0;
    }

    /** The library saw only the samples; the file also knows how many runs failed and were left out. */
    private static Result withFailures(Result result, DataSet data) {
        Map<String, Long> failed = data.arms().stream().collect(Collectors.toMap(DataArm::name, DataArm::failed));
        List<ArmResult> arms = result.arms().stream()
                .map(arm -> new ArmResult(
                        arm.name(),
                        arm.estimate(),
                        arm.interval(),
                        arm.pulls(),
                        failed.getOrDefault(arm.name(), 0L),
                        arm.outAt(),
                        arm.trace()))
                .toList();
        return new Result(
                result.selected(),
                result.verdict(),
                result.guarantee(),
                result.contenders(),
                arms,
                result.pulls(),
                result.warmups(),
                result.seed(),
                result.warnings(),
                result.objective(),
                result.schedule(),
                result.ending(),
                result.pullsToDecide(),
                result.toleranceToDecide());
    }
}
