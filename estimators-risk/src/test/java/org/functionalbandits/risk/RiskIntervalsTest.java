package org.functionalbandits.risk;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.functionalbandits.api.Accumulator;
import org.functionalbandits.api.Interval;
import org.functionalbandits.api.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RiskIntervalsTest {
    private static final double ALPHA = 0.1;
    private static final int RUNS = 200;

    @ParameterizedTest
    @CsvSource({
        "mean,0.5",
        "mean,0.02",
        "mean,uniform",
        "mean-variance:lambda=4,0.1",
        "mean-variance:lambda=-4,uniform",
        "median,uniform",
        "p95,uniform",
        "median,0.45",
        "value-at-risk:tail=0.2,uniform",
        "avar:tail=0.2,uniform",
        "avar:tail=0.2,0.9",
        "spectral:tails=0.2/1,uniform"
    })
    void eachEndIsWrongAtMostAlphaOfTheTimeHoweverOftenOneLooks(String spec, String arm) {
        FakeRiskContext setting = FakeRiskContext.of(spec).within(0, 1);
        double truth = setting.exact(KnownDistributions.named(arm));
        SplittableRandom random = new SplittableRandom(1);
        int[] misses = new int[4];
        for (int run = 0; run < RUNS; run++) {
            Accumulator accumulator = setting.after();
            double highestLow = Double.NEGATIVE_INFINITY;
            double lowestHigh = Double.POSITIVE_INFINITY;
            for (int step = 2; step < 40; step++) {
                accumulator.add(Samples.ofNumbers(KnownDistributions.draw(arm, step, random)));
                Interval interval = accumulator.confidenceSequence(ALPHA).orElseThrow();
                highestLow = Math.max(highestLow, interval.low());
                lowestHigh = Math.min(lowestHigh, interval.high());
            }
            Interval once = accumulator.confidenceInterval(ALPHA).orElseThrow();
            misses[0] += highestLow > truth ? 1 : 0;
            misses[1] += lowestHigh < truth ? 1 : 0;
            misses[2] += once.low() > truth ? 1 : 0;
            misses[3] += once.high() < truth ? 1 : 0;
        }
        // An exact interval misses alpha of the time, so sampling error of two standard deviations is allowed.
        assertThat(Arrays.stream(misses).max().orElseThrow() / (double) RUNS)
                .isLessThan(ALPHA + 2 * Math.sqrt(ALPHA / RUNS));
    }

    /** Follows every path of the binomial walk, so this is a chance and not a simulation. */
    @ParameterizedTest
    @ValueSource(doubles = {0.01, 0.5, 0.95})
    void theQuantileSequenceSpendsMuchOfAlphaButNoMore(double p) {
        QuantileRanks ranks = new QuantileRanks(p);
        double[] chance = new double[3001];
        chance[0] = 1;
        double crossed = 0;
        for (int n = 1; n < chance.length; n++) {
            for (int below = n; below >= 0; below--) {
                chance[below] = chance[below] * (1 - p) + (below > 0 ? chance[below - 1] * p : 0);
            }
            for (int below = (int) ranks.lower(n, new CoverageLevel(ALPHA, true)) - 1; below >= 0; below--) {
                crossed += chance[below];
                chance[below] = 0;
            }
        }
        assertThat(crossed).isBetween(ALPHA / 3, ALPHA);
    }

    @Test
    void theMedianOfAHundredLiesBetweenRanks40And61() {
        Accumulator accumulator = FakeRiskContext.of("median")
                .after(IntStream.rangeClosed(1, 100).asDoubleStream().toArray());
        assertThat(accumulator.confidenceInterval(0.025)).contains(new Interval(40, 61));
    }

    @Test
    void anEndThatTheDataCannotBoundIsInfiniteOrTheEndOfTheRange() {
        FakeRiskContext setting = FakeRiskContext.of("value-at-risk:tail=0.01").withCosts(true);
        assertThat(setting.after(1, 2, 3).confidenceInterval(0.05)).contains(new Interval(3, Double.POSITIVE_INFINITY));
        assertThat(setting.within(0, 9).after(1, 2, 3).confidenceInterval(0.05)).contains(new Interval(3, 9));
    }

    @ParameterizedTest
    @ValueSource(strings = {"mean", "mean-variance", "avar", "spectral:tails=0.1/0.2", "sharpe"})
    void withoutARangeOnlyQuantilesHaveExactBounds(String spec) {
        assertThat(FakeRiskContext.of(spec).after(1, 2, 3).confidenceSequence(0.05))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"mean,6", "median,5", "mean-variance,9", "avar:tail=0.1,9"})
    void aSequenceIsAFewStandardErrorsWideEvenInALooseRange(String spec, double standardErrors) {
        Accumulator accumulator = FakeRiskContext.of(spec)
                .within(-2, 3)
                .after(KnownDistributions.draw("uniform", 100_000, new SplittableRandom(2)));
        assertThat(accumulator.confidenceSequence(0.025).orElseThrow().width() / 2)
                .isLessThan(
                        standardErrors * accumulator.uncertainty().orElseThrow().standardError());
    }
}
