package org.functionalbandits.risk;

import java.util.List;
import java.util.Optional;
import org.functionalbandits.api.Accumulator;
import org.functionalbandits.api.Uncertainty;

/** The standard deviation with n − 1, which needs two samples. An infinite sample makes it +∞. */
final class SampleStandardDeviation implements VarianceEstimator {
    @Override
    public MomentInfluence influenceFunction(Moments moments) {
        return new MomentInfluence(0, moments.deviation() / 2);
    }

    @Override
    public Accumulator start() {
        return new MomentAccumulator(Moments.toSixth()) {
            @Override
            public double estimate() {
                return moments.hasInfinite() ? Double.POSITIVE_INFINITY : moments.deviation();
            }

            @Override
            public Optional<Uncertainty> uncertainty() {
                return Optional.of(influenceFunction(moments).uncertaintyWithHeavyTails(moments));
            }

            @Override
            public List<String> warnings() {
                return moments.hasInfinite() ? super.warnings() : TailWarnings.ofHeavyTails(moments);
            }
        };
    }
}
