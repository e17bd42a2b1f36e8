package org.functionalbandits.cli.internal.command;

import java.nio.file.Path;
import java.util.List;
import org.functionalbandits.api.InputException;
import org.functionalbandits.io.DataFile;
import org.functionalbandits.io.ExperimentFile;
import org.functionalbandits.io.Output;
import org.functionalbandits.result.Result;

/** {@code bandit rank}: ranks the arms of a data file. */
final class RankCommand {
    private RankCommand() {}

    static int execute(Analysis analysis) {
        List<String> operands = analysis.flags.operands();
        String file = analysis.dataFile.orElseThrow(
                () -> new InputException(
                        operands.isEmpty()
                                ? "rank needs a data file. Name one, or - for standard input."
                                : operands.get(0)
                                        + " is an experiment with no data to rank. Use 'bandit run', or name a file in it with 'data:'."));
        if (operands.size() > 1
                && operands.stream().anyMatch(name -> name.equals("-") || ExperimentFile.isExperiment(name))) {
            throw new InputException(
                    "Standard input and an experiment can only be ranked alone. Name data files, or only the one.");
        }
        DataFile data = operands.size() > 1
                ? analysis.withFlags(DataFile.of(operands.stream().map(Path::of).toList()))
                : analysis.open(file);
        Result result = analysis.read(data).rank();
        analysis.show(Output.of(result));
        return analysis.status(result);
    }
}
