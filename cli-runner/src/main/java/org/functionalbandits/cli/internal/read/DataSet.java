package org.functionalbandits.cli.internal.read;

import java.util.List;
import java.util.Optional;

/**
 * The arms of a data file.
 *
 * @param arms the candidates, each with at least one sample
 * @param sharedRows whether the arms are columns of the same rows
 * @param gaps whether, of shared rows, any arm lacks one that another has
 * @param costs whether lower is better, where the format tells
 * @param unit such as "ms" or "ops/s"; empty if unknown
 * @param summary one line on what was read
 */
public record DataSet(
        List<DataArm> arms,
        Optional<DataArm> reference,
        boolean sharedRows,
        boolean gaps,
        Optional<Boolean> costs,
        String unit,
        String summary,
        List<String> warnings) {
    /** Copies the lists. */
    public DataSet {
        arms = List.copyOf(arms);
        warnings = List.copyOf(warnings);
    }
}
