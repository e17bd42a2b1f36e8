package org.functionalbandits.schedules;

import java.util.function.DoubleUnaryOperator;

/**
 * The divisions for one arm out a round. Each shares out T − K pulls so that an arm which goes out with s arms in has
 * pulls in proportion to a weight a_s. The M arms that stay have as many as the last to go, so the weights add up to
 * D = M·a_(M+1) + Σ a_s. The other K pulls pay for the rounding.
 */
final class Rejects {
    /** A share this near to a whole number is that number, missed by rounding. */
    private static final double ROUNDING = 1e-9;

    /** Beyond 2⁴⁰ pulls, rounding could add whole pulls to the shares, so one part in 2⁴⁰ is held back. */
    private static final int EXACT_BITS = 40;

    private Rejects() {}

    /** Successive Rejects, of Audibert, Bubeck and Munos (2010): ⌈(T−K)·a_s/D⌉ with a_s = 1/s. */
    static long[] successive(int[] sizes, long budget) {
        return totals(sizes, budget, s -> 1 / s, share -> Math.ceil(share - ROUNDING));
    }

    /** 1 + ⌊(T−K)·a_s/D⌋ with a_s = 2s/(s−1)². */
    static long[] h1(int[] sizes, long budget) {
        return totals(sizes, budget, s -> 2 * s / ((s - 1) * (s - 1)), share -> 1 + Math.floor(share + ROUNDING));
    }

    private static long[] totals(int[] sizes, long budget, DoubleUnaryOperator weight, DoubleUnaryOperator whole) {
        int rounds = sizes.length - 1;
        double sum = 0;
        for (int round = 0; round < rounds; round++) {
            sum += weight.applyAsDouble(sizes[round]);
        }
        sum += sizes[rounds] * weight.applyAsDouble(sizes[rounds - 1]);
        long spare = budget - sizes[0];
        double unit = (spare - (spare >> EXACT_BITS)) / sum;
        long[] totals = new long[rounds];
        for (int round = 0; round < rounds; round++) {
            totals[round] = (long) whole.applyAsDouble(unit * weight.applyAsDouble(sizes[round]));
        }
        return totals;
    }
}
