package org.functionalbandits.testkit;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.functionalbandits.api.Accumulator;
import org.functionalbandits.api.Estimator;
import org.functionalbandits.api.Interval;
import org.functionalbandits.api.Samples;
import org.functionalbandits.api.Uncertainty;

/** What an estimator promises over many sets of samples. The seeds are fixed, so a check always ends the same way. */
final class AccuracyChecks {
    private static final int SMALL = 800;
    private static final int GROWTH = 16;
    private static final int SMALL_RUNS = 32;
    private static final int LARGE_RUNS = 8;
    /** Room for an exact value that comes from quadrature. */
    private static final double SLACK = 1e-6;

    private AccuracyChecks() {}

    /**
     * With 16 times the samples, the spread must shrink, and the mean error must be within the noise or have shrunk
     * too. The second allows for estimators whose bias falls as slowly as 1 / log n.
     */
    static void converges(EstimatorCase tried) {
        if (tried.generator().distribution().isEmpty() && hasAKnownDistribution(tried)) {
            return;
        }
        if (tried.create().needsEqualCounts() && tried.exactValue().isEmpty() && hasAKnownDistribution(tried)) {
            throw CheckAbort.skip("It needs equal counts and has no exact value, so it may grow with the samples.");
        }
        EstimatorCase small = tried.sized(SMALL);
        EstimatorCase large = small.sized(small.size() * GROWTH);
        double[] early = small.estimates(SMALL_RUNS);
        double[] late = large.estimates(LARGE_RUNS);
        OptionalDouble exact = large.exactValue();
        if (Arrays.stream(late).anyMatch(Double::isInfinite)) {
            CheckAbort.require(
                    exact.isEmpty() || Arrays.stream(late).allMatch(value -> value == exact.getAsDouble()),
                    "It is still infinite after " + large.size() + " samples of " + large + ".");
            return;
        }
        double earlySpread = Arrays.stream(early).allMatch(Double::isFinite) ? spread(early) : Double.MAX_VALUE;
        double slack = SLACK * Math.max(1, Math.abs(StatUtils.mean(late)));
        CheckAbort.require(
                spread(late) <= 0.7 * earlySpread + slack,
                "On " + large + ", its estimates vary by " + brief(earlySpread) + " at " + small.size()
                        + " samples, and still by " + brief(spread(late)) + " at " + large.size()
                        + ". More samples should give a steadier estimate. If it is meant to grow with them, as a drawdown does, override needsEqualCounts().");
        Interval possible = large.subject().possibleValues(large);
        double settled = exact.orElse(StatUtils.mean(late));
        double doubt = slack + (exact.isPresent() ? 0 : 5 * earlySpread);
        CheckAbort.require(
                possible.low() - doubt <= settled && settled <= possible.high() + doubt,
                "On " + large + ", its value is " + brief(settled) + ", but possibleValues() are " + brief(possible)
                        + ". Intervals would be cut short.");
        if (exact.isPresent()) {
            double error = Math.abs(StatUtils.mean(late) - exact.getAsDouble());
            double noise = 5 * Math.max(spread(late), earlySpread / Math.sqrt(GROWTH)) / Math.sqrt(LARGE_RUNS);
            double leastEarlyError =
                    Math.abs(StatUtils.mean(early) - exact.getAsDouble()) - 2 * earlySpread / Math.sqrt(SMALL_RUNS);
            CheckAbort.require(
                    Double.isFinite(error) && (error <= noise + slack || error <= 0.9 * leastEarlyError),
                    "On " + large + ", the exact value is " + brief(exact.getAsDouble()) + ", but it averages "
                            + brief(StatUtils.mean(early)) + " at " + small.size() + " samples and "
                            + brief(StatUtils.mean(late)) + " at " + large.size()
                            + ". The estimator or exactValue() is wrong.");
        }
    }

    /** Long runs are costly, so they are spent where there may be an exact value to compare with. */
    private static boolean hasAKnownDistribution(EstimatorCase tried) {
        return tried.factory().sampleTypes().stream()
                .anyMatch(type -> SampleGenerator.of(type).get(0).distribution().isPresent());
    }

    /** Returns whether it offers a standard error. Repeating numbers are left out: a quantile of them jumps. */
    static boolean statesItsError(EstimatorCase tried) {
        EstimatorCase small = tried.sized(SMALL);
        if (tried.generator().repeats() || standardError(small).isEmpty()) {
            return false;
        }
        List<EstimatorCase> runs = small.repeated(SMALL_RUNS);
        double claimed = Math.sqrt(runs.stream()
                .mapToDouble(run -> Math.pow(standardError(run).orElse(Double.POSITIVE_INFINITY), 2))
                .average()
                .orElseThrow());
        double seen = spread(small.estimates(SMALL_RUNS));
        CheckAbort.require(
                !(claimed < seen / 2 - SLACK * SLACK),
                "At " + small.size() + " samples of " + small + ", it gives a standard error of " + brief(claimed)
                        + ", but its estimates vary by " + brief(seen) + ". Verdicts would be too confident.");
        return true;
    }

    /** Returns the lower of the standard errors that it offers: the core may use either. */
    private static Optional<Double> standardError(EstimatorCase run) {
        Estimator estimator = run.create();
        Samples samples = run.draw();
        Optional<Accumulator> accumulator = estimator.accumulator();
        accumulator.ifPresent(running -> running.add(samples));
        Optional<double[]> influence = estimator.influence(samples);

        return Stream.of(accumulator.flatMap(Accumulator::uncertainty), influence.map(Uncertainty::ofInfluence))
                .flatMap(Optional::stream)
                .map(Uncertainty::standardError)
                .min(Double::compare);
    }

    static double spread(double[] values) {
        return Math.sqrt(StatUtils.variance(values));
    }

    static String brief(Interval interval) {
        return brief(interval.low()) + " to " + brief(interval.high());
    }

    static String brief(double value) {
        return String.format(Locale.ROOT, "%.4g", value);
    }
}
