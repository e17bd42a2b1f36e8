package org.functionalbandits.risk;

import java.util.List;
import java.util.OptionalDouble;
import org.functionalbandits.api.Context;
import org.functionalbandits.api.Declaration;
import org.functionalbandits.api.Distribution;
import org.functionalbandits.api.EstimatorFactory;

/** The loss at the edge of the worst share of outcomes. */
final class ValueAtRisk implements TailRisk {
    static final String ID = "value-at-risk";

    @Override
    public Declaration declaration() {
        return TailRisk.declare(ID, "the loss that only the worst outcomes exceed");
    }

    @Override
    public List<EstimatorFactory> estimators() {
        return QuantileEstimator.all(ID);
    }

    @Override
    public OptionalDouble exactValue(Context context, Distribution distribution) {
        return QuantileTarget.of(context).exactValue(distribution);
    }
}
