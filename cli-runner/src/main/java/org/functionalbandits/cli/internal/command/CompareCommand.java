package org.functionalbandits.cli.internal.command;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import org.functionalbandits.api.InputException;
import org.functionalbandits.io.DataSuite;
import org.functionalbandits.io.Output;
import org.functionalbandits.result.ArmResult;
import org.functionalbandits.result.SuiteResult;

/** {@code bandit compare}: says how each benchmark of a suite has changed. */
final class CompareCommand {
    private CompareCommand() {}

    static int execute(Analysis analysis) {
        List<String> files = analysis.flags.operands();
        Optional<String> baseline = analysis.flags.get("--baseline", String.class);
        if (files.size() < 2 && !(files.size() == 1 && analysis.flags.has("--group-column") && baseline.isPresent())) {
            throw new InputException("compare needs two files or folders, as in 'bandit compare old.json new.json',"
                    + " or one long table with --group-column, --arm-column and --baseline.");
        }
        if (Collections.frequency(files, "-") > 1) {
            throw new InputException("Standard input can be only one of the sides. Save the other in a file.");
        }
        DataSuite suite = analysis.readSuite(files.stream().map(analysis::open).toList());
        // A side's name leaves out the folders that all files share.
        baseline.filter(files::contains)
                .filter(typed -> files.size() > 1)
                .ifPresent(typed -> analysis.bandit.baseline(suite.sides().get(files.indexOf(typed))));
        SuiteResult result = suite.compare();
        analysis.show(Output.of(result));

        IdentityHashMap<ArmResult, String> names = new IdentityHashMap<>();
        List<ArmResult> arms = new ArrayList<>();
        for (SuiteResult.Group group : result.groups()) {
            for (ArmResult arm : group.arms()) {
                arms.add(arm);
                names.put(arm, group.name() + (result.summary().size() > 1 ? " in " + arm.name() : ""));
            }
        }
        return analysis.status(
                arms,
                arm -> names.getOrDefault(arm, ""),
                result.summary().stream().allMatch(side -> side.unknown() == 0));
    }
}
