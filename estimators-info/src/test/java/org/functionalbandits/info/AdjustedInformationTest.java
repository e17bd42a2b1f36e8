package org.functionalbandits.info;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.functionalbandits.api.Accumulator;
import org.functionalbandits.api.Samples;
import org.functionalbandits.api.Uncertainty;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AdjustedInformationTest {
    private static Accumulator after(String estimator, Samples pairs) {
        return FakeInformationContext.of("mutual-information", estimator, pairs.type())
                .after(pairs);
    }

    @Test
    void whatIsTakenOffIsTheMeanOverEveryShuffle() {
        Samples labels = Samples.ofSymbols(0, 0, 0, 0, 1, 1, 2, 2, 2, 3);
        // The masks are all the ways to give three of the ten samples the second class.
        double[] scores = IntStream.range(0, 1 << 10)
                .filter(mask -> Integer.bitCount(mask) == 3)
                .mapToObj(mask -> Samples.ofSymbols(
                        IntStream.range(0, 10).map(i -> mask >> i & 1).toArray()))
                .mapToDouble(target ->
                        after("plug-in", Samples.ofPairs(labels, target)).estimate())
                .toArray();
        Samples pairs = Samples.ofPairs(labels, Samples.ofSymbols(1, 1, 1, 0, 0, 0, 0, 0, 0, 0));
        assertThat(after("plug-in", pairs).estimate() - after("adjusted", pairs).estimate())
                .isCloseTo(StatUtils.mean(scores), within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(longs = {1_000, 2_000, 10_000_000_000L})
    void largeCountsGiveTheChiSquaredBias(long each) {
        Samples cells = Samples.ofPairs(Samples.ofSymbols(0, 0, 1, 1), Samples.ofSymbols(0, 1, 0, 1));
        Accumulator adjusted = after("adjusted", cells.slice(0, 0));
        adjusted.addCounted(cells, new long[] {each, each, each, each});
        assertThat(adjusted.estimate()).isCloseTo(-1 / (8.0 * (double) each * Math.log(2)), withinPercentage(0.1));
    }

    @ParameterizedTest
    @CsvSource({"plug-in, 20", "plug-in, 50", "plug-in, 150", "adjusted, 50", "adjusted, 150"})
    void randomLabelsAreNotSurelyInformative(String estimator, int labels) {
        RandomSamples draws = new RandomSamples();
        long sure = IntStream.range(0, 200)
                .mapToObj(run -> after(
                        estimator, Samples.ofPairs(draws.uniformSymbols(300, labels), draws.uniformSymbols(300, 4))))
                .filter(random -> {
                    Uncertainty uncertainty = random.uncertainty().orElseThrow();
                    return random.estimate() - uncertainty.bias() - 1.96 * uncertainty.standardError() > 0;
                })
                .count();
        assertThat(sure).isLessThanOrEqualTo(5);
    }

    @Test
    void whereTheLabelsDecideTheTargetTheAllowanceReachesTheTruth() {
        Samples labels =
                Samples.ofSymbols(IntStream.range(0, 200).map(i -> i % 50).toArray());
        Samples target =
                Samples.ofSymbols(IntStream.range(0, 200).map(i -> i % 2).toArray());
        Accumulator adjusted = after("adjusted", Samples.ofPairs(labels, target));
        assertThat(adjusted.estimate()).isLessThan(0.85);
        assertThat(adjusted.estimate() + adjusted.uncertainty().orElseThrow().bias())
                .isCloseTo(1, within(1e-12));
    }

    @Test
    void onlyManyUninformativeLabelsDrawTheWarning() {
        RandomSamples draws = new RandomSamples();
        Samples many = draws.uniformSymbols(600, 40);
        Samples target = draws.uniformSymbols(600, 2);
        assertThat(after("plug-in", Samples.ofPairs(many, target)).warnings())
                .singleElement()
                .asString()
                .contains("adjusted");
        assertThat(after("adjusted", Samples.ofPairs(many, target)).warnings()).isEmpty();
        assertThat(after("plug-in", Samples.ofPairs(draws.uniformSymbols(600, 3), target))
                        .warnings())
                .isEmpty();
    }
}
