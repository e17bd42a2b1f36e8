package org.functionalbandits.info;

import java.util.List;
import org.functionalbandits.api.BanditPlugin;
import org.functionalbandits.api.BoundFactory;
import org.functionalbandits.api.Functional;

/** Provides discrete and differential entropies, the Kullback-Leibler divergence and mutual information. */
public final class InformationPlugin implements BanditPlugin {
    @Override
    public List<Functional> functionals() {
        return List.of(
                new Entropy(),
                new RenyiEntropy(),
                new DifferentialEntropy(),
                new DifferentialRenyiEntropy(),
                new Divergence(),
                new MutualInformation());
    }

    @Override
    public List<BoundFactory> bounds() {
        return InformationBounds.all();
    }
}
