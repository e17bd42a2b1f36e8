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

/** The expected gain over a rate, for each unit of standard deviation. */
final class SharpeRatio implements Functional {
    private static final String ID = "sharpe";

    /** It has no default, so that the spec without a rate is just {@code sharpe}, as journals record it. */
    static final Parameter RATE = Parameter.number(
                    "rate", "the gain to beat in each sample, such as a risk-free return; 0 if left out")
            .optional();

    static double rate(Context context) {
        return context.functional().has("rate") ? context.functional().number("rate") : 0;
    }

    /** Returns the ratio. With no spread it is infinite with the sign of the gain, or 0. */
    static double of(double gain, double deviation) {
        return gain == 0 ? 0 : gain / deviation;
    }

    @Override
    public Declaration declaration() {
        return Declaration.of(ID, "the average gain over the standard deviation", RATE);
    }

    @Override
    public List<EstimatorFactory> estimators() {
        return StreamingEstimator.onlyEstimator(
                ID, "the sample mean over the n-1 standard deviation", SampleSharpeRatio::new);
    }

    @Override
    public Direction direction(boolean costs) {
        return Direction.HIGHEST;
    }

    @Override
    public OptionalDouble exactValue(Context context, Distribution distribution) {
        double gain = (context.costs() ? -1 : 1) * ExactValues.mean(distribution) - rate(context);
        return ExactValues.known(of(gain, Math.sqrt(ExactValues.variance(distribution))) + 0.0);
    }
}
