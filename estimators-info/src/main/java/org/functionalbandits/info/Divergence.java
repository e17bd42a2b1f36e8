package org.functionalbandits.info;

import java.util.List;
import java.util.Set;
import org.functionalbandits.api.Context;
import org.functionalbandits.api.Declaration;
import org.functionalbandits.api.Direction;
import org.functionalbandits.api.Distribution;
import org.functionalbandits.api.EstimatorFactory;
import org.functionalbandits.api.InputException;
import org.functionalbandits.api.Interval;
import org.functionalbandits.api.SampleType;

/** The Kullback-Leibler divergence of an arm p from the reference r: the mean, under p, of log(p / r). */
final class Divergence implements InformationFunctional {
    static final String ID = "kl-divergence";

    static InputException missingReference() {
        return new InputException(
                ID + " needs samples to measure from. Name an arm or a column with setting `reference`.");
    }

    @Override
    public Declaration declaration() {
        return Declaration.of(ID, "how far an arm's distribution is from that of setting `reference`", BASE);
    }

    @Override
    public List<EstimatorFactory> estimators() {
        return List.of(
                EstimatorFactory.of(ID, PlugInDivergence.DECLARATION, Set.of(SampleType.SYMBOL), PlugInDivergence::new),
                NeighbourEstimator.factory(ID, WangKulkarniVerduDivergence::new));
    }

    @Override
    public Direction direction(boolean costs) {
        return Direction.LOWEST;
    }

    @Override
    public boolean needsReference() {
        return true;
    }

    @Override
    public Interval possibleValues(Context context) {
        return NOT_NEGATIVE;
    }

    @Override
    public double exactNats(Context context, Distribution distribution) {
        return context.referenceDistribution()
                .map(reference -> ExactInformation.divergence(distribution, reference))
                .orElse(Double.NaN);
    }
}
