package org.functionalbandits.internal.statistics;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Beta;
import org.functionalbandits.api.Samples;
import org.functionalbandits.internal.sampling.RandomStreams;

/**
 * Finds whether neighbours in a series are alike, and what that does to the variance of an estimate. That variance is the
 * average of the slowest squared coefficients of the series' cosine transform (Müller, 2007; Lazarus, Lewis, Stock and
 * Watson, 2018). F-tests choose how many, and keep the usual variance unless the slow ones stand out.
 */
final class SerialDependence {
    /** A long series is summed in this many blocks first, which leaves more degrees of freedom than a t quantile notices. */
    private static final int MOST_BLOCKS = 128;

    /** With fewer degrees of freedom, hardly any gap could be decided. */
    static final int FEWEST_COEFFICIENTS = 4;

    /** Leaves twice the fewest coefficients to test them against. */
    private static final int FEWEST_SAMPLES = 3 * FEWEST_COEFFICIENTS + 1;

    /** The level of the first test, and of those after it. They were tried on AR(1) series and on JMH's iterations. */
    private static final double FIRST_LEVEL = 0.02;

    private static final double LATER_LEVEL = 0.3;

    /** An estimator without influence values is applied to blocks of at least this many samples. */
    private static final int SMALLEST_BLOCK = 4;

    /** How many blocks of shuffled samples those are compared with, and how many samples that may take at most. */
    private static final int SHUFFLED_BLOCKS = 512;

    private static final int SHUFFLED_SAMPLES = 100_000;

    /** The sums of the slowest squared coefficients: of none, of one, and so on up to half of them. */
    private final double[] sums;

    private final int coefficients;
    private final double total;

    private SerialDependence(double[] blocks) {
        int size = blocks.length;
        coefficients = size - 1;
        total = squaredDeviations(blocks);
        double[] cosines = new double[4 * size];
        Arrays.setAll(cosines, i -> Math.cos(Math.PI * i / (2 * size)));
        sums = new double[coefficients / 2 + 1];
        for (int k = 1; k < sums.length; k++) {
            double sum = 0;
            for (int i = 0, angle = k; i < size; i++, angle += 2 * k) {
                angle -= angle >= cosines.length ? cosines.length : 0;
                sum += (blocks[i] - blocks[0]) * cosines[angle];
            }
            sums[k] = sums[k - 1] + sum * sum * 2 / size;
        }
    }

    /** Returns the dependence in a series of influence values. */
    static Dependence of(double[] influence) {
        int n = influence.length;
        if (n < FEWEST_SAMPLES) {
            return Dependence.NONE;
        }
        double mean = mean(influence);
        double[] blocks = new double[Math.min(n, MOST_BLOCKS)];
        double squares = 0;
        for (int block = 0; block < blocks.length; block++) {
            int from = start(block, blocks.length, n);
            int to = start(block + 1, blocks.length, n);
            double sum = 0;
            for (int i = from; i < to; i++) {
                sum += influence[i] - mean;
                squares += (influence[i] - mean) * (influence[i] - mean);
            }
            blocks[block] = sum / Math.sqrt(to - from);
        }
        SerialDependence series = new SerialDependence(blocks);
        return series.against(Math.max(0, squares - series.total), n - blocks.length, squares / (n - 1));
    }

    /** Returns the dependence that shows in the estimates of consecutive blocks, beside those of shuffled ones. */
    static Dependence of(Samples samples, ToDoubleFunction<Samples> estimator, int minimumSamples) {
        int n = samples.size();
        int size = Math.max(Math.max(SMALLEST_BLOCK, minimumSamples), n / (MOST_BLOCKS / 4));
        int count = n / size;
        if (count < FEWEST_SAMPLES) {
            return Dependence.NONE;
        }
        double[] blocks = new double[count];
        Arrays.setAll(blocks, block -> {
            int from = start(block, count, n);
            return estimator.applyAsDouble(samples.slice(from, from + size));
        });
        int deals = Math.max(2, Math.min(SHUFFLED_BLOCKS / count, SHUFFLED_SAMPLES / n));
        int[] order = IntStream.range(0, n).toArray();
        SplittableRandom random = new SplittableRandom(n);
        double[] shuffled = new double[count];
        double squares = 0;
        for (int deal = 0; deal < deals; deal++) {
            RandomStreams.shuffle(order, random);
            Arrays.setAll(
                    shuffled,
                    block -> estimator.applyAsDouble(
                            samples.select(Arrays.copyOfRange(order, block * size, (block + 1) * size))));
            squares += squaredDeviations(shuffled);
        }
        int degrees = deals * (count - 1);
        return new SerialDependence(blocks).against(squares, degrees, squares / degrees);
    }

    /**
     * Tests the blocks.
     *
     * @param others a further sum of squares that owes nothing to slow change, with its degrees of freedom
     * @param independent the variance that a block would have if the samples were independent
     */
    private Dependence against(double others, int otherDegrees, double independent) {
        if (!(independent > 0 && Double.isFinite(total + others))) {
            return Dependence.NONE;
        }
        // Short memory shows in all the coefficients, longer memory in the slowest quarter, and a drift in the very
        // slowest.
        int[] tried = IntStream.of(
                        FEWEST_COEFFICIENTS, coefficients / 4, otherDegrees >= coefficients ? coefficients : 0)
                .filter(count -> count >= FEWEST_COEFFICIENTS)
                .distinct()
                .toArray();
        double chance = 1;
        for (int slow : tried) {
            chance = Math.min(
                    chance,
                    tried.length
                            * chance(sum(slow), slow, total - sum(slow) + others, coefficients - slow + otherDegrees));
        }
        if (chance >= FIRST_LEVEL) {
            return Dependence.NONE;
        }
        int kept = otherDegrees >= coefficients ? coefficients : coefficients / 2;
        while (kept > FEWEST_COEFFICIENTS + 1 && risesToTheSlowest(kept)) {
            kept = Math.max(FEWEST_COEFFICIENTS, kept / 2);
        }
        return new Dependence(Math.max(1, sum(kept) / kept / independent), kept, chance, 0, Double.NaN);
    }

    private boolean risesToTheSlowest(int kept) {
        int quarter = Math.max(2, kept / 4);
        int half = kept / 2;
        return chance(sum(quarter), quarter, sum(kept) - sum(half), kept - half) < LATER_LEVEL
                || chance(
                                sum(FEWEST_COEFFICIENTS),
                                FEWEST_COEFFICIENTS,
                                sum(kept) - sum(FEWEST_COEFFICIENTS),
                                kept - FEWEST_COEFFICIENTS)
                        < FIRST_LEVEL;
    }

    private double sum(int slowest) {
        return slowest == coefficients ? total : sums[slowest];
    }

    /** Returns the upper tail of the F-test of two sums of squares. */
    private static double chance(double slow, int slowDegrees, double fast, int fastDegrees) {
        // The tail is large unless the slow ones are the larger, and the series for it is slow to sum.
        return slow * fastDegrees <= fast * slowDegrees
                ? 1
                : Beta.regularizedBeta(
                        Math.max(0, fast) / (slow + Math.max(0, fast)), fastDegrees / 2.0, slowDegrees / 2.0);
    }

    private static int start(int block, int blocks, int n) {
        return (int) ((long) block * n / blocks);
    }

    private static double mean(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value;
        }
        return sum / values.length;
    }

    private static double squaredDeviations(double[] values) {
        double mean = mean(values);
        return Arrays.stream(values)
                .map(value -> (value - mean) * (value - mean))
                .sum();
    }
}
