package org.functionalbandits.testkit;

import static org.functionalbandits.testkit.AccuracyChecks.brief;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.apache.commons.math3.special.Beta;
import org.functionalbandits.api.BoundFactory;
import org.functionalbandits.api.QBound;

/** What a Q-bound promises. */
final class BoundChecks {
    private static final double[] SIZES = {0.5, 1, 2, 3, 5, 7.5, 8, 10, 20, 50, 100, 1e3, 1e4, 1e5, 1e6, 1e9, 1e12};
    private static final double[] DEVIATIONS = {1e-6, 1e-3, 0.01, 0.05, 0.1, 0.25, 0.5, 1, 2, 10};
    private static final double ROUNDING = 1e-12;
    private static final int RUNS = 300;
    private static final int[] RANKS = {3, 10, 30, 75, 120};
    private static final int STAND_IN_SIZE = 50_000;
    /** A sound bound gives as many misses as were seen with less than this chance. */
    private static final double TOO_UNLIKELY = 1e-6;

    private BoundChecks() {}

    private static QBound create(BoundFactory factory, EstimatorCase tried) {
        return factory.create(ExampleArguments.of(factory.declaration()), tried);
    }

    static void falls(BoundFactory factory, EstimatorCase tried) {
        QBound bound = create(factory, tried);
        boolean fell = false;
        for (int i = 0; i < SIZES.length; i++) {
            for (int j = 0; j < DEVIATIONS.length; j++) {
                double q = bound.probability(SIZES[i], DEVIATIONS[j]);
                String value = describe(SIZES[i], DEVIATIONS[j], q);
                CheckAbort.require(
                        q >= 0 && q <= 1, value + ", which is no probability. Give 1 where it says nothing.");
                for (int[] before : new int[][] {{Math.max(0, i - 1), j}, {i, Math.max(0, j - 1)}}) {
                    double earlier = bound.probability(SIZES[before[0]], DEVIATIONS[before[1]]);
                    CheckAbort.require(
                            q <= earlier + ROUNDING,
                            describe(SIZES[before[0]], DEVIATIONS[before[1]], earlier) + ", but " + value
                                    + ". It must never rise with n or x.");
                    fell |= before[0] < i && q < earlier;
                }
            }
        }
        CheckAbort.require(fell, "It is the same for every n, so no budget would ever be enough.");
    }

    private static String describe(double samples, double deviation, double q) {
        return "Q(" + samples + ", " + deviation + ") is " + brief(q);
    }

    /** Only the generator with a density is used for numbers: many bounds assume one, and say so only in words. */
    static void holds(BoundFactory factory, EstimatorCase tried) {
        if (tried.generator().repeats()) {
            return;
        }
        QBound bound = create(factory, tried);
        OptionalDouble exact = tried.exactValue();
        double truth = exact.orElseGet(() -> tried.sized(STAND_IN_SIZE).estimate());
        for (int size : bound.isFiniteSample() ? new int[] {20, 400} : new int[] {400}) {
            EstimatorCase sized = tried.sized(size);
            double[] estimates = AccuracyChecks.estimates(sized, RUNS);
            // A long run's estimate, standing in for the exact value, is itself a little off.
            double doubt = exact.isPresent()
                    ? 0
                    : 4 * AccuracyChecks.spread(estimates) * Math.sqrt((double) sized.size() / STAND_IN_SIZE);
            Arrays.sort(estimates);
            for (int misses : RANKS) {
                requireLikely(bound, sized, truth - estimates[misses - 1] - doubt, misses, "low");
                requireLikely(bound, sized, estimates[RUNS - misses] - truth - doubt, misses, "high");
            }
        }
    }

    private static void requireLikely(QBound bound, EstimatorCase tried, double deviation, int misses, String side) {
        if (!(deviation > ROUNDING) || Double.isInfinite(deviation)) {
            return;
        }
        double q = bound.probability(tried.size(), deviation);
        // P(Binomial(RUNS, q) ≥ misses)
        double chance = Beta.regularizedBeta(q, misses, RUNS - misses + 1);
        CheckAbort.require(
                chance >= TOO_UNLIKELY,
                "With " + tried.size() + " samples of " + tried + ", " + misses + " of " + RUNS
                        + " estimates were at least " + brief(deviation) + " too " + side + ", but Q is " + brief(q)
                        + ". The bound is wrong, or its example constants do not fit these samples.");
    }
}
