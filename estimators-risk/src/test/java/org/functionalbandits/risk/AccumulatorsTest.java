package org.functionalbandits.risk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.functionalbandits.api.Accumulator;
import org.functionalbandits.api.Interval;
import org.functionalbandits.api.Samples;
import org.functionalbandits.api.Uncertainty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What every accumulator promises. */
class AccumulatorsTest {
    static Stream<FakeRiskContext> settings() {
        return Stream.concat(
                        Stream.of(
                                        "mean",
                                        "mean-variance",
                                        "sharpe",
                                        "sharpe:rate=0.1",
                                        "sortino",
                                        "standard-deviation",
                                        "share-above:limit=1",
                                        "median",
                                        "p99",
                                        "p0",
                                        "value-at-risk",
                                        "avar",
                                        "avar:tail=1",
                                        "spectral:tails=0.01/0.3")
                                .map(FakeRiskContext::of),
                        Stream.of(
                                FakeRiskContext.of("p90").using("interpolated:type=6"),
                                FakeRiskContext.of("median").using("wilks:confidence=0.6")))
                .flatMap(setting -> Stream.of(setting, setting.withCosts(true)));
    }

    private static List<Object> answers(Accumulator accumulator) {
        Uncertainty uncertainty = accumulator.uncertainty().orElseThrow();
        return List.of(
                accumulator.confidenceSequence(0.001),
                accumulator.estimate(),
                uncertainty.standardError(),
                uncertainty.skewness(),
                uncertainty.bias(),
                uncertainty.degreesOfFreedom(),
                accumulator.confidenceInterval(0.05),
                accumulator.warnings());
    }

    @ParameterizedTest
    @MethodSource("settings")
    void answersDependNeitherOnTheSplitNorOnEarlierLooks(FakeRiskContext plain) {
        FakeRiskContext setting = plain.within(-10, 10);
        SplittableRandom random = new SplittableRandom(1);
        double[] all = KnownDistributions.draw("normal", 3000, random);
        Accumulator pieces = setting.after(all[0]);
        for (int from = 1; from < all.length; ) {
            int to = Math.min(all.length, from + 1 + random.nextInt(from));
            pieces.add(Samples.ofNumbers(all).slice(from, to));
            assertThat(answers(pieces)).isEqualTo(answers(setting.after(Arrays.copyOf(all, to))));
            from = to;
        }
    }

    @ParameterizedTest
    @MethodSource("settings")
    void countsMeanRepeatedSamples(FakeRiskContext setting) {
        Accumulator counted = setting.after(7, 2);
        counted.addCounted(Samples.ofNumbers(3, -50, 1, 3, 9), new long[] {2, 0, 3, 1, 1});
        counted.add(Samples.ofNumbers(-4));
        Accumulator listed = setting.after(7, 2, 3, 3, 1, 1, 1, 3, 9, -4);
        assertThat(answers(counted)).isEqualTo(answers(listed));
    }

