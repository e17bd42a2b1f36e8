package org.functionalbandits.cli.internal.command;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.functionalbandits.Bandit;
import org.functionalbandits.cli.internal.export.OutputFile;
import org.functionalbandits.cli.internal.report.Origin;
import org.functionalbandits.cli.internal.report.ResultReport;
import org.functionalbandits.cli.internal.report.SimulationReport;
import org.functionalbandits.result.Result;
import org.functionalbandits.result.Simulation;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** An analysis whose answer can also be written as a page, once it has been shown. */
abstract class ReportedAnalysis extends Analysis {
    @Option(
            names = "--report",
            paramLabel = "FILE.html",
            description = "Also write the result as a page with charts, to hand on.")
    private @Nullable Path report;

    @Override
    List<OutputFile> outputs() {
        return reportFile().stream().toList();
    }

    /** Has the bandit keep what the charts need, if a report is wanted. */
    final void traceForReport(Bandit bandit) {
        if (report != null) {
            bandit.tracing();
        }
    }

    final void report(Result result, Invocation invocation) {
        reportFile().ifPresent(output -> output.write(ResultReport.of(result, origin(invocation, result.warnings()))));
    }

    final void report(Simulation simulation, Invocation invocation) {
        reportFile()
                .ifPresent(output ->
                        output.write(SimulationReport.of(simulation, origin(invocation, simulation.warnings()))));
    }

    private Optional<OutputFile> reportFile() {
        return Optional.ofNullable(report).map(path -> new OutputFile("--report", path));
    }

    private Origin origin(Invocation invocation, List<String> fromLibrary) {
        return new Origin(invocation.arguments(), goal.hasSeed(), summary(), allWarnings(fromLibrary));
    }
}
