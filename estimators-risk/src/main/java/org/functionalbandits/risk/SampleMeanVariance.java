package org.functionalbandits.risk;

import java.util.List;
import java.util.Optional;
import org.functionalbandits.api.Accumulator;
import org.functionalbandits.api.Context;
import org.functionalbandits.api.Interval;
import org.functionalbandits.api.Uncertainty;

/**
 * The mean loss plus λ times the variance with n − 1. An infinite loss makes it +∞; an infinite gain gives the limit,
 * in which the variance outgrows the mean.
 */
final class SampleMeanVariance implements VarianceEstimator {
    private final double lambda;
    private final double lossSign;
    private final Optional<Interval> range;

    SampleMeanVariance(Context context) {
        this.lambda = context.functional().number("lambda");
        this.lossSign = context.costs() ? 1 : -1;
        this.range = context.range();
    }

    @Override
    public MomentInfluence influenceFunction(Moments moments) {
        double deviation = moments.deviation();
        return new MomentInfluence(lossSign * deviation, lambda * deviation * deviation);
    }

    @Override
    public Accumulator start() {
        return new RunningMeanVariance();
    }

    private final class RunningMeanVariance extends MomentAccumulator implements ExactAccumulator {
        RunningMeanVariance() {
            super(Moments.toSixth());
        }

        @Override
        public double estimate() {
            if (moments.hasInfinite()) {
                return moments.hasInfinite(lossSign) || lambda > 0
                        ? Double.POSITIVE_INFINITY
                        : Double.NEGATIVE_INFINITY;
            }
            double deviation = moments.deviation();
            return lossSign * moments.mean() + (lambda == 0 ? 0 : lambda * deviation * deviation);
        }

        @Override
        public Optional<Uncertainty> uncertainty() {
            return Optional.of(influenceFunction(moments).uncertaintyWithHeavyTails(moments));
        }

        @Override
        public List<String> warnings() {
            return moments.hasInfinite() || lambda == 0 ? super.warnings() : TailWarnings.ofHeavyTails(moments);
        }

        @Override
        public Optional<Interval> interval(CoverageLevel coverage) {
            return range.map(known -> intervalWithin(known, coverage));
        }

        /** Each end rests on three bounds: both ends for the mean, and one for the variance. */
        private Interval intervalWithin(Interval known, CoverageLevel coverage) {
            CoverageLevel each = coverage.sharedBy(3);
            double width = known.width();
            Interval mean = BoundedMean.interval(moments, known, each);
            Interval variance = moments.count() < 2 || moments.hasInfinite() || width == 0
                    ? new Interval(0, 0.25)
                    : variance(mean, width, each);
            double least = lambda * variance.low() * width * width;
            double most = lambda * variance.high() * width * width;
            double low = Math.min(lossSign * mean.low(), lossSign * mean.high()) + Math.min(least, most);
            double high = Math.max(lossSign * mean.low(), lossSign * mean.high()) + Math.max(least, most);
            // With n − 1, the variance of a few samples can exceed any that the range allows.
            return moments.count() < 2
                    ? new Interval(low, high)
                    : new Interval(Math.min(low, estimate()), Math.max(high, estimate()));
        }

        /**
         * Bounds the variance, in squared widths, as the mean of (x − μ)². The sample mean and variance of those
         * squares are convex in the unknown μ, so they are largest at an end of its interval.
         */
        private Interval variance(Interval mean, double width, CoverageLevel coverage) {
            double n = moments.count();
            double spread = Math.min(0.25, moments.spread(width));
            double below = (moments.mean() - mean.low()) / width;
            double above = (moments.mean() - mean.high()) / width;
            double noise = Math.max(varianceOfSquares(spread, below), varianceOfSquares(spread, above));
            double most = Math.min(1, spread + Math.max(below * below, above * above));
            return new Interval(
                    spread - BoundedMean.excess(n, spread, noise, coverage),
                    Math.min(0.25, most + BoundedMean.excess(n, 1 - most, noise, coverage)));
        }

        private double varianceOfSquares(double spread, double offset) {
            return Math.max(
                    0,
                    spread
                            * (spread * (moments.standardized(4) - 1)
                                    + 4 * offset * (Math.sqrt(spread) * moments.standardized(3) + offset)));
        }
    }
}
