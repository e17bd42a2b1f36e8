package org.functionalbandits.info;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.functionalbandits.api.Context;
import org.functionalbandits.api.Declaration;
import org.functionalbandits.api.Distribution;
import org.functionalbandits.api.Estimator;
import org.functionalbandits.api.EstimatorFactory;
import org.functionalbandits.api.Interval;
import org.functionalbandits.api.SampleType;

/** How much one side of a pair tells about the other. */
final class MutualInformation implements InformationFunctional {
    static final String ID = "mutual-information";

    @Override
    public Declaration declaration() {
        return Declaration.of(ID, "how much an arm tells about setting `target`", BASE);
    }

    @Override
    public List<EstimatorFactory> estimators() {
        Set<SampleType> symbols = Set.of(SampleType.SYMBOL_AND_SYMBOL);
        Set<SampleType> withNumbers = Stream.of(SampleType.values())
                .filter(type -> type.isPair() && type != SampleType.SYMBOL_AND_SYMBOL)
                .collect(Collectors.toSet());
        return List.of(
                EstimatorFactory.of(ID, PlugInEntropy.DECLARATION, symbols, PlugInMutualInformation::new),
                EstimatorFactory.of(ID, PlugInMutualInformation.ADJUSTED, symbols, PlugInMutualInformation::new),
                EstimatorFactory.of(ID, NeighbourEstimator.DECLARATION, withNumbers, MutualInformation::neighbours));
    }

    private static Estimator neighbours(Context context) {
        SampleType type = context.sampleType();
        return type.first() == SampleType.SYMBOL || type.second() == SampleType.SYMBOL
                ? new RossInformation(context)
                : new KraskovInformation(context);
    }

    @Override
    public Interval possibleValues(Context context) {
        return NOT_NEGATIVE;
    }

    @Override
    public double exactNats(Context context, Distribution distribution) {
        return ExactInformation.mutualInformation(distribution);
    }
}
