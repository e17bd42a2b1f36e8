package org.functionalbandits.internal.planning;

import java.util.List;
import java.util.OptionalLong;
import java.util.function.LongFunction;
import java.util.function.LongPredicate;
import org.apache.commons.math3.special.Beta;
import org.functionalbandits.api.QBound;
import org.functionalbandits.api.Round;

/**
 * The two bounds on the chance that a fixed schedule misses the best arm.
 *
 * @param gap d, from the best arm to the second best
 */
record ErrorBounds(QBound bound, double gap) {
    private static final long LARGEST = 1L << 60;

    /** Returns H, the sum over the rounds of the arms that are in. */
    static long armRounds(List<Round> rounds) {
        return rounds.stream().mapToLong(Round::arms).sum();
    }

    /** Returns whether these are the rounds of the paper's Algorithm 1, in which each gives ⌊T/H⌋ pulls to an arm. */
    static boolean isBatchElimination(List<Round> rounds, long budget) {
        long each = budget / armRounds(rounds);
        return rounds.stream().allMatch(round -> round.pullsEach() == each);
    }

    /**
     * If the best arm goes out in a round, then either its estimate is d/2 too low, or as many others as survive are each
     * d/2 too high. The arms are independent, so the number of those is binomial.
     */
    double certified(List<Round> rounds) {
        int others = rounds.get(0).arms() - 1;
        long samples = 0;
        double sum = 0;
        for (int i = 0; i < rounds.size() && sum < 1; i++) {
            samples += rounds.get(i).pullsEach();
            int survivors = rounds.get(i).arms() - rounds.get(i).eliminate();
            double q = q((double) samples);
            sum += q
                    + (q == 0 || q == 1 || survivors > others
                            ? 0
                            : Beta.regularizedBeta(q, survivors, others - survivors + 1.0));
        }
        return Math.min(1, sum);
    }

    /** The paper's main theorem: 2(H − K + 1) · Q((T − H)/H, d/2). */
    double published(List<Round> rounds, long budget) {
        long armRounds = armRounds(rounds);
        return Math.min(1, publishedFactor(rounds) * q((double) (budget - armRounds) / (double) armRounds));
    }

    /** The paper's corollary: H · Q⁻¹(δ / (2H − 2K + 2)) + H, with whole pulls. */
    OptionalLong publishedBudget(List<Round> rounds, double delta) {
        long armRounds = armRounds(rounds);
        double factor = publishedFactor(rounds);
        return least(samples -> factor * q((double) samples) <= delta).stream()
                .filter(samples -> samples < LARGEST / armRounds)
                .map(samples -> armRounds * (samples + 1))
                .findFirst();
    }

    /** Returns the least budget whose rounds are certified to err at most δ of the time. */
    OptionalLong certifiedBudget(LongFunction<List<Round>> roundsFor, double delta) {
        return least(budget -> {
            List<Round> rounds = roundsFor.apply(budget);
            return !rounds.isEmpty() && certified(rounds) <= delta;
        });
    }

    private static double publishedFactor(List<Round> rounds) {
        return 2.0 * (double) (armRounds(rounds) - rounds.get(0).arms() + 1);
    }

    private double q(double samples) {
        double q = samples > 0 ? bound.probability(samples, gap / 2) : 1;
        return q < 1 ? Math.max(0, q) : 1;
    }

    private static OptionalLong least(LongPredicate enough) {
        long high = 1;
        while (!enough.test(high)) {
            if (high == LARGEST) {
                return OptionalLong.empty();
            }
            high *= 2;
        }
        long low = high / 2;
        while (high - low > 1) {
            long middle = (low + high) >>> 1;
            if (enough.test(middle)) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return OptionalLong.of(high);
    }
}
