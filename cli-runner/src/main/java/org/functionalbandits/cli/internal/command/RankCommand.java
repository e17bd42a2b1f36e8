package org.functionalbandits.cli.internal.command;

import java.util.List;
import java.util.Optional;
import org.functionalbandits.Bandit;
import org.functionalbandits.Plugins;
import org.functionalbandits.api.InputException;
import org.functionalbandits.io.DataSet;
import org.functionalbandits.io.Output;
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
    List<String> helpTopics() {
        return List.of("functionals");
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
        DataSet data = read(open(dataFile, invocation.terminal()), bandit, invocation.terminal());
        Optional.ofNullable(jobs).ifPresent(bandit::jobs);
        traceForReport(bandit);
        show(Output.of(data.rank()), invocation);
        return 0;
    }
}
