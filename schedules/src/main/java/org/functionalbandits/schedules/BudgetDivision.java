package org.functionalbandits.schedules;

import java.util.function.DoubleUnaryOperator;

/** How a fixed schedule divides its budget among its rounds. The paper's rule is {@link BatchElimination#equalRounds}. */
@FunctionalInterface
interface BudgetDivision {
    /** A share this near to a whole number is that number, missed by rounding. */
    double ROUNDING = 1e-9;

    /** Beyond 2⁴⁰ pulls, rounding could add whole pulls to the shares, so one part in 2⁴⁰ is held back. */
    int EXACT_BITS = 40;

    /**
     * Returns, for each round, the pulls that each arm still in has by its end.
     *
     * @param sizes how many arms start each round, and then how many are selected
     * @param budget at least one pull for each arm
     */
    long[] totals(int[] sizes, long budget);

    /** In Karnin, Koren and Somekh (2013), each of the L rounds gives its arms ⌊T/(|S_l|·L)⌋ more pulls. */
    static long[] sequentialHalving(int[] sizes, long budget) {
        long[] totals = new long[sizes.length - 1];
        long total = 0;
        for (int round = 0; round < totals.length; round++) {
            total += budget / ((long) sizes[round] * totals.length);
            totals[round] = total;
        }
        return totals;
    }

    /** In Audibert, Bubeck and Munos (2010), each of s arms is brought up to ⌈(T−K)·a_s/D⌉ pulls, with a_s = 1/s. */
    static long[] successiveRejects(int[] sizes, long budget) {
        return weighted(sizes, budget, s -> 1 / s, share -> Math.ceil(share - ROUNDING));
    }

    /** Each of s arms is brought up to 1 + ⌊(T−K)·a_s/D⌋ pulls, with a_s = 2s/(s−1)². */
    static long[] h1Rejects(int[] sizes, long budget) {
        return weighted(sizes, budget, s -> 2 * s / ((s - 1) * (s - 1)), share -> 1 + Math.floor(share + ROUNDING));
    }

    /**
     * Shares out T − K pulls so that an arm which goes out with s arms in has pulls in proportion to a weight a_s. The M
     * arms that stay have as many as the last to go, so the weights add up to D = M·a_(M+1) + Σ a_s. The other K pulls
     * pay for the rounding.
     */
    private static long[] weighted(int[] sizes, long budget, DoubleUnaryOperator weight, DoubleUnaryOperator whole) {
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
