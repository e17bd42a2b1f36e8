package org.functionalbandits.api;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * One arm's running estimate. It agrees with {@link Estimator#estimate} on the same samples. Its answers depend
 * neither on how the samples were split between calls nor on what it was asked before. One thread uses it at a time.
 *
 * <p>An optional method is either always present or always empty, also before the first sample: the core asks an empty
 * accumulator what it offers.
 */
public interface Accumulator {
    /** Takes the next samples. */
    void add(Samples samples);

    /**
     * Takes each sample as many times as its count says, which may be zero or billions. The default feeds the copies to
     * {@link #add(Samples)} a few thousand at a time.
     */
    default void addCounted(Samples samples, long[] counts) {
        for (int i = 0; i < samples.size(); i++) {
            int[] repeated = new int[(int) Math.min(counts[i], 4096)];
            Arrays.fill(repeated, i);
            Samples copies = samples.select(repeated);
            for (long left = counts[i]; left > 0; left -= repeated.length) {
                add(copies.slice(0, (int) Math.min(left, repeated.length)));
            }
        }
    }

    /** Returns the estimate. Asked only once there are {@link Estimator#minimumSamples()} samples. */
    double estimate();

    /**
     * Returns how far the estimate may be off, or {@link Uncertainty#UNKNOWN} while there are too few samples to say.
     * If it is not offered, the core keeps every sample to work it out.
     */
    default Optional<Uncertainty> uncertainty() {
        return Optional.empty();
    }

    /**
     * Returns bounds on the true value that hold at every sample size at once. Offer them only if they are exact, not
     * asymptotic: they make the verdict's guarantee finite-sample.
     *
     * @param alpha the most that the chance may be, for each end, of ever lying on the wrong side of the true value
     */
    default Optional<Interval> confidenceSequence(double alpha) {
        return Optional.empty();
    }

    /** Returns exact bounds like {@link #confidenceSequence}, but for a sample size fixed in advance, so narrower. */
    default Optional<Interval> confidenceInterval(double alpha) {
        return confidenceSequence(alpha);
    }

    /**
     * Returns what the user should know about this estimate, as whole sentences that say what to try. Arms with the
     * same warning are named together, so leave out what differs between arms.
     */
    default List<String> warnings() {
        return List.of();
    }
}
