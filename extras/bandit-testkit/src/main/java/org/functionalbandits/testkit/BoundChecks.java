package org.functionalbandits.testkit;

import static org.functionalbandits.testkit.AccuracyChecks.brief;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.functionalbandits.api.BoundFactory;
import org.functionalbandits.api.Distribution;
import org.functionalbandits.api.Interval;
import org.functionalbandits.api.QBound;

/** What a Q-bound promises. */
final class BoundChecks {
    private static final double[] SIZES = {0.5, 1, 2, 3, 5, 7.5, 8, 10, 20, 50, 100, 1e3, 1e4, 1e5, 1e6, 1e9, 1e12};
    private static final double[] DEVIATIONS = {1e-6, 1e-3, 0.01, 0.05, 0.1, 0.25, 0.5, 1, 2, 10};
    private static final double ROUNDING = 1e-12;

    /** Small samples are cheap, and a finite-sample bound is most often wrong there. Each size gets this many samples. */
    private static final int SAMPLES_PER_SIZE = 120_000;

    private static final int MOST_RUNS = 4000;
    private static final int[] FINITE_SIZES = {1, 5, 20, 400};
    private static final int[] ASYMPTOTIC_SIZES = {400};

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

    /**
     * Tries the bound on its author's examples, if it has any, or else on the case's own samples. An asymptotic bound is
     * spared repeating numbers, since most such bounds assume a density.
     */
    static void holds(BoundFactory factory, EstimatorCase tried) {
        QBound bound = create(factory, tried);
        List<Distribution> examples = bound.examples();
        if (examples.isEmpty()) {
            if (bound.isFiniteSample() || !tried.generator().repeats()) {
                simulate(bound, tried);
            }
        } else if (!tried.generator().repeats()) {
            for (int i = 0; i < examples.size(); i++) {
                EstimatorCase example = tried.drawingFrom(
                        SampleGenerator.of("its example " + (i + 1), tried.sampleType(), examples.get(i)));
                simulate(create(factory, example), example);
            }
        }
    }

    private static void simulate(QBound bound, EstimatorCase tried) {
        Interval truth = tried.truth();
        for (int size : bound.isFiniteSample() ? FINITE_SIZES : ASYMPTOTIC_SIZES) {
            EstimatorCase sized = tried.sized(size);
            double[] estimates = sized.estimates(Math.max(100, Math.min(MOST_RUNS, SAMPLES_PER_SIZE / sized.size())));
            requireRare(bound, sized, "low", Arrays.stream(estimates).map(estimate -> truth.low() - estimate));
            requireRare(bound, sized, "high", Arrays.stream(estimates).map(estimate -> estimate - truth.high()));
        }
    }

    /** Tries Q at each error that was seen, from the smallest up. */
    private static void requireRare(QBound bound, EstimatorCase tried, String side, DoubleStream seen) {
        double[] errors =
                seen.map(error -> Double.isFinite(error) ? error : 0).sorted().toArray();
        for (int i = 0; i < errors.length; i++) {
            if (errors[i] > 0 && (i == 0 || errors[i] > errors[i - 1])) {
                double q = bound.probability(tried.size(), errors[i]);
                int misses = errors.length - i;
                if (BinomialTail.isTooMany(misses, errors.length, q)) {
                    throw CheckAbort.failure("With n = " + tried.size() + " samples of " + tried + ", " + misses
                            + " of " + errors.length
                            + " estimates were at least " + brief(errors[i]) + " too " + side + ", but Q is " + brief(q)
                            + ". Correct the bound or its example constants. If it assumes more than such samples offer,"
                            + " give distributions that fit, with QBound.withExamples.");
                }
            }
        }
    }
}
