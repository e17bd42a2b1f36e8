package org.functionalbandits.api;

import java.util.Optional;

/**
 * Turns samples into a value of a functional. The one required method is enough for every schedule, for intervals and
 * for a verdict: the core then keeps the samples, and finds a standard error by subsampling.
 *
 * <p>An estimator serves all arms, on several threads at once, so it holds no state that changes.
 */
@FunctionalInterface
public interface Estimator {
    /**
     * Returns the estimate from at least {@link #minimumSamples()} samples. The same samples give the same estimate.
     * It may be infinite; NaN or an exception fails the run.
     */
    double estimate(Samples samples);

    /** Returns the fewest samples that give an estimate. */
    default int minimumSamples() {
        return 1;
    }

    /**
     * Returns each sample's influence: values with a mean of zero, one for each sample, such that the estimate's error
     * is about the mean of their true counterparts. For the mean they are {@code x - mean}. They give a standard error,
     * and let arms that share the rows of a table be compared row by row.
     */
    default Optional<double[]> influence(Samples samples) {
        return Optional.empty();
    }

    /** Returns a new, empty accumulator for one arm, if this estimator can be updated as samples arrive. */
    default Optional<Accumulator> accumulator() {
        return Optional.empty();
    }

    /** Returns whether repeated samples mislead it, so that it must not be run on rows drawn with replacement. */
    default boolean needsDistinctSamples() {
        return false;
    }

    /** Returns whether its bias changes so much with the number of samples that unequal counts deserve a warning. */
    default boolean needsEqualCounts() {
        return false;
    }
}
