package org.functionalbandits.risk;

import java.util.List;
import java.util.OptionalDouble;
import org.functionalbandits.api.Context;
import org.functionalbandits.api.Declaration;
import org.functionalbandits.api.Distribution;
import org.functionalbandits.api.EstimatorFactory;
import org.functionalbandits.api.Functional;
import org.functionalbandits.api.Interval;

/** The exponential of the expected logarithm of positive samples. */
final class GeometricMean implements Functional {
    static final String ID = "geometric-mean";

    @Override
    public Declaration declaration() {
        return Declaration.of(ID, "the average of ratios or growth factors; for positive samples");
    }

    @Override
    public List<EstimatorFactory> estimators() {
        return StreamingEstimator.onlyEstimator(
                ID, "the n-th root of the product", context -> new SampleGeometricMean());
    }

    @Override
    public OptionalDouble exactValue(Context context, Distribution distribution) {
        return ExactValues.known(Math.exp(ExactValues.meanLogarithm(distribution)));
    }

    @Override
    public Interval possibleValues(Context context) {
        return new Interval(0, Double.POSITIVE_INFINITY);
    }

    @Override
    public String unit(Context context, String sampleUnit) {
        return sampleUnit;
    }
}
