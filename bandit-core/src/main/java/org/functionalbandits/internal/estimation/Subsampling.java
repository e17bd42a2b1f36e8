package org.functionalbandits.internal.estimation;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.functionalbandits.api.Estimator;
import org.functionalbandits.api.Samples;
import org.functionalbandits.api.Uncertainty;
import org.functionalbandits.internal.sampling.Streams;

/**
 * A standard error for an estimator that offers none. The samples are dealt at random into g equal groups, several
 * times over: the variance between the groups' estimates, divided by g, is that of the whole's estimate. Unlike the
 * bootstrap it repeats no sample, and unlike the jackknife it also works for quantiles.
 */
final class Subsampling {
    private static final int SAMPLES_PER_GROUP = 250;
    private static final int DEGREES_FOR_VERDICT = 64;
    private static final int DEGREES_FOR_STEERING = 16;

    private final Estimator estimator;
    private final int minimumSamples;
    private final long key;
    private int roughSize;
    private double roughError = Double.POSITIVE_INFINITY;

    private record Spread(double variance, double mean, int groups, int degrees) {}

    Subsampling(Estimator estimator, int minimumSamples, long key) {
        this.estimator = estimator;
        this.minimumSamples = minimumSamples;
        this.key = key;
    }

    Uncertainty uncertainty(Samples samples, double estimate) {
        if (samples.size() / 2 < minimumSamples) {
            return Uncertainty.UNKNOWN;
        }
        Spread spread = spread(samples, DEGREES_FOR_VERDICT);
        // A bias that falls as 1/n is g times as large in a group as in the whole.
        return Uncertainty.of(Math.sqrt(spread.variance))
                .withBias((spread.mean - estimate) / (spread.groups - 1))
                .withDegreesOfFreedom(spread.degrees);
    }

    /** Looks only at sizes with three significant bits, so it works anew each time the samples grow by about a fifth. */
    double roughStandardError(Samples samples) {
        int n = samples.size();
        int size = n & -Math.max(1, Integer.highestOneBit(n) / 4);
        if (size != roughSize && size / 2 >= minimumSamples) {
            roughSize = size;
            roughError = Math.sqrt(spread(samples.slice(0, size), DEGREES_FOR_STEERING).variance);
        }
        double error = roughError * Math.sqrt((double) size / n);
        return Double.isNaN(error) ? Double.POSITIVE_INFINITY : error;
    }

    private Spread spread(Samples samples, int wantedDegrees) {
        int n = samples.size();
        int groups = Math.max(2, Math.min(wantedDegrees + 1, n / Math.max(SAMPLES_PER_GROUP, minimumSamples)));
        int deals = (wantedDegrees + groups - 2) / (groups - 1);
        int size = n / groups;
        SplittableRandom random = new SplittableRandom(Streams.child(key, n));
        int[] order = new int[n];
        Arrays.setAll(order, i -> i);
        double[] estimates = new double[groups];
        double squares = 0;
        double mean = 0;
        for (int deal = 0; deal < deals; deal++) {
            Streams.shuffle(order, random);
            for (int group = 0; group < groups; group++) {
                estimates[group] =
                        estimator.estimate(samples.select(Arrays.copyOfRange(order, group * size, (group + 1) * size)));
            }
            double offset = 0;
            for (double estimate : estimates) {
                offset += (estimate - estimates[0]) / groups;
            }
            for (double estimate : estimates) {
                squares += Math.pow(estimate - estimates[0] - offset, 2);
            }
            mean += (estimates[0] + offset) / deals;
        }
        int degrees = deals * (groups - 1);
        return new Spread(squares / degrees * size / n, mean, groups, degrees);
    }
}
