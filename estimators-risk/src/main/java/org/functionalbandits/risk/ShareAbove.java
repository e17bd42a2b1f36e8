package org.functionalbandits.risk;

import java.util.List;
import java.util.OptionalDouble;
import org.functionalbandits.api.Context;
import org.functionalbandits.api.Declaration;
import org.functionalbandits.api.Distribution;
import org.functionalbandits.api.EstimatorFactory;
import org.functionalbandits.api.Functional;
import org.functionalbandits.api.Interval;
import org.functionalbandits.api.Parameter;

/** The chance that a sample exceeds a limit. */
final class ShareAbove implements Functional {
    static final String ID = "share-above";

    @Override
    public Declaration declaration() {
        return Declaration.of(
                ID,
                "the share of samples above a limit",
                Parameter.number("limit", "the value to exceed, in the samples' unit")
                        .withExample("0.5"));
    }

    @Override
    public List<EstimatorFactory> estimators() {
        return StreamingEstimator.onlyEstimator(ID, "the share among the samples", SampleShareAbove::new);
    }

    @Override
    public OptionalDouble exactValue(Context context, Distribution distribution) {
        return ExactValues.known(
                ExactValues.shareBelow(distribution, -1, -context.functional().number("limit")));
    }

    @Override
    public Interval possibleValues(Context context) {
        return new Interval(0, 1);
    }
}
