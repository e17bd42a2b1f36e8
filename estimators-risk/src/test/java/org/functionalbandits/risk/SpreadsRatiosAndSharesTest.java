package org.functionalbandits.risk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Map;
import java.util.SplittableRandom;
import org.apache.commons.math3.distribution.ExponentialDistribution;
import org.apache.commons.math3.distribution.LogNormalDistribution;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.distribution.ParetoDistribution;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.math3.stat.StatUtils;
import org.functionalbandits.api.Direction;
import org.functionalbandits.api.Distribution;
import org.functionalbandits.api.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SpreadsRatiosAndSharesTest {
    private static final double NEVER = Double.POSITIVE_INFINITY;

    private static double exact(String spec, Distribution distribution) {
        return FakeRiskContext.of(spec).exact(distribution);
    }

    @Test
    void estimatesMatchTheirDefinitions() {
        double[] samples = new SplittableRandom(1).doubles(500, 0.5, 3).toArray();
        double mean = StatUtils.mean(samples);
        double deviation = Math.sqrt(StatUtils.variance(samples));
        double downside = Math.sqrt(Arrays.stream(samples)
                        .map(x -> Math.pow(Math.min(x - 1, 0), 2))
                        .sum()
                / 500);
        Map.of(
                        "volatility", deviation,
                        "sharpe:rate=1", (mean - 1) / deviation,
                        "sortino:rate=1", (mean - 1) / downside,
                        "geometric-mean", StatUtils.geometricMean(samples),
                        "share-above:limit=2",
                                Arrays.stream(samples).filter(x -> x > 2).count() / 500.0)
                .forEach((spec, expected) -> assertThat(FakeRiskContext.of(spec).estimate(samples))
                        .as(spec)
                        .isCloseTo(expected, within(1e-12)));
    }

    @ParameterizedTest
    @CsvSource({
        "standard-deviation, 2, LOWEST",
        "geometric-mean, 2.466212074, LOWEST",
        "share-above:limit=3, 0.333333333, LOWEST",
        "sharpe:rate=-4, 0.5, HIGHEST",
        "sortino:rate=-4, 1.732050808, HIGHEST"
    })
    void costsAreNegatedOnlyForTheRatios(String spec, double expected, Direction best) {
        FakeRiskContext costs = FakeRiskContext.of(spec).withCosts(true);
        assertThat(costs.estimate(1, 3, 5)).isCloseTo(expected, within(1e-9));
        assertThat(costs.direction()).isEqualTo(best);
    }

    @Test
    void edgeCasesHaveTheirLimitingValues() {
        FakeRiskContext sortino = FakeRiskContext.of("sortino");
        assertThat(sortino.estimate(0, 0)).isZero();
        assertThat(sortino.estimate(-2, -2)).isEqualTo(-1);
        assertThat(sortino.estimate(NEVER, 1, -NEVER)).isEqualTo(-NEVER);
        assertThat(sortino.estimate(1, 2)).isEqualTo(NEVER);
        assertThat(sortino.after(1, 2).warnings()).singleElement().asString().contains("fall short of the rate");
        assertThat(FakeRiskContext.of("standard-deviation").estimate(1, NEVER)).isEqualTo(NEVER);
        assertThat(FakeRiskContext.of("share-above:limit=1").estimate(1, NEVER)).isEqualTo(0.5);
        assertThat(FakeRiskContext.of("geometric-mean").estimate(0.1, 0.1, 0.1)).isEqualTo(0.1);
        assertThat(FakeRiskContext.of("geometric-mean").estimate(1e-300, 1e300, 1e300))
                .isCloseTo(1e100, withinPercentage(1e-9));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, -0.02})
    void theGeometricMeanRefusesWhatIsNotPositive(double sample) {
        assertThatThrownBy(() -> FakeRiskContext.of("geometric-mean").estimate(1, sample))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("is " + sample, "positive");
    }

    @ParameterizedTest
    @ValueSource(doubles = {-3, -0.5, 0.7, 4})
    void exactValuesOfANormalMatchClosedForms(double rate) {
        NormalDistribution normal = new NormalDistribution(null, 0, 1);
        double below = normal.cumulativeProbability(rate);
        double downside = Math.sqrt((1 + rate * rate) * below + rate * normal.density(rate));
        assertThat(exact("sortino:rate=" + rate, KnownDistributions.NORMAL))
                .isCloseTo(-rate / downside, withinPercentage(1e-6));
        assertThat(exact("share-above:limit=" + rate, KnownDistributions.NORMAL))
                .isCloseTo(1 - below, within(1e-11));
        assertThat(exact("sharpe:rate=" + rate, KnownDistributions.NORMAL)).isEqualTo(-rate);
    }

    @Test
    void exactValuesOfOtherDistributionsMatchClosedForms() {
        Distribution exponential = KnownDistributions.of(new ExponentialDistribution(null, 1));
        assertThat(exact("geometric-mean", exponential)).isCloseTo(Math.exp(-Gamma.GAMMA), within(1e-9));
        assertThat(exact("geometric-mean", KnownDistributions.of(new ParetoDistribution(null, 2, 0.5))))
                .isCloseTo(2 * Math.exp(2), within(1e-8));
        assertThat(exact("geometric-mean", KnownDistributions.UNIFORM)).isCloseTo(1 / Math.E, within(1e-9));
        assertThat(exact("standard-deviation", KnownDistributions.of(new LogNormalDistribution(null, 0, 1))))
                .isCloseTo(Math.sqrt(Math.E * (Math.E - 1)), within(1e-12));
        assertThat(FakeRiskContext.of("sortino:rate=-2").withCosts(true).exact(exponential))
                .isCloseTo(Math.E / Math.sqrt(2), within(1e-8));
        assertThat(exact("sortino", exponential)).isEqualTo(NEVER);
        assertThat(exact("share-above:limit=-1", exponential)).isEqualTo(1);
        assertThat(exact("share-above:limit=0", KnownDistributions.coin(0.3))).isCloseTo(0.3, within(1e-15));
        assertThat(exact("sortino:rate=0.5", KnownDistributions.coin(0.75))).isCloseTo(1, within(1e-15));
    }

    @Test
    void aHeavyTailsDownsideIsHalfItsVarianceOrInfinite() {
        assertThat(ExactValues.squaredShortfall(KnownDistributions.of(new TDistribution(null, 3, 1e-13)), 1, 0))
                .isCloseTo(1.5, within(1e-6));
        assertThat(ExactValues.squaredShortfall(KnownDistributions.of(new TDistribution(null, 2, 1e-13)), 1, 0))
                .isInfinite();
    }

    @Test
    void aVarianceThatRestsOnOneSampleDrawsAWarning() {
        double[] samples = KnownDistributions.draw("normal", 100, new SplittableRandom(1));
        assertThat(FakeRiskContext.of("mean-variance").after(samples).warnings())
                .isEmpty();
        samples[7] = 30;
        assertThat(FakeRiskContext.of("mean-variance").after(samples).warnings())
                .singleElement()
                .asString()
                .contains("extreme samples");
    }

    @ParameterizedTest
    @ValueSource(strings = {"var", "VaR", "var:tail=0.01"})
    void varIsRefusedWithBothOfItsMeanings(String spec) {
        assertThatThrownBy(() -> FakeRiskContext.of(spec))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("value-at-risk", "variance", "standard-deviation");
    }

    @Test
    void theVarianceIsReferredToTheStandardDeviation() {
        assertThatThrownBy(() -> FakeRiskContext.of("variance")).hasMessageContaining("Write standard-deviation");
    }

    @Test
    void sharpeWithoutARateKeepsTheSpecThatJournalsRecord() {
        assertThat(FakeRiskContext.of("sharpe").functional()).hasToString("sharpe");
    }
}
