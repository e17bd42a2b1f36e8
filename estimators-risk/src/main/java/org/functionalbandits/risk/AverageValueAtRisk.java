package org.functionalbandits.risk;

import java.util.List;
import java.util.OptionalDouble;
import org.functionalbandits.api.Context;
import org.functionalbandits.api.Declaration;
import org.functionalbandits.api.Distribution;
import org.functionalbandits.api.EstimatorFactory;

/** The mean loss over the worst share of outcomes. */
final class AverageValueAtRisk implements TailRisk {
    static final String ID = "avar";

    @Override
    public Declaration declaration() {
        return TailRisk.declare(ID, "the average loss over the worst outcomes")
                .withAliases("cvar", "expected-shortfall");
    }

    @Override
    public List<EstimatorFactory> estimators() {
        return StreamingEstimator.onlyEstimator(ID, "the average of the worst samples", TailAverage::new);
    }

    @Override
    public OptionalDouble exactValue(Context context, Distribution distribution) {
        return WeightedTail.exactValue(context, distribution);
    }
}
