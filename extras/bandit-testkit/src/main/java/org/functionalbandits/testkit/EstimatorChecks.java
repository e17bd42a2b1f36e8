package org.functionalbandits.testkit;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.functionalbandits.api.Accumulator;
import org.functionalbandits.api.Estimator;
import org.functionalbandits.api.Samples;

/** What an estimator promises about any one set of samples. */
final class EstimatorChecks {
    /** Rounding may differ between a running sum and a single pass, but not by more than this share. */
    private static final double ROUNDING = 1e-9;

    private static final int MOST_COPIES = 4;

    private EstimatorChecks() {}

    /** Returns whether the estimate of the usual number of samples is finite. */
    static boolean givesANumber(EstimatorCase tried) {
        EstimatorCase usual = tried.sized(tried.size());
        Estimator estimator = usual.create();
        int fewest = estimator.minimumSamples();
        CheckAbort.require(fewest >= 1, "Its minimumSamples() is " + fewest + ". Make it at least 1.");
        for (int size : new int[] {fewest, fewest + 1, fewest + 2, usual.size()}) {
            usual.estimateOf(estimator, usual.generator().draw(size, size));
        }
        if (!estimator.needsDistinctSamples()) {
            CheckAbort.require(
                    !Double.isNaN(estimator.estimate(usual.draw().select(new int[fewest + 2]))),
                    "It gave NaN for samples that are all equal, as an arm's first few often are."
                            + " Return a number or an infinity.");
        }
        return Double.isFinite(usual.estimateOf(estimator, usual.draw()));
    }

    /** Returns whether it gives influence values. Their order is tried where the estimate does not depend on the order. */
    static boolean keepsInfluenceInOrder(EstimatorCase tried) {
        EstimatorCase usual = tried.sized(tried.size());
        Estimator estimator = usual.create();
        Samples samples = usual.draw();
        int n = samples.size();
        double[] forward = estimator.influence(samples).orElse(null);
        if (forward == null) {
            return false;
        }
        CheckAbort.require(
                forward.length == n,
                "It gave " + forward.length + " influence values for " + n + " samples. Give one each.");
        Samples reversed =
                samples.select(IntStream.range(0, n).map(i -> n - 1 - i).toArray());
        double estimate = estimator.estimate(samples);
        if (Double.isFinite(estimate) && agree(estimator.estimate(reversed), estimate)) {
            double[] backward = estimator.influence(reversed).orElseThrow();
            // Equal samples may trade their values, as when ranks break ties.
            for (int i = 0; i < n && !usual.generator().repeats(); i++) {
                CheckAbort.require(
                        Math.abs(forward[i] - backward[n - 1 - i])
                                <= Math.sqrt(ROUNDING) * Math.max(1, Math.abs(forward[i])),
                        "Of " + n + " samples of " + usual + ", that at index " + i + " has the influence " + forward[i]
                                + ", but " + backward[n - 1 - i]
                                + " once they are reversed. Give finite values, in the samples' order.");
            }
        }
        return true;
    }

    private static boolean agree(double one, double other) {
        return one == other
                || (Double.isFinite(other) && Math.abs(one - other) <= ROUNDING * Math.max(1, Math.abs(other)));
    }

    static void isDeterministic(EstimatorCase tried) {
        EstimatorCase usual = tried.sized(tried.size());
        Estimator shared = usual.create();
        List<Samples> sets = usual.repeated(8).stream().map(EstimatorCase::draw).toList();
        double[] fresh = sets.stream()
                .mapToDouble(samples -> usual.estimateOf(usual.create(), samples))
                .toArray();
        for (int i = 0; i < sets.size(); i++) {
            double again = shared.estimate(sets.get(i));
            CheckAbort.require(
                    Double.compare(again, fresh[i]) == 0,
                    "The same samples of " + usual + " gave " + fresh[i] + " and then " + again
                            + ". Keep no state between calls, and take randomness from context.seed().");
        }
        List<CompletableFuture<Boolean>> threads = IntStream.range(0, 4)
                .mapToObj(i -> CompletableFuture.supplyAsync(
                        () -> IntStream.range(0, 8)
                                .allMatch(unused -> Double.compare(shared.estimate(sets.get(i)), fresh[i]) == 0),
                        EstimatorChecks::startThread))
                .toList();
        String advice = " when several threads used it at once. Keep working arrays in local variables.";
        try {
            CheckAbort.require(threads.stream().allMatch(CompletableFuture::join), "Its estimates changed" + advice);
        } catch (CompletionException thrown) {
            throw CheckAbort.failure("It threw " + thrown.getCause() + advice);
        }
    }

