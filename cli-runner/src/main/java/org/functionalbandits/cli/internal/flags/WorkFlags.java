package org.functionalbandits.cli.internal.flags;

import java.util.Optional;
import org.functionalbandits.Bandit;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say where work is done. They never change the answer. */
public final class WorkFlags {
    @Option(
            names = "--jobs",
            paramLabel = "N",
            description = "How much to do at once. Default: all cores, or 1 for timed commands.")
    private @Nullable Integer jobs;

    @Option(
            names = "--backend",
            paramLabel = "SPEC",
            description = "Where to do the work, such as spark:master=URL. Default: this machine.")
    private @Nullable String backend;

    /** Applies the flags. */
    public void apply(Bandit bandit) {
        Optional.ofNullable(jobs).ifPresent(bandit::jobs);
        Optional.ofNullable(backend).ifPresent(bandit::backend);
    }
}
