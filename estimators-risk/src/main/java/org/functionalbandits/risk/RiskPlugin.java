package org.functionalbandits.risk;

import java.util.List;
import java.util.stream.Stream;
import org.functionalbandits.api.BanditPlugin;
import org.functionalbandits.api.BoundFactory;
import org.functionalbandits.api.Functional;

/** Provides the means, the quantiles, and the measures of spread and of risk. */
public final class RiskPlugin implements BanditPlugin {
    @Override
    public List<Functional> functionals() {
        return List.of(
                new Mean(),
                new Quantile(),
                new MeanVariance(),
                new ValueAtRisk(),
                new AverageValueAtRisk(),
                new SpectralRisk(),
                new SharpeRatio(),
                new SortinoRatio(),
                new StandardDeviation(),
                new GeometricMean(),
                new ShareAbove());
    }

    @Override
    public List<BoundFactory> bounds() {
        return Stream.of(MomentBounds.all(), QuantileBounds.all(), TailBounds.all())
                .flatMap(List::stream)
                .toList();
    }
}
