package org.functionalbandits.risk;

import java.util.Optional;
import org.functionalbandits.api.Accumulator;
import org.functionalbandits.api.Context;
import org.functionalbandits.api.Uncertainty;

/** The mean gain over the standard deviation with n − 1. An infinite loss makes it −∞; else an infinite gain, +∞. */
final class SampleSharpeRatio implements VarianceEstimator {
    private final double gainSign;
    private final double rate;

    SampleSharpeRatio(Context context) {
        this.gainSign = context.costs() ? -1 : 1;
        this.rate = SharpeRatio.rate(context);
    }

    @Override
    public MomentInfluence influenceFunction(Moments moments) {
        return new MomentInfluence(gainSign, -ratio(moments) / 2);
    }

    private double ratio(Moments moments) {
        double gain = gainSign * moments.meanOfAll(-gainSign) - rate;
        return Double.isInfinite(gain) ? gain : SharpeRatio.of(gain, moments.deviation());
    }

    @Override
    public Accumulator start() {
        return new MomentAccumulator(Moments.toSixth()) {
            @Override
            public double estimate() {
                return ratio(moments);
            }

            @Override
            public Optional<Uncertainty> uncertainty() {
                double n = moments.count();
                double ratio = ratio(moments);
                if (n < 2) {
                    return Optional.of(Uncertainty.UNKNOWN);
                }
                if (moments.deviation() == 0 || Double.isInfinite(ratio)) {
                    // The next sample may be the first to differ, and then the ratio can be anything.
                    Uncertainty guess = Uncertainty.of(1 / Math.sqrt(n));
                    return Optional.of(moments.hasInfinite() ? guess : guess.withDegreesOfFreedom(0));
                }
                // This first-order bias comes from expanding mean / √variance.
                double bias =
                        (ratio * 3 * (moments.standardized(4) - 1) / 8 - gainSign * moments.standardized(3) / 2) / n;
                Uncertainty seen = influenceFunction(moments).uncertainty(moments);
                // Skew toward the gain lowers that standard error, most of all in a sample that has missed its long
                // tail and so overrates the ratio. Without an allowance, equal lognormal arms were decided in 12% of
                // simulated runs; docs/verdict.md has the rate with three times what the skew has taken off.
                double symmetric = Math.sqrt((1 + ratio * ratio * (moments.standardized(4) - 1) / 4) / n);
                return Optional.of(seen.withBias(Math.abs(bias) + 3 * Math.max(0, symmetric - seen.standardError())));
            }
        };
    }
}
