package org.functionalbandits.risk;

import java.util.Optional;
import org.functionalbandits.api.Samples;

/** An estimator of a smooth function of the mean and the variance. The variance has n − 1, so it needs two samples. */
interface VarianceEstimator extends StreamingEstimator {
    MomentInfluence influenceFunction(Moments moments);

    @Override
    default int minimumSamples() {
        return 2;
    }

    @Override
    default Optional<double[]> influence(Samples samples) {
        Moments moments = Moments.toThird();
        moments.add(samples);
        return Optional.of(influenceFunction(moments).of(samples, moments));
    }
}
