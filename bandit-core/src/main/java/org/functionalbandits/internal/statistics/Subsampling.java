package org.functionalbandits.internal.statistics;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.moment.Variance;
import org.functionalbandits.api.Estimator;
import org.functionalbandits.api.Samples;
import org.functionalbandits.api.Uncertainty;
import org.functionalbandits.internal.sampling.RandomStreams;

/**
 * A standard error for an estimator that offers none. The samples are dealt at random into g equal groups, many times
 * over: the variance between the groups' estimates, divided by g, is that of the whole's estimate. Unlike the bootstrap
 * it repeats no sample, and unlike the jackknife it also works for quantiles.
 */
final class Subsampling {
    private static final int DEGREES = 64;

    /** Halves are most like the whole; a large sample gets more groups and fewer deals, to save time. */
    private static final int GROUP_SIZE = 10_000;

    private static final int MOST_LEFT_OUT = 200;
    private static final int ROUGH_DEGREES = 24;
    private static final int ROUGH_GROUP_SIZE = 100;

    /** The furthest of the groups' estimates seldom strays more standard deviations than this, if they are normal. */
    private static final double FURTHEST = 3;

    private final Estimator estimator;
    private final int minimumSamples;
    private final long key;
    private int roughSize;
    private double roughError = Double.POSITIVE_INFINITY;

    private record Spread(double error, double mean, double lowest, double highest, int groups) {}

    Subsampling(Estimator estimator, int minimumSamples, long key) {
        this.estimator = estimator;
        this.minimumSamples = minimumSamples;
        this.key = key;
    }

    Uncertainty uncertainty(Samples samples, double estimate) {
        if (samples.size() / 2 < minimumSamples) {
            return Uncertainty.UNKNOWN;
        }
        Spread spread = spread(samples, DEGREES, GROUP_SIZE);
        // An estimate that jumps, as a quantile of whole numbers does, shows its noise in a few groups only.
        double stray = Math.max(spread.highest - estimate, estimate - spread.lowest)
                / FURTHEST
                / Math.sqrt(spread.groups - 1.0);
        // A bias that falls as 1/n is g times as large in a group as in the whole.
        return Uncertainty.of(Math.max(spread.error, stray))
                .withBias((spread.mean - estimate) / (spread.groups - 1))
                .withSkewness(skewness(samples))
                .withDegreesOfFreedom(DEGREES);
    }

    /** Two halves stray alike in opposite directions, so the skew comes from leaving out each of a few samples in turn. */
    private double skewness(Samples samples) {
        int n = samples.size();
        int size = Math.min(n, MOST_LEFT_OUT);
        if (size <= minimumSamples) {
            return 0;
        }
        int[] spaced =
                IntStream.range(0, size).map(i -> (int) ((long) i * n / size)).toArray();
        int[] rest = Arrays.copyOfRange(spaced, 1, size);
        double[] influence = new double[size];
        for (int out = 0; out < size; out++) {
            influence[out] = -estimator.estimate(samples.select(rest));
            if (out < rest.length) {
                rest[out] = spaced[out];
            }
        }
        double first = influence[0];
        Arrays.setAll(influence, i -> influence[i] - first);
        return Uncertainty.ofInfluence(influence).skewness() * Math.sqrt((double) size / n);
    }

    /** Looks only at sizes with three significant bits, so it works anew each time the samples grow by about a fifth. */
    Uncertainty roughUncertainty(Samples samples) {
        int n = samples.size();
        int size = n & -Math.max(1, Integer.highestOneBit(n) / 4);
        if (size != roughSize && size / 2 >= minimumSamples) {
            roughSize = size;
            roughError = spread(samples.slice(0, size), ROUGH_DEGREES, ROUGH_GROUP_SIZE).error;
        }
        return Uncertainty.of(roughError * Math.sqrt((double) size / n)).withDegreesOfFreedom(ROUGH_DEGREES);
    }

    private Spread spread(Samples samples, int degrees, int groupSize) {
        int n = samples.size();
        int groups = Math.max(2, Math.min(degrees + 1, n / Math.max(groupSize, minimumSamples)));
        int deals = (degrees + groups - 2) / (groups - 1);
        int size = n / groups;
        SplittableRandom random = new SplittableRandom(RandomStreams.child(key, n));
        int[] order = new int[n];
        Arrays.setAll(order, i -> i);
        double[] estimates = new double[groups];
        DoubleSummaryStatistics all = new DoubleSummaryStatistics();
        double variance = 0;
        for (int deal = 0; deal < deals; deal++) {
            RandomStreams.shuffle(order, random);
            for (int group = 0; group < groups; group++) {
                estimates[group] =
                        estimator.estimate(samples.select(Arrays.copyOfRange(order, group * size, (group + 1) * size)));
                all.accept(estimates[group]);
            }
            variance += new Variance().evaluate(estimates) / deals;
        }
        return new Spread(Math.sqrt(variance * size / n), all.getAverage(), all.getMin(), all.getMax(), groups);
    }
}
