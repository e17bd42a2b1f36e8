package org.functionalbandits.cli.internal.command;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.functionalbandits.Bandit;
import org.functionalbandits.io.Output;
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

    @Override
    final void show(Output output, Invocation invocation) {
        super.show(output, invocation);
        reportFile().ifPresent(page -> page.write(output.html()));
    }

    private Optional<OutputFile> reportFile() {
        return Optional.ofNullable(report).map(path -> new OutputFile("--report", path));
    }
}
