package org.functionalbandits.risk;

import java.util.List;
import java.util.OptionalDouble;
import org.functionalbandits.api.Context;
import org.functionalbandits.api.Declaration;
import org.functionalbandits.api.Direction;
import org.functionalbandits.api.Distribution;
import org.functionalbandits.api.EstimatorFactory;
import org.functionalbandits.api.Functional;
import org.functionalbandits.api.Parameter;

/** Markowitz's risk: the expected loss plus λ times the variance. */
final class MeanVariance implements Functional {
    static final String ID = "mean-variance";

    @Override
    public Declaration declaration() {
        return Declaration.of(
                ID,
                "the average loss plus lambda times the variance",
                Parameter.number("lambda", "the price of a unit of variance").withDefault("1"));
    }

    @Override
    public List<EstimatorFactory> estimators() {
        return StreamingEstimator.onlyEstimator(ID, "the sample mean and the n-1 variance", SampleMeanVariance::new);
    }

    @Override
    public Direction direction(boolean costs) {
        return Direction.LOWEST;
    }

    @Override
    public OptionalDouble exactValue(Context context, Distribution distribution) {
        double lambda = context.functional().number("lambda");
        double loss = (context.costs() ? 1 : -1) * ExactValues.mean(distribution);
        double penalty = lambda == 0 ? 0 : lambda * ExactValues.variance(distribution);
        return ExactValues.known(Double.isInfinite(penalty) ? penalty : loss + penalty);
    }

    @Override
    public String unit(Context context, String sampleUnit) {
        return sampleUnit;
    }

    @Override
    public List<String> warnings(Context context) {
        return context.functional().number("lambda") < 0
                ? List.of("A negative lambda rewards variance. Give a positive one to avoid risk.")
                : List.of();
    }
}
