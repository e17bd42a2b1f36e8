package org.functionalbandits.risk;

import java.util.List;
import java.util.OptionalDouble;
import org.functionalbandits.api.Context;
import org.functionalbandits.api.Declaration;
import org.functionalbandits.api.Distribution;
import org.functionalbandits.api.EstimatorFactory;
import org.functionalbandits.api.Functional;

/** The expected value. */
final class Mean implements Functional {
    static final String ID = "mean";

    @Override
    public Declaration declaration() {
        return Declaration.of(ID, "the average");
    }

    @Override
    public List<EstimatorFactory> estimators() {
        return StreamingEstimator.onlyEstimator(ID, "the sample mean", SampleMean::new);
    }

    @Override
    public OptionalDouble exactValue(Context context, Distribution distribution) {
        return ExactValues.known(ExactValues.mean(distribution));
    }

    @Override
    public String unit(Context context, String sampleUnit) {
        return sampleUnit;
    }
}
