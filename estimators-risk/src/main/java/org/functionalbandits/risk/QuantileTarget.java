package org.functionalbandits.risk;

import java.util.OptionalDouble;
import org.functionalbandits.api.Context;
import org.functionalbandits.api.Distribution;

/**
 * The quantile that a functional asks for: {@code resultSign} times the quantile at {@code level} of
 * {@code sampleSign} times the samples.
 */
record QuantileTarget(QuantileLevel level, double sampleSign, double resultSign) {
    static QuantileTarget of(Context context) {
        return context.functional().id().equals(Quantile.ID)
                ? new QuantileTarget(new QuantileLevel(context.functional().decimal("p")), 1, 1)
                : new QuantileTarget(
                        new QuantileLevel(context.functional().decimal("tail")), context.costs() ? -1 : 1, -1);
    }

    OptionalDouble exactValue(Distribution distribution) {
        return ExactValues.known(resultSign * ExactValues.quantile(distribution, sampleSign, level.value()) + 0.0);
    }
}
