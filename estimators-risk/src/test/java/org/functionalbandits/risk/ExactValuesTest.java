package org.functionalbandits.risk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.apache.commons.math3.distribution.ExponentialDistribution;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.distribution.ParetoDistribution;
import org.apache.commons.math3.distribution.TDistribution;
import org.functionalbandits.api.Distribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExactValuesTest {
    private static double avar(double tail, boolean costs, Distribution distribution) {
        return FakeRiskContext.of("avar:tail=" + tail).withCosts(costs).exact(distribution);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.001, 0.05, 0.5, 0.9})
    void averageValueAtRiskMatchesClosedForms(double tail) {
        NormalDistribution normal = new NormalDistribution(null, 0, 1);
        double expected = normal.density(normal.inverseCumulativeProbability(tail)) / tail;
        assertThat(avar(tail, false, KnownDistributions.NORMAL)).isCloseTo(expected, within(1e-9));
        assertThat(avar(tail, true, KnownDistributions.of(new NormalDistribution(null, 3, 2))))
                .isCloseTo(3 + 2 * expected, within(1e-9));
        assertThat(avar(tail, false, KnownDistributions.UNIFORM)).isCloseTo(-tail / 2, within(1e-12));
        assertThat(avar(tail, true, KnownDistributions.of(new ExponentialDistribution(null, 1))))
                .isCloseTo(1 - Math.log(tail), within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1.01, 1.5, 3, 30})
    void heavyTailsMatchClosedForms(double shape) {
        double pareto = shape / (shape - 1) * Math.pow(0.05, -1 / shape);
        assertThat(avar(0.05, true, KnownDistributions.of(new ParetoDistribution(null, 1, shape))))
                .isCloseTo(pareto, withinPercentage(1e-7));
        TDistribution t = new TDistribution(null, shape, 1e-13);
        double edge = t.inverseCumulativeProbability(0.05);
        double student = (shape + edge * edge) / (shape - 1) * t.density(edge) / 0.05;
        assertThat(avar(0.05, false, KnownDistributions.of(t))).isCloseTo(student, withinPercentage(1e-7));
    }

    @Test
    void aTailWithoutAMeanHasInfiniteRiskButTheOtherTailDoesNot() {
        Distribution pareto = KnownDistributions.of(new ParetoDistribution(null, 1, 1));
        assertThat(avar(0.05, true, pareto)).isInfinite().isPositive();
        assertThat(avar(0.05, false, pareto)).isCloseTo(Math.log(0.95) / 0.05, within(1e-10));
        assertThat(FakeRiskContext.of("mean-variance").exact(pareto))
                .isInfinite()
                .isPositive();
    }

    @Test
    void aMeanThatDoesNotExistHasNoValue() {
        FakeRiskContext mean = FakeRiskContext.of("mean");
        assertThat(mean.measure().exactValue(mean, KnownDistributions.of(new TDistribution(null, 1))))
                .isEmpty();
    }

    @Test
    void discreteValuesSplitTheAtomAtTheEdge() {
        Distribution coin = KnownDistributions.coin(0.9);
        assertThat(avar(0.25, false, coin)).isCloseTo(-0.6, within(1e-12));
        assertThat(FakeRiskContext.of("p10").exact(coin)).isZero();
        assertThat(FakeRiskContext.of("p10.1").exact(coin)).isEqualTo(1);
        assertThat(FakeRiskContext.of("value-at-risk:tail=0.9").withCosts(true).exact(coin))
                .isEqualTo(1);
        assertThat(FakeRiskContext.of("mean-variance:lambda=2").exact(coin)).isCloseTo(-0.72, within(1e-12));
        assertThat(FakeRiskContext.of("sharpe").exact(coin)).isCloseTo(3, within(1e-12));
    }
}
