package org.functionalbandits.risk;

import java.util.List;
import java.util.OptionalDouble;
import org.functionalbandits.api.Context;
import org.functionalbandits.api.Declaration;
import org.functionalbandits.api.Direction;
import org.functionalbandits.api.Distribution;
import org.functionalbandits.api.EstimatorFactory;
import org.functionalbandits.api.Functional;

/** The expected gain over a rate, for each unit of shortfall below that rate. */
final class SortinoRatio implements Functional {
    static final String ID = "sortino";

    @Override
    public Declaration declaration() {
        return Declaration.of(
                ID, "the average gain over a rate, for each unit of downside", SharpeRatio.RATE.withExample("0.5"));
    }

    @Override
    public List<EstimatorFactory> estimators() {
        return StreamingEstimator.onlyEstimator(
                ID, "the sample mean less the rate, over the root mean square shortfall", SampleSortinoRatio::new);
    }

    @Override
    public OptionalDouble exactValue(Context context, Distribution distribution) {
        double sign = context.costs() ? -1 : 1;
        double rate = SharpeRatio.rate(context);
        double downside = Math.sqrt(ExactValues.squaredShortfall(distribution, sign, rate));
        return ExactValues.known(SharpeRatio.of(sign * ExactValues.mean(distribution) - rate, downside) + 0.0);
    }

    @Override
    public Direction direction(boolean costs) {
        return Direction.HIGHEST;
    }
}
