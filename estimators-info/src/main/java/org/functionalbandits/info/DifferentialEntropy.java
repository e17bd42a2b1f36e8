package org.functionalbandits.info;

import java.util.List;
import org.functionalbandits.api.Context;
import org.functionalbandits.api.Declaration;
import org.functionalbandits.api.Distribution;
import org.functionalbandits.api.EstimatorFactory;

/** The entropy of a density: −∫ f log f. It may be negative. */
final class DifferentialEntropy implements InformationFunctional {
    static final String ID = "differential-entropy";

    @Override
    public Declaration declaration() {
        return Declaration.of(ID, "how spread out numbers or vectors are", BASE);
    }

    @Override
    public List<EstimatorFactory> estimators() {
        return List.of(
                NeighbourEstimator.factory(ID, KozachenkoLeonenkoEntropy::new),
                EstimatorFactory.of(
                        ID,
                        SricharanRaichHeroEntropy.DECLARATION,
                        NeighbourEstimator.POINTS,
                        SricharanRaichHeroEntropy::new));
    }

    @Override
    public double exactNats(Context context, Distribution distribution) {
        return ExactInformation.differentialEntropy(distribution, 1);
    }
}
