package org.functionalbandits.risk;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.functionalbandits.api.Arguments;
import org.functionalbandits.api.Context;
import org.functionalbandits.api.Declaration;
import org.functionalbandits.api.Direction;
import org.functionalbandits.api.Distribution;
import org.functionalbandits.api.EstimatorFactory;
import org.functionalbandits.api.Functional;
import org.functionalbandits.api.InputException;
import org.functionalbandits.api.Interval;

/** The square root of the variance. */
final class StandardDeviation implements Functional {
    static final String ID = "standard-deviation";

    @Override
    public Declaration declaration() {
        return Declaration.of(ID, "how far samples typically lie from their average")
                .withAliases("volatility");
    }

    @Override
    public List<EstimatorFactory> estimators() {
        return StreamingEstimator.onlyEstimator(
                ID, "the n-1 standard deviation", context -> new SampleStandardDeviation());
    }

    @Override
    public OptionalDouble exactValue(Context context, Distribution distribution) {
        return ExactValues.known(Math.sqrt(ExactValues.variance(distribution)));
    }

    @Override
    public Direction direction(boolean costs) {
        return Direction.LOWEST;
    }

    @Override
    public Interval possibleValues(Context context) {
        return new Interval(0, Double.POSITIVE_INFINITY);
    }

    @Override
    public String unit(Context context, String sampleUnit) {
        return sampleUnit;
    }

    @Override
    public Optional<Arguments> expand(String shorthand) {
        if (shorthand.matches("(?i)var(:.*)?")) {
            throw new InputException(
                    "'var' could mean the value at risk or the variance. Write value-at-risk for the first,"
                            + " or standard-deviation, which ranks arms as the variance does.");
        }
        if (shorthand.equalsIgnoreCase("variance")) {
            throw new InputException(
                    "There is no functional 'variance'. Write standard-deviation, which ranks arms as the variance does.");
        }
        return Optional.empty();
    }
}
