package org.functionalbandits.info;

import java.util.List;
import java.util.Set;
import org.functionalbandits.api.Context;
import org.functionalbandits.api.Declaration;
import org.functionalbandits.api.Distribution;
import org.functionalbandits.api.EstimatorFactory;
import org.functionalbandits.api.Interval;
import org.functionalbandits.api.SampleType;

/** Shannon's entropy of symbols: −Σ p log p. */
final class Entropy implements InformationFunctional {
    static final String ID = "entropy";

    @Override
    public Declaration declaration() {
        return Declaration.of(ID, "how unpredictable the symbols are", BASE);
    }

    @Override
    public List<EstimatorFactory> estimators() {
        Set<SampleType> symbols = Set.of(SampleType.SYMBOL);
        return List.of(
                EstimatorFactory.of(ID, MillerMadowEntropy.DECLARATION, symbols, MillerMadowEntropy::new),
                EstimatorFactory.of(ID, PlugInEntropy.DECLARATION, symbols, context -> new PlugInEntropy(context, 1)),
                EstimatorFactory.of(ID, MatchLengthEntropy.DECLARATION, symbols, MatchLengthEntropy::new));
    }

    @Override
    public Interval possibleValues(Context context) {
        return NOT_NEGATIVE;
    }

    @Override
    public double exactNats(Context context, Distribution distribution) {
        return ExactInformation.entropy(distribution, 1);
    }
}
