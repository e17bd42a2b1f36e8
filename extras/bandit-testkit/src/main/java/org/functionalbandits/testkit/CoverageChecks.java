package org.functionalbandits.testkit;

import static org.functionalbandits.testkit.AccuracyChecks.brief;

import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.functionalbandits.api.Accumulator;
import org.functionalbandits.api.Estimator;
import org.functionalbandits.api.Interval;
import org.functionalbandits.api.Samples;

/** Tries an accumulator's exact bounds, which make a verdict finite-sample. */
final class CoverageChecks {
    /** A large risk gives many misses in few runs. */
    private static final double ALPHA = 0.1;

    /** A sequence is looked at after each sample at first, and then each time the samples grow by a twentieth. */
    private static final int[] LOOKS =
            IntStream.iterate(1, n -> n <= 4000, n -> n + 1 + n / 20).toArray();

    private static final int[] FIXED_SIZES = {5, 40, 400};

    /** After each block of runs, bounds that miss clearly less often than they may are passed, which saves most runs. */
    private static final int BLOCK = 30;

    private static final double CLEARLY_LESS = 0.7;
    private static final int MOST_RUNS = 900;

    private CoverageChecks() {}

    /** Returns whether it offers exact bounds. */
    static boolean coversTheTruth(EstimatorCase tried) {
        Accumulator empty = tried.create().accumulator().orElse(null);
        if (empty == null
                || (empty.confidenceSequence(ALPHA).isEmpty()
                        && empty.confidenceInterval(ALPHA).isEmpty())) {
            return false;
        }
        Interval truth = tried.truth();
        if (empty.confidenceSequence(ALPHA).isPresent()) {
            simulate(tried, truth, LOOKS, "confidenceSequence", running -> running.confidenceSequence(ALPHA));
        }
        for (int size : FIXED_SIZES) {
            simulate(
                    tried, truth, new int[] {size}, "confidenceInterval", running -> running.confidenceInterval(ALPHA));
        }
        return true;
    }

    private static void simulate(
            EstimatorCase tried,
            Interval truth,
            int[] looks,
            String method,
            Function<Accumulator, Optional<Interval>> bounds) {
        EstimatorCase sized = tried.sized(looks[looks.length - 1]);
        Estimator estimator = sized.create();
        int[] misses = new int[2];
        int runs = 0;
        for (EstimatorCase run : sized.repeated(MOST_RUNS)) {
            runs++;
            Samples samples = run.draw();
            Accumulator running = estimator.accumulator().orElseThrow();
            boolean[] missed = new boolean[2];
            for (int look = 0; look < looks.length; look++) {
                running.add(samples.slice(look == 0 ? 0 : looks[look - 1], looks[look]));
                Interval interval = looks[look] < estimator.minimumSamples()
                        ? Interval.UNBOUNDED
                        : bounds.apply(running).orElse(Interval.UNBOUNDED);
                int end = interval.low() > truth.high() ? 0 : interval.high() < truth.low() ? 1 : -1;
                if (end >= 0 && !missed[end]) {
                    missed[end] = true;
                    if (BinomialTail.isTooMany(++misses[end], runs, ALPHA)) {
                        throw CheckAbort.failure("On " + tried + ", the " + (end == 0 ? "lower" : "upper") + " end of "
                                + method + "(" + ALPHA
                                + ") missed the true value, " + brief((truth.low() + truth.high()) / 2) + ", in "
                                + misses[end] + " of " + runs
                                + " runs. In the last, it was " + brief(interval) + " after " + looks[look]
                                + " samples. Widen it, or offer uncertainty() in its place.");
                    }
                }
            }
            if (runs % BLOCK == 0 && Math.max(misses[0], misses[1]) <= CLEARLY_LESS * ALPHA * runs) {
                return;
            }
        }
    }
}
