package org.functionalbandits.risk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import org.functionalbandits.api.Samples;
import org.junit.jupiter.api.Test;

class MomentsTest {
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    @Test
    void coinsWithEqualCountsTieExactlyWhicheverCameFirst() {
        for (int n = 3; n < 200; n++) {
            double[] early = new double[n];
            double[] late = new double[n];
            Arrays.fill(early, 0, n / 3, 1);
            Arrays.fill(late, n - n / 3, n, 1);
            assertThat(FakeRiskContext.of("mean").estimate(early))
                    .isEqualTo(FakeRiskContext.of("mean").estimate(late));
        }
    }

    @Test
    void sharpeWithoutSpreadFollowsTheSignOfTheMean() {
        FakeRiskContext sharpe = FakeRiskContext.of("sharpe");
        assertThat(sharpe.estimate(1, 2, 3)).isEqualTo(2);
        assertThat(sharpe.withCosts(true).estimate(1, 2, 3)).isEqualTo(-2);
        assertThat(sharpe.estimate(0, 0, 0)).isZero();
        assertThat(sharpe.estimate(0.1, 0.1, 0.1)).isEqualTo(INFINITY);
        assertThat(sharpe.estimate(-0.1, -0.1, -0.1)).isEqualTo(-INFINITY);
    }

    @Test
    void anInfiniteLossIsTheWorstValue() {
        assertThat(FakeRiskContext.of("mean").estimate(INFINITY, 1, -INFINITY)).isEqualTo(-INFINITY);
        assertThat(FakeRiskContext.of("mean").withCosts(true).estimate(INFINITY, 1, -INFINITY))
                .isEqualTo(INFINITY);
        assertThat(FakeRiskContext.of("mean-variance").estimate(1, -INFINITY, 2))
                .isEqualTo(INFINITY);
        assertThat(FakeRiskContext.of("sharpe").withCosts(true).estimate(1, INFINITY, 2))
                .isEqualTo(-INFINITY);
        assertThat(FakeRiskContext.of("avar").estimate(1, -INFINITY, 2)).isEqualTo(INFINITY);
        assertThat(FakeRiskContext.of("mean").after(1, INFINITY).warnings()).hasSize(1);
    }

    @Test
    void hugeSamplesDoNotOverflow() {
        assertThat(FakeRiskContext.of("mean").estimate(1.5e308, -1.5e308, 1.5e308))
                .isCloseTo(0.5e308, withinPercentage(1e-10));
        assertThat(FakeRiskContext.of("sharpe").estimate(1e200, 2e200, 3e200)).isCloseTo(2, within(1e-12));
    }

    @Test
    void standardisedMomentsMatchTwoPassesDespiteAnOffset() {
        double[] small =
                new SplittableRandom(1).ints(500, 0, 30).mapToDouble(i -> i * i).toArray();
        Moments moments = Moments.toSixth();
        moments.add(Samples.ofNumbers(Arrays.stream(small).map(x -> x + 1e12).toArray()));
        double mean = Arrays.stream(small).average().orElseThrow();
        IntToDoubleFunction central = power -> Arrays.stream(small)
                .map(x -> Math.pow(x - mean, power))
                .average()
                .orElseThrow();
        for (int power = 3; power <= 6; power++) {
            assertThat(moments.standardized(power))
                    .isCloseTo(
                            central.applyAsDouble(power) / Math.pow(central.applyAsDouble(2), power / 2.0),
                            within(1e-9));
        }
    }
}