    @ParameterizedTest
    @CsvSource({
        "mean,2.3",
        "mean-variance,-1.69",
        "p40,2",
        "p19.999,1",
        "p20.001,2",
        "avar:tail=0.4,-1.5",
        "sharpe,2.944848238"
    })
    void countsMayBeBillions(String spec, double expected) {
        Accumulator accumulator = FakeRiskContext.of(spec).after();
        accumulator.addCounted(
                Samples.ofNumbers(3, 1, 2), new long[] {50_000_000_000L, 20_000_000_000L, 30_000_000_000L});
        assertThat(accumulator.estimate()).isCloseTo(expected, within(1e-8));
        assertThat(accumulator.uncertainty().orElseThrow().standardError()).isLessThan(1e-4);
        assertThat(accumulator.confidenceInterval(0.025).map(Interval::width).orElse(0.0))
                .isZero();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "mean",
                "mean-variance",
                "median",
                "value-at-risk",
                "avar:tail=0.07",
                "spectral:tails=0.1/0.3/0.7"
            })
    void aConstantArmGivesExactlyItsConstant(String spec) {
        assertThat(FakeRiskContext.of(spec).withCosts(true).estimate(0.1, 0.1, 0.1, 0.1, 0.1, 0.1, 0.1))
                .isEqualTo(0.1);
    }

    @ParameterizedTest
    @MethodSource("settings")
    void anEmptyAccumulatorOffersWhatAFullOneDoes(FakeRiskContext setting) {
        for (FakeRiskContext each : List.of(setting, setting.within(0, 5))) {
            assertThat(each.after().uncertainty()).contains(Uncertainty.UNKNOWN);
            assertThat(each.after().confidenceSequence(0.05).isPresent())
                    .isEqualTo(each.after(1, 2, 3).confidenceSequence(0.05).isPresent());
        }
    }

    @ParameterizedTest
    @MethodSource("settings")
    void extremeSamplesNeverGiveNaN(FakeRiskContext setting) {
        double[] pool = {0, -0.0, 1, -3, 1e-300, 1e300, -1e300, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY};
        SplittableRandom random = new SplittableRandom(2);
        for (int run = 0; run < 200; run++) {
            double[] samples = random.ints(2 + random.nextInt(7), 0, pool.length)
                    .mapToDouble(i -> pool[i])
                    .toArray();
            assertThat(answers(setting.after(samples)))
                    .as(Arrays.toString(samples))
                    .doesNotContain(Double.NaN);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "mean",
                "mean-variance:lambda=0.5",
                "sharpe",
                "sharpe:rate=-2",
                "sortino:rate=-2",
                "standard-deviation",
                "geometric-mean",
                "share-above:limit=2",
                "avar:tail=0.1",
                "spectral:tails=0.05/0.3"
            })
    void influenceIsWhatOneMoreSampleDoesToTheEstimate(String spec) {
        FakeRiskContext setting = FakeRiskContext.of(spec).withCosts(true);
        double[] samples =
                new SplittableRandom(3).doubles(20_000).map(u -> -Math.log(u)).toArray();
        samples[0] = 5;
        double[] influence =
                setting.create().influence(Samples.ofNumbers(samples)).orElseThrow();
        Accumulator accumulator = setting.after(samples);
        Uncertainty direct = accumulator.uncertainty().orElseThrow();
        assertThat(Uncertainty.ofInfluence(influence).standardError())
                .isCloseTo(direct.standardError(), withinPercentage(0.1));
        double skewness = Uncertainty.ofInfluence(influence).skewness();
        // An exponential distribution has a kurtosis of 9, for which a variance's skew is raised by 4 · (1 − 3/9).
        double expected = switch (setting.functional().id()) {
            case "standard-deviation" -> skewness * (1 + 8.0 / 3);
            case "mean-variance" -> skewness * (1 + 8.0 / 3 * 0.5 / Math.hypot(1, 0.5));
            case "geometric-mean" -> skewness + 3 * direct.standardError() / accumulator.estimate();
            default -> skewness;
        };
        boolean estimatedKurtosis = spec.matches("standard-deviation|mean-variance.*");
        assertThat(direct.skewness()).isCloseTo(expected, withinPercentage(estimatedKurtosis ? 5 : 0.1));
        double before = accumulator.estimate();
        accumulator.add(Samples.ofNumbers(5));
        assertThat((accumulator.estimate() - before) * samples.length).isCloseTo(influence[0], withinPercentage(1));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "mean",
                "mean-variance",
                "sharpe",
                "sharpe:rate=0.5",
                "sortino:rate=-0.2",
                "standard-deviation",
                "share-above:limit=1",
                "median",
                "p95",
                "value-at-risk",
                "avar",
                "spectral:tails=0.05/0.3"
            })
    void estimatesCentreOnTheTruthAndSpreadAsTheirStandardErrorSays(String spec) {
        FakeRiskContext setting = FakeRiskContext.of(spec);
        double truth = setting.exact(KnownDistributions.NORMAL);
        SplittableRandom random = new SplittableRandom(4);
        int runs = 400;
        double squaredError = 0;
        double standardError = 0;
        for (int run = 0; run < runs; run++) {
            Accumulator accumulator = setting.after(KnownDistributions.draw("normal", 1000, random));
            squaredError += Math.pow(accumulator.estimate() - truth, 2) / runs;
            standardError += accumulator.uncertainty().orElseThrow().standardError() / runs;
        }
        assertThat(Math.sqrt(squaredError)).isLessThan(0.1).isCloseTo(standardError, withinPercentage(12));
    }
}
