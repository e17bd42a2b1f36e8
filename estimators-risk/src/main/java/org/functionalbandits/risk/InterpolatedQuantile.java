package org.functionalbandits.risk;

import org.functionalbandits.api.Context;
import org.functionalbandits.api.Declaration;
import org.functionalbandits.api.Parameter;

/**
 * A quantile between two neighbouring samples, at the rank (n + 1)p for Hyndman and Fan's type 6, or (n − 1)p + 1 for
 * their type 7. Strictly between a finite sample and an infinite one it is infinite.
 */
final class InterpolatedQuantile extends QuantileEstimator {
    static final Declaration DECLARATION = Declaration.of(
            "interpolated",
            "between the two nearest samples",
            Parameter.choice("type", "7 as in NumPy and R, or 6 as in JMH and JMeter", "6", "7")
                    .withDefault("7"));

    private final boolean typeSix;

    InterpolatedQuantile(Context context) {
        super(context);
        this.typeSix = context.estimator().integer("type") == 6;
    }

    @Override
    double quantile(RankedSamples samples) {
        long n = samples.count();
        long steps = typeSix ? n + 1 : n - 1;
        long rank = target.level().floor(steps) + (typeSix ? 0 : 1);
        double fraction = target.level().fraction(steps);
        if (rank < 1 || rank >= n || fraction == 0) {
            return samples.at(Math.max(1, Math.min(n, rank)));
        }
        double low = samples.at(rank);
        double high = samples.at(rank + 1);
        if (Double.isInfinite(low) && Double.isInfinite(high)) {
            return fraction < 0.5 ? low : high;
        }
        return Double.isFinite(high - low) ? low + fraction * (high - low) : (1 - fraction) * low + fraction * high;
    }
}
