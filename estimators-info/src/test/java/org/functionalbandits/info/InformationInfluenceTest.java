package org.functionalbandits.info;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.Covariance;
import org.functionalbandits.api.Estimator;
import org.functionalbandits.api.SampleType;
import org.functionalbandits.api.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InformationInfluenceTest {
    private static final double BITS = 1 / Math.log(2);

    /** Returns the slope of the influence values against their true counterparts, which is 1 only in the right order. */
    private static double slope(FakeInformationContext context, Samples samples, IntToDoubleFunction truth) {
        double[] influence = context.create().influence(samples).orElseThrow();
        assertThat(influence).hasSize(samples.size());
        assertThat(StatUtils.mean(influence)).isCloseTo(0, within(1e-9));
        double[] expected =
                IntStream.range(0, influence.length).mapToDouble(truth).toArray();
        return new Covariance().covariance(influence, expected) / StatUtils.variance(expected);
    }

    @ParameterizedTest
    @ValueSource(strings = {"knn", "knn-split"})
    void aDifferentialEntropysInfluenceIsTheSurprise(String estimator) {
        Samples samples = new RandomSamples().normal(20_000, 0, 1);
        FakeInformationContext context =
                FakeInformationContext.of("differential-entropy", estimator, SampleType.NUMBER);
        assertThat(slope(context, samples, i -> BITS * Math.pow(samples.number(i), 2) / 2))
                .isCloseTo(1, within(0.1));
    }

    @Test
    void aDivergencesInfluenceIsTheLogRatio() {
        RandomSamples draws = new RandomSamples();
        Samples numbers = draws.normal(20_000, 0.5, 1);
        FakeInformationContext knn = FakeInformationContext.of("kl-divergence", "knn", SampleType.NUMBER)
                .from(draws.normal(20_000, 0, 1));
        assertThat(slope(knn, numbers, i -> BITS * numbers.number(i) / 2)).isCloseTo(1, within(0.1));
        Samples symbols = draws.halving(20_000);
        FakeInformationContext plugIn = FakeInformationContext.of("kl-divergence", "plug-in", SampleType.SYMBOL)
                .from(draws.uniformSymbols(20_000, 4));
        assertThat(slope(plugIn, symbols, i -> -Math.min(2, symbols.symbol(i)))).isCloseTo(1, within(0.1));
    }

    @Test
    void mutualInformationsInfluenceIsThePointwiseInformation() {
        Samples pairs = new RandomSamples().correlated(20_000, 0.6);
        IntToDoubleFunction pointwise = i -> {
            double x = pairs.first().number(i);
            double y = pairs.second().number(i);
            return BITS * (1.2 * x * y - 0.36 * (x * x + y * y)) / 1.28;
        };
        assertThat(slope(FakeInformationContext.of("mutual-information", "knn", pairs.type()), pairs, pointwise))
                .isCloseTo(1, within(0.15));
        Samples labelled = new RandomSamples().labelled(20_000);
        IntToDoubleFunction givesItAway = i -> Math.abs(labelled.first().number(i) - 0.75) > 0.25 ? 1 : 0;
        assertThat(slope(
                        FakeInformationContext.of("mutual-information", "knn", labelled.type()), labelled, givesItAway))
                .isCloseTo(1, within(0.15));
    }

    @Test
    void samplesThatAreLeftOutHaveNoInfluenceAndTheOthersKeepTheirPlaces() {
        Estimator entropy = FakeInformationContext.of("differential-entropy", "knn:k=1", SampleType.NUMBER)
                .create();
        double[] influence = entropy.influence(Samples.ofNumbers(1, Double.POSITIVE_INFINITY, 2, 50, 3))
                .orElseThrow();
        assertThat(influence[1]).isCloseTo(0, within(1e-12));
        assertThat(influence[3]).isPositive().isEqualTo(StatUtils.max(influence));
    }
}
