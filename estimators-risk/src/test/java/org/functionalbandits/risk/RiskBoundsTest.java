package org.functionalbandits.risk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.functionalbandits.api.Estimator;
import org.functionalbandits.api.InputException;
import org.functionalbandits.api.QBound;
import org.functionalbandits.api.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RiskBoundsTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "mean|hoeffding|0.5|30|0.1",
                "mean|sub-gaussian:sigma=1|normal|30|0.25",
                "mean-variance:lambda=0.2|mcdiarmid|0.5|30|0.13",
                "mean-variance:lambda=0.2|hoeffding|0.5|30|0.25",
                "median|chernoff:density=1|uniform|30|0.13",
                "value-at-risk:tail=0.1|chernoff:density=1|uniform|45|0.06",
                "avar:tail=0.5|dkw|0.5|30|0.23",
                "spectral:tails=0.5/1|dkw|0.5|30|0.17"
            })
    void aFiniteSampleBoundIsNeverBeaten(String spec, String name, String arm, int n, double deviation) {
        FakeRiskContext setting = arm.equals("normal")
                ? FakeRiskContext.of(spec)
                : FakeRiskContext.of(spec).within(0, 1);
        QBound bound = setting.bound(name);
        Estimator estimator = setting.create();
        double truth = setting.exact(KnownDistributions.named(arm));
        SplittableRandom random = new SplittableRandom(1);
        double[] errors = DoubleStream.generate(
                        () -> estimator.estimate(Samples.ofNumbers(KnownDistributions.draw(arm, n, random))) - truth)
                .limit(3000)
                .toArray();
        assertThat(bound.isFiniteSample()).isTrue();
        assertThat(bound.probability(n, deviation)).isLessThan(0.6);
        for (double x : new double[] {deviation, 1.5 * deviation, 2 * deviation}) {
            long worst = Math.max(
                    Arrays.stream(errors).filter(error -> error >= x).count(),
                    Arrays.stream(errors).filter(error -> error <= -x).count());
            assertThat(worst / (double) errors.length).isLessThanOrEqualTo(bound.probability(n, x));
        }
    }

    /** Each expected value is the formula worked out apart, at n = 10,000 and x = 0.2 on the range −1 to 1. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "mean|hoeffding|-200",
                "mean|sub-gaussian:sigma=2|-50",
                "mean-variance:lambda=2|mcdiarmid|-8",
                "mean-variance:lambda=2|hoeffding|-3.12437503",
                "median|chernoff:density=0.5|-204.10997260",
                "median|chebyshev:density=0.5,slope=100,c1=1000,c2=10000|-5.19574655",
                "avar:tail=0.1|dkw|-2",
                "avar:tail=0.1|azuma:density=0.5|-0.55560407",
                "spectral:tails=0.1/0.5|dkw|-5.55555556"
            })
    void aBoundFollowsItsFormulaAndNeverRises(String spec, String name, double logarithm) {
        QBound bound = FakeRiskContext.of(spec).within(-1, 1).bound(name);
        assertThat(Math.log(bound.probability(10_000, 0.2))).isCloseTo(logarithm, within(1e-7));
        for (double n = 0.5; n < 1e6; n *= 1.3) {
            for (double x = 0.001; x < 10; x *= 1.7) {
                assertThat(bound.probability(n, x))
                        .isBetween(Math.max(bound.probability(n * 1.3, x), bound.probability(n, x * 1.7)), 1.0);
            }
        }
    }

    @Test
    void aBoundIsOneWhereItSaysNothing() {
        assertThat(FakeRiskContext.of("median")
                        .bound("chebyshev:density=1,c1=10000")
                        .probability(100, 0.5))
                .isEqualTo(1);
        assertThat(FakeRiskContext.of("avar:tail=0.1").within(0, 1).bound("dkw").probability(100, 0.5))
                .isEqualTo(1);
        assertThat(FakeRiskContext.of("avar:tail=0.1")
                        .within(0, 1)
                        .bound("azuma:density=0.001,slope=1")
                        .probability(1e6, 0.5))
                .isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource({
        "mean,hoeffding",
        "mean-variance,mcdiarmid",
        "mean-variance,hoeffding",
        "avar,dkw",
        "avar,azuma:density=1"
    })
    void aBoundThatNeedsTheRangeNamesTheFlag(String spec, String name) {
        assertThatThrownBy(() -> FakeRiskContext.of(spec).bound(name))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("setting `range`");
    }
}
