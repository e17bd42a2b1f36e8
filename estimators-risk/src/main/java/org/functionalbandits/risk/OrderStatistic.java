package org.functionalbandits.risk;

import org.functionalbandits.api.Context;
import org.functionalbandits.api.Declaration;

/** The paper's estimator of a quantile: X(max(1, ⌈pn⌉)). It is always one of the samples. */
final class OrderStatistic extends QuantileEstimator {
    static final Declaration DECLARATION = Declaration.of("order-statistic", "the sample at that rank, rounded up");

    OrderStatistic(Context context) {
        super(context);
    }

    @Override
    double quantile(RankedSamples samples) {
        return samples.at(target.level().rank(samples.count()));
    }
}
