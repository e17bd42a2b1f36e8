package org.functionalbandits.info;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import org.functionalbandits.api.Accumulator;
import org.functionalbandits.api.InputException;
import org.functionalbandits.api.SampleType;
import org.functionalbandits.api.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NeighbourEstimatorsTest {
    private static final String ENTROPY = "differential-entropy";

    private static Samples mapped(Samples numbers, DoubleUnaryOperator function) {
        return Samples.ofNumbers(Arrays.stream(numbers.toArray()).map(function).toArray());
    }

    @ParameterizedTest
    @ValueSource(ints = {0, -10, -900, 900})
    void scalingByAPowerOfTwoAddsThatManyBits(int power) {
        Samples samples = mapped(Samples.ofNumbers(1.3, 3.7, 5.1, 2.4, 3.4), x -> Math.scalb(x, power));
        assertThat(FakeInformationContext.estimate(ENTROPY, "", samples)).isCloseTo(2.706665509 + power, within(1e-8));
    }

    @Test
    void roundedSamplesGiveAboutTheValueBeforeRoundingWithAWarning() {
        Samples exact = new RandomSamples().normal(5000, 1e12, 10);
        Samples rounded = mapped(exact, Math::rint);
        FakeInformationContext setting = FakeInformationContext.of(ENTROPY, "", SampleType.NUMBER);
        Accumulator accumulator = setting.after(rounded);
        assertThat(accumulator.estimate())
                .isCloseTo(Math.log(200 * Math.PI * Math.E) / Math.log(4), within(0.07))
                .isEqualTo(setting.after(rounded).estimate())
                .isNotEqualTo(setting.seeded(2).after(rounded).estimate());
        assertThat(accumulator.warnings()).singleElement().asString().contains("repeat");
        assertThat(setting.after(new RandomSamples().normal(5000, 0, 10)).warnings())
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 2.5, -1e6})
    void aConstantHasAVeryLowEntropyAndNoInformation(double value) {
        Samples constant = mapped(new RandomSamples().normal(100, 0, 1), x -> value);
        assertThat(FakeInformationContext.estimate(ENTROPY, "", constant)).isBetween(-50.0, -15.0);
        assertThat(FakeInformationContext.estimate(
                        "mutual-information", "", Samples.ofPairs(constant, new RandomSamples().normal(100, 2))))
                .isZero();
        assertThat(FakeInformationContext.estimate(
                        "mutual-information", "", Samples.ofPairs(constant, new RandomSamples().halving(100))))
                .isZero();
    }

    @Test
    void ditheringKeepsTheInformationInRepeatedNumbers() {
        Samples symbols = new RandomSamples().halving(4000);
        Samples numbers = Samples.ofNumbers(symbols.toArray());
        assertThat(FakeInformationContext.estimate("mutual-information", "", Samples.ofPairs(numbers, numbers)))
                .isCloseTo(1.75, within(0.08));
        assertThat(FakeInformationContext.estimate("mutual-information", "", Samples.ofPairs(symbols, numbers)))
                .isCloseTo(1.75, within(0.08));
    }

    @Test
    void mutualInformationTakesEveryTypeOfPairInEitherOrder() {
        RandomSamples draws = new RandomSamples();
        List<Samples> sides = List.of(draws.normal(500, 0, 1), draws.normal(500, 2), draws.halving(500));
        for (Samples first : sides) {
            for (Samples second : sides) {
                double forward =
                        FakeInformationContext.estimate("mutual-information", "", Samples.ofPairs(first, second));
                assertThat(FakeInformationContext.estimate("mutual-information", "", Samples.ofPairs(second, first)))
                        .isCloseTo(forward, within(1e-12));
                assertThat(forward)
                        .isBetween(
                                first.type() == second.type() ? 1.5 : -0.15, first.type() == second.type() ? 9 : 0.15);
            }
        }
    }

    @Test
    void infiniteSamplesAndLoneLabelsAreLeftOutWithAWarning() {
        Accumulator infinite = FakeInformationContext.of(ENTROPY, "", SampleType.NUMBER)
                .after(Samples.ofNumbers(1.3, 3.7, Double.POSITIVE_INFINITY, 5.1, 2.4, 3.4));
        assertThat(infinite.estimate()).isCloseTo(2.706665509, within(1e-8));
        assertThat(infinite.warnings()).singleElement().asString().contains("Infinite");
        Samples pairs = Samples.ofPairs(Samples.ofNumbers(1, 2, 10, 12, 5), Samples.ofSymbols(0, 0, 1, 1, 2));
        Accumulator lone = FakeInformationContext.of("mutual-information:base=e", "", pairs.type())
                .after(pairs);
        assertThat(lone.estimate()).isCloseTo(1.0 / 2 + 1.0 / 3, within(1e-12));
        assertThat(lone.warnings()).singleElement().asString().contains("only once");
    }

    @ParameterizedTest
    @CsvSource({
        "differential-entropy,knn",
        "differential-entropy,knn-split",
        "differential-renyi-entropy:order=0.5,knn",
        "differential-renyi-entropy:order=3,knn",
        "kl-divergence,knn",
        "mutual-information,knn"
    })
    void awkwardSamplesGiveAFiniteEstimate(String by, String estimator) {
        double[] pool = {0, -0.0, 1, 1 + 0x1p-52, -3, 1e-300, 1e300, -1e300};
        SplittableRandom random = new SplittableRandom(1);
        IntFunction<Samples> draw = n -> Samples.ofNumbers(random.ints(n, 0, 1 + random.nextInt(pool.length))
                .mapToDouble(i -> pool[i])
                .toArray());
        for (int n = 4; n < 100; n++) {
            Samples samples = by.startsWith("mutual") ? Samples.ofPairs(draw.apply(n), draw.apply(n)) : draw.apply(n);
            FakeInformationContext setting =
                    FakeInformationContext.of(by, estimator, samples.type()).from(draw.apply(5));
            assertThat(setting.after(samples).estimate()).isFinite();
            assertThat(setting.create().minimumSamples()).isEqualTo(4);
            assertThat(setting.create().needsDistinctSamples()).isTrue();
        }
    }

    @Test
    void theSplitEstimatorTakesItsDensityFromTheFirstMSamples() {
        // The nearest of 0, 4 and 10 is 1 from 3, and 2 from 8; ψ(1) is minus Euler's constant.
        double expected = Math.log(3) + 0.5772156649015329 + (Math.log(2) + Math.log(4)) / 2;
        assertThat(FakeInformationContext.estimate(
                        ENTROPY + ":base=e", "knn-split:k=1,m=3", Samples.ofNumbers(0, 4, 10, 3, 8)))
                .isCloseTo(expected, within(1e-12));
    }

    @Test
    void settingsThatCannotWorkSayWhatWould() {
        assertThatThrownBy(
                        FakeInformationContext.of("differential-renyi-entropy:order=4", "", SampleType.NUMBER)::create)
                .isInstanceOf(InputException.class)
                .hasMessageContaining("knn:k=7");
        assertThatThrownBy(FakeInformationContext.of(ENTROPY, "knn-split:k=5,m=4", SampleType.NUMBER)::create)
                .isInstanceOf(InputException.class)
                .hasMessageContaining("at least 5");
        FakeInformationContext divergence = FakeInformationContext.of("kl-divergence", "", SampleType.VECTOR);
        assertThatThrownBy(divergence.from(new RandomSamples().normal(2, 2))::create)
                .isInstanceOf(InputException.class)
                .hasMessageContaining("larger reference");
        assertThatThrownBy(
                        divergence.from(new RandomSamples().normal(9, 2)).after(new RandomSamples().normal(9, 3))
                                ::estimate)
                .isInstanceOf(InputException.class)
                .hasMessageContaining("one length");
    }
}
