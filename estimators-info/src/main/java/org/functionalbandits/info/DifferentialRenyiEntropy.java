package org.functionalbandits.info;

import java.util.List;
import org.functionalbandits.api.Context;
import org.functionalbandits.api.Declaration;
import org.functionalbandits.api.Distribution;
import org.functionalbandits.api.EstimatorFactory;
import org.functionalbandits.api.Parameter;

/** Rényi's entropy of a density: log ∫ f^q / (1 − q), which at order 1 is Shannon's. */
final class DifferentialRenyiEntropy implements InformationFunctional {
    static final String ID = "differential-renyi-entropy";

    @Override
    public Declaration declaration() {
        return Declaration.of(
                ID,
                "differential entropy that weighs dense regions more as its order grows",
                Parameter.number("order", "below 1 stresses the tails, above 1 the peaks")
                        .above(0)
                        .withExample("2"),
                BASE);
    }

    @Override
    public List<EstimatorFactory> estimators() {
        return List.of(NeighbourEstimator.factory(
                ID,
                context -> context.functional().number("order") == 1
                        ? new KozachenkoLeonenkoEntropy(context)
                        : new LeonenkoPronzatoSavaniEntropy(context)));
    }

    @Override
    public double exactNats(Context context, Distribution distribution) {
        return ExactInformation.differentialEntropy(
                distribution, context.functional().number("order"));
    }
}
