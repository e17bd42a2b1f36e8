package org.functionalbandits.risk;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.functionalbandits.api.Accumulator;
import org.functionalbandits.api.Context;
import org.functionalbandits.api.Interval;
import org.functionalbandits.api.Samples;
import org.functionalbandits.api.Uncertainty;

/**
 * The paper's estimator of the average value at risk, and mixtures of it. With q = X(⌈λn⌉) of the gains, it is
 * −q + Σ(q − x)⁺ / (λn): the paper's Riemann sum, rearranged so that a constant arm gives exactly its constant. An
 * infinite loss makes it +∞.
 */
final class TailAverage implements StreamingEstimator {
    /** As a rule of thumb, the standard error looks at this many of the worst samples, however thin the tail. */
    private static final int LEAST_FOR_SPREAD = 3;

    private final List<WeightedTail> tails;
    private final double gainSign;
    private final Optional<TailIntervals> intervals;

    TailAverage(Context context) {
        this.tails = WeightedTail.of(context);
        this.gainSign = context.costs() ? -1 : 1;
        this.intervals = context.range().map(range -> new TailIntervals(tails, RankedSamples.signed(gainSign, range)));
    }

    @Override
    public Accumulator start() {
        return new RunningTail();
    }

    @Override
    public Optional<double[]> influence(Samples samples) {
        double[] influence = new double[samples.size()];
        RunningTail running = new RunningTail();
        running.add(samples);
        if (samples.size() >= 2 && Double.isFinite(running.estimate())) {
            ShortfallFunction shortfall = running.influenceFunction();
            Arrays.setAll(influence, i -> shortfall.at(gainSign * samples.number(i)));
            double mean = Arrays.stream(influence).sum() / influence.length;
            Arrays.setAll(influence, i -> influence[i] - mean);
        }
        return Optional.of(influence);
    }

    /** Its ranked samples are the gains. */
    private final class RunningTail extends RankAccumulator {
        RunningTail() {
            super(new RankedSamples(gainSign, 0, tails.get(tails.size() - 1).share()));
        }

        @Override
        double computeEstimate() {
            return samples.at(1) == Double.NEGATIVE_INFINITY ? Double.POSITIVE_INFINITY : mixture();
        }

        private double mixture() {
            double first = risk(tails.get(0));
            double mixture = first;
            for (WeightedTail tail : tails.subList(1, tails.size())) {
                double risk = risk(tail);
                mixture = Double.isInfinite(risk) ? risk : mixture + tail.weight() * (risk - first);
            }
            return mixture;
        }

        private double risk(WeightedTail tail) {
            long rank = tail.level().rank(samples.count());
            double edge = samples.at(rank);
            return edge == Double.POSITIVE_INFINITY
                    ? -edge
                    : ShortfallFunction.below(edge, 1 / tail.share())
                                    .over(samples, rank)
                                    .mean()
                            - edge;
        }

        @Override
        Uncertainty computeUncertainty() {
            if (Double.isInfinite(estimate())) {
                return Uncertainty.of(0);
            }
            double n = (double) samples.count();
            ShortfallFunction.Summary summary =
                    influenceFunction().over(samples, edgeRank(tails.get(tails.size() - 1)));
            double inTail = tails.get(0).share() * n;
            // The estimate is too hopeful by (1 − λ) / (2n · density). In an exponential tail, that is this.
            double bias = (1 - tails.get(0).share()) * summary.mean() / (2 * Math.max(1, inTail));
            return Uncertainty.of(summary.deviation() / Math.sqrt(n - 1))
                    .withSkewness(summary.skewness() / Math.sqrt(n))
                    .withBias(bias)
                    .withDegreesOfFreedom(Math.max(0, inTail - 1));
        }

        /** Measures from the first sample outside each tail, so that all the samples inside it count. */
        ShortfallFunction influenceFunction() {
            double[] edges = new double[tails.size()];
            double[] slopes = new double[tails.size()];
            for (int i = 0; i < edges.length; i++) {
                WeightedTail tail = tails.get(i);
                long rank = edgeRank(tail);
                edges[i] = samples.at(rank);
                slopes[i] = tail.weight() / Math.max(tail.share(), (double) (rank - 1) / (double) samples.count());
            }
            return new ShortfallFunction(edges, slopes);
        }

        private long edgeRank(WeightedTail tail) {
            long n = samples.count();
            long rank = Math.min(n, Math.max(LEAST_FOR_SPREAD, tail.level().floor(n)) + 1);
            while (rank > 1 && samples.at(rank) == Double.POSITIVE_INFINITY) {
                rank--;
            }
            return rank;
        }

        @Override
        Optional<Interval> computeInterval(CoverageLevel coverage) {
            // Rounding in a mixture must not leave the estimate just outside an end at the range's edge.
            return intervals
                    .map(known -> known.of(samples, coverage))
                    .map(bounds -> samples.count() == 0
                            ? bounds
                            : new Interval(Math.min(bounds.low(), estimate()), Math.max(bounds.high(), estimate())));
        }

        @Override
        public List<String> warnings() {
            return TailWarnings.ofThinTail(tails.get(0).share(), samples.count());
        }
    }
}
