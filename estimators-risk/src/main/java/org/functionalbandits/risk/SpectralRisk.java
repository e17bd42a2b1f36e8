package org.functionalbandits.risk;

import java.math.BigDecimal;
import java.util.List;
import java.util.OptionalDouble;
import org.functionalbandits.api.Arguments;
import org.functionalbandits.api.Context;
import org.functionalbandits.api.Declaration;
import org.functionalbandits.api.Distribution;
import org.functionalbandits.api.EstimatorFactory;
import org.functionalbandits.api.InputException;
import org.functionalbandits.api.Parameter;

/** A weighted mean of average values at risk over several tails. */
final class SpectralRisk implements TailRisk {
    static final String ID = "spectral";
    /** This lets thirds be written as 0.333333. */
    private static final double WEIGHT_TOLERANCE = 1e-5;

    @Override
    public Declaration declaration() {
        return Declaration.of(
                ID,
                "a weighted mixture of avar over several tails",
                Parameter.numbers("tails", "the shares of worst outcomes")
                        .above(0)
                        .atMost(1)
                        .withExample("0.01/0.05"),
                Parameter.numbers("weights", "one for each tail, adding up to 1; equal if left out")
                        .atLeast(0)
                        .optional()
                        .withExample("0.5/0.5"));
    }

    @Override
    public List<EstimatorFactory> estimators() {
        return StreamingEstimator.onlyEstimator(ID, "a weighted average of the worst samples", TailAverage::new);
    }

    @Override
    public Arguments normalize(Arguments arguments) {
        if (!arguments.has("weights")) {
            return arguments;
        }
        List<BigDecimal> weights = arguments.decimals("weights");
        if (weights.size() != arguments.decimals("tails").size()) {
            throw new InputException(
                    "In " + arguments + ", tails and weights differ in length. Give one weight for each tail.");
        }
        BigDecimal total = weights.stream().reduce(BigDecimal.ZERO, BigDecimal::add);
        if (Math.abs(total.doubleValue() - 1) > WEIGHT_TOLERANCE) {
            throw new InputException("In " + arguments + ", the weights add up to " + total.toPlainString()
                    + ". Make them add up to 1, or leave them out for equal weights.");
        }
        return arguments;
    }

    @Override
    public OptionalDouble exactValue(Context context, Distribution distribution) {
        return WeightedTail.exactValue(context, distribution);
    }

    /** A tail of 1 is the mean, which is a usual part of a mixture. */
    @Override
    public List<String> warnings(Context context) {
        return context.functional().decimals("tails").stream()
                .filter(tail -> tail.doubleValue() < 1)
                .flatMap(tail -> TailWarnings.ofMistakenConfidence(tail).stream())
                .toList();
    }
}