    private static void startThread(Runnable work) {
        Thread thread = new Thread(work, "plugin-check-arm");
        thread.setDaemon(true);
        thread.start();
    }

    static void leavesItsInputAlone(EstimatorCase tried) {
        EstimatorCase usual = tried.sized(tried.size());
        Estimator estimator = usual.create();
        Samples samples = usual.draw();
        long[] counts = counts(samples.size());
        estimator.estimate(samples);
        var unused = estimator.influence(samples);
        estimator.accumulator().ifPresent(accumulator -> {
            accumulator.add(samples);
            if (!estimator.needsDistinctSamples()) {
                accumulator.addCounted(samples, counts);
            }
        });
        CheckAbort.require(
                Arrays.equals(values(samples), values(usual.draw())) && Arrays.equals(counts, counts(counts.length)),
                "It changed the samples or the counts that it was given, which others read too. Work on a copy.");
    }

    /** Returns whether it has an accumulator. */
    static boolean streamsAsItEstimates(EstimatorCase tried) {
        EstimatorCase usual = tried.sized(tried.size() * 2);
        Estimator estimator = usual.create();
        if (estimator.accumulator().isEmpty()) {
            return false;
        }
        Samples samples = usual.draw();
        for (int step : new int[] {samples.size(), 37, 1}) {
            Accumulator accumulator = estimator.accumulator().orElseThrow();
            List<Boolean> offered = offers(accumulator);
            int nextLook = estimator.minimumSamples();
            for (int seen = 0; seen < samples.size(); ) {
                int end = Math.min(samples.size(), seen + step);
                addThenOverwrite(samples.slice(seen, end), accumulator);
                seen = end;
                if (seen >= nextLook || seen == samples.size()) {
                    String how = seen + " samples of " + usual + ", added " + step + " at a time";
                    requireAgreement(accumulator, estimator, samples.slice(0, seen), how);
                    nextLook = seen * 2;
                }
            }
            CheckAbort.require(
                    offered.equals(offers(accumulator)),
                    "Its accumulator offers an uncertainty or bounds only some of the time. While there are too few"
                            + " samples, return Uncertainty.UNKNOWN or Interval.UNBOUNDED.");
        }
        if (!estimator.needsDistinctSamples()) {
            long[] counts = counts(samples.size());
            int[] copies = IntStream.range(0, counts.length)
                    .flatMap(i -> IntStream.generate(() -> i).limit(counts[i]))
                    .toArray();
            Accumulator accumulator = estimator.accumulator().orElseThrow();
            accumulator.addCounted(samples, counts);
            requireAgreement(accumulator, estimator, samples.select(copies), "counted samples of " + usual);
        }
        return true;
    }

    private static void requireAgreement(Accumulator accumulator, Estimator estimator, Samples samples, String how) {
        double streamed = accumulator.estimate();
        double direct = estimator.estimate(samples);
        CheckAbort.require(
                agree(streamed, direct),
                "For " + how + ", the accumulator gave " + streamed + " and estimate() gave " + direct
                        + ". Each accumulator must start empty, take every sample, and copy those that it keeps.");
    }

    /** Adds samples from an array that is overwritten afterwards, as the engine's is. */
    private static void addThenOverwrite(Samples samples, Accumulator accumulator) {
        if (samples.type().isPair()) {
            accumulator.add(samples);
            return;
        }
        double[] lent = samples.toArray();
        accumulator.add(Samples.view(samples.type(), samples.dimension(), lent, samples.size()));
        Arrays.fill(lent, 0);
    }

    private static List<Boolean> offers(Accumulator accumulator) {
        return List.of(
                accumulator.uncertainty().isPresent(),
                accumulator.confidenceSequence(0.05).isPresent(),
                accumulator.confidenceInterval(0.05).isPresent());
    }

    private static long[] counts(int size) {
        return IntStream.range(0, size).mapToLong(i -> i % (MOST_COPIES + 1)).toArray();
    }

    private static double[] values(Samples samples) {
        return samples.type().isPair()
                ? DoubleStream.concat(Arrays.stream(values(samples.first())), Arrays.stream(values(samples.second())))
                        .toArray()
                : samples.toArray();
    }
}
