package org.functionalbandits.risk;

import java.util.List;
import org.functionalbandits.api.Interval;

/**
 * Exact bounds on a mixture of average values at risk, for gains in a known range.
 *
 * <p>At the true quantile q, the risk is −q + E(q − x)⁺ / λ: a mean, which {@link BoundedMean} bounds. That q is
 * unknown, but {@link QuantileRanks} bounds it. As q varies, the sample value of that expression is convex and least at
 * the estimate, and the variance of (q − x)⁺ only grows.
 */
final class TailIntervals {
    private final List<WeightedTail> tails;
    private final List<QuantileRanks> ranks;
    private final Interval range;

    TailIntervals(List<WeightedTail> tails, Interval range) {
        this.tails = tails;
        this.ranks = tails.stream().map(tail -> new QuantileRanks(tail.share())).toList();
        this.range = range;
    }

    Interval of(RankedSamples gains, CoverageLevel coverage) {
        if (gains.count() == 0 || range.width() == 0) {
            return RankedSamples.signed(-1, range);
        }
        double low = 0;
        double high = 0;
        for (int i = 0; i < tails.size(); i++) {
            // Each end rests on both ends for the quantile and one for the mean.
            Interval part = of(gains, tails.get(i), ranks.get(i), coverage.sharedBy(3 * tails.size()));
            low += tails.get(i).weight() * part.low();
            high += tails.get(i).weight() * part.high();
        }
        return new Interval(low, high);
    }

    private Interval of(RankedSamples gains, WeightedTail tail, QuantileRanks bounds, CoverageLevel coverage) {
        long n = gains.count();
        long from = bounds.lower(n, coverage);
        long to = bounds.upper(n, coverage);
        Edge lowest = edge(gains, tail, from);
        Edge highest = edge(gains, tail, to);
        double relative = highest.deviation / range.width();
        double margin = range.width()
                / tail.share()
                * BoundedMean.excessByVariance((double) n, relative * relative, -Math.log(coverage.alpha()));
        double low = Math.max(-highest.gain, edge(gains, tail, tail.level().rank(n)).risk - margin);
        double high = Math.min(-range.low(), Math.max(lowest.risk, highest.risk) + margin);
        return new Interval(Math.min(low, high) + 0.0, high + 0.0);
    }

    /** A candidate for q, the sample value of the risk there, and the standard deviation of (q − x)⁺. */
    private record Edge(double gain, double risk, double deviation) {}

    private Edge edge(RankedSamples gains, WeightedTail tail, long rank) {
        long n = gains.count();
        double gain = rank < 1 ? range.low() : rank > n ? range.high() : gains.at(rank);
        ShortfallFunction.Summary shortfall =
                ShortfallFunction.below(gain, 1).over(gains, Math.max(1, Math.min(n, rank)));
        return new Edge(gain, shortfall.mean() / tail.share() - gain, shortfall.deviation());
    }
}
