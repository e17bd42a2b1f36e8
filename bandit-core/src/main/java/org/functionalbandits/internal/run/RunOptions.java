package org.functionalbandits.internal.run;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.functionalbandits.result.Progress;
import org.jspecify.annotations.Nullable;

/**
 * What belongs to one run on this machine, rather than to the experiment.
 *
 * @param version what a journal is told of the code that is measured
 * @param tracing whether to keep what charts need
 */
public record RunOptions(
        @Nullable Path journal,
        @Nullable String version,
        @Nullable Consumer<Progress> listener,
        boolean tracing) {}
