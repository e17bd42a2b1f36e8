package org.functionalbandits.risk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.functionalbandits.api.Accumulator;
import org.functionalbandits.api.Estimator;
import org.functionalbandits.api.InputException;
import org.functionalbandits.api.Samples;
import org.functionalbandits.api.Uncertainty;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuantilesTest {
    private static double[] oneTo(int n) {
        return IntStream.rangeClosed(1, n).asDoubleStream().toArray();
    }

    @ParameterizedTest
    @CsvSource({
        "quantile:p=0.28,25,7",
        "quantile:p=0.07,100,7",
        "quantile:p=0.07000000000000000000001,100,8",
        "quantile:p=0.070000000000000001,1000,71",
        "p0,9,1",
        "p100,9,9",
        "value-at-risk:confidence=0.95,100,-5",
        "avar:confidence=0.9,20,-1.5",
        "avar:tail=0.05,10,-1",
        "avar:tail=1,9,-5",
        "'spectral:tails=0.1/0.05,weights=0.25/0.75',100,-3.625"
    })
    void ranksComeFromTheDecimalAsTyped(String spec, int n, double expected) {
        assertThat(FakeRiskContext.of(spec).estimate(oneTo(n))).isEqualTo(expected);
    }

    /** The values are NumPy's, with the methods weibull and linear. */
    @ParameterizedTest
    @CsvSource({"p25,6,1.5", "p25,7,2", "p90,6,16", "p90,7,12.8", "p10,6,1", "p10,7,1.4", "p100,7,16", "p0,6,1"})
    void interpolationFollowsHyndmanAndFan(String spec, int type, double expected) {
        assertThat(FakeRiskContext.of(spec).using("interpolated:type=" + type).estimate(8, 1, 16, 4, 2))
                .isCloseTo(expected, within(1e-12));
    }

    @Test
    void anInfiniteNeighbourCountsOnlyIfItHasWeight() {
        double infinity = Double.POSITIVE_INFINITY;
        assertThat(FakeRiskContext.of("median").using("interpolated").estimate(2, infinity, 1))
                .isEqualTo(2);
        assertThat(FakeRiskContext.of("p60").using("interpolated").estimate(2, infinity, 1))
                .isEqualTo(infinity);
        assertThat(FakeRiskContext.of("p40").using("interpolated").estimate(2, -infinity, 1))
                .isEqualTo(-infinity);
    }

    @Test
    void wilksTakesTheLargestOf59AndTheSecondLargestOf93() {
        FakeRiskContext costs = FakeRiskContext.of("p95").withCosts(true).using("wilks");
        assertThat(costs.create().minimumSamples()).isEqualTo(59);
        assertThat(costs.estimate(oneTo(59))).isEqualTo(59);
        assertThat(costs.estimate(oneTo(92))).isEqualTo(92);
        assertThat(costs.estimate(oneTo(93))).isEqualTo(92);
    }

    @Test
    void wilksMirrorsForRewardsAndForValueAtRisk() {
        assertThat(FakeRiskContext.of("p5").using("wilks").estimate(oneTo(93))).isEqualTo(2);
        assertThat(FakeRiskContext.of("value-at-risk").using("wilks").estimate(oneTo(93)))
                .isEqualTo(-2);
        assertThat(FakeRiskContext.of("value-at-risk")
                        .withCosts(true)
                        .using("wilks")
                        .estimate(oneTo(93)))
                .isEqualTo(92);
    }

    @Test
    void wilksRefusesTheMaximum() {
        assertThatThrownBy(FakeRiskContext.of("p100").withCosts(true).using("wilks")::create)
                .isInstanceOf(InputException.class);
    }

    @Test
    void aThinTailWarnsAndLeavesNoDegreesOfFreedomButStillHasAStandardError() {
        for (String spec : List.of("p99", "value-at-risk:tail=0.01", "avar:tail=0.01")) {
            Accumulator thin = FakeRiskContext.of(spec).after(oneTo(30));
            assertThat(thin.warnings()).singleElement().asString().contains("500 samples");
            assertThat(thin.uncertainty().orElseThrow().degreesOfFreedom()).isLessThan(1);
            assertThat(thin.uncertainty().orElseThrow().standardError()).isBetween(0.1, 10.0);
            assertThat(FakeRiskContext.of(spec).after(oneTo(500)).warnings()).isEmpty();
        }
    }

    @Property(tries = 60, seed = "1")
    void everyLookAgreesWithAFullSort(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int distinct = 1 << random.nextInt(16);
        int drift = random.nextInt(3) - 1;
        double level = random.nextDouble();
        double[] all = IntStream.range(0, 3000)
                .mapToDouble(i -> random.nextInt(distinct) + drift * i)
                .toArray();
        RankedSamples ranked = new RankedSamples(1, level, level);
        for (int from = 0, to = 1; to <= all.length; from = to, to += 1 + random.nextInt(to)) {
            ranked.add(Samples.ofNumbers(all).slice(from, to));
            double[] sorted = Samples.ofNumbers(all).slice(0, to).sorted();
            for (int rank : new int[] {
                1 + (int) (level * to), random.nextInt(4) == 0 ? 1 + random.nextInt(to) : (1 + (int) (level * to))
            }) {
                assertThat(ranked.at(rank)).isEqualTo(sorted[rank - 1]);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "median, false, 0.5, 1",
        "p90, true, 0.9, 1",
        "value-at-risk:tail=0.1, false, 0.1, -1",
        "value-at-risk:tail=0.1, true, 0.9, 1"
    })
    void influenceIsAStepAtTheQuantileOverTheDensity(String spec, boolean costs, double level, double sign) {
        double[] samples = new SplittableRandom(1).doubles(200_000, 0, 2).toArray();
        samples[0] = 2;
        samples[1] = 0;
        FakeRiskContext context = FakeRiskContext.of(spec).withCosts(costs);
        double[] influence =
                context.create().influence(Samples.ofNumbers(samples)).orElseThrow();
        assertThat(influence[0]).isCloseTo(sign * 2 * level, withinPercentage(12));
        assertThat(influence[1]).isCloseTo(sign * 2 * (level - 1), withinPercentage(12));
        assertThat(Uncertainty.ofInfluence(influence).standardError())
                .isCloseTo(context.after(samples).uncertainty().orElseThrow().standardError(), withinPercentage(0.1));
    }

    @Test
    void influenceStaysFiniteBesideInfiniteAndEqualSamples() {
        Estimator median = FakeRiskContext.of("median").create();
        double never = Double.POSITIVE_INFINITY;
        assertThat(median.influence(Samples.ofNumbers(3, 3, 3)).orElseThrow()).containsOnly(0.0);
        assertThat(Arrays.stream(median.influence(Samples.ofNumbers(1, never, 2, never, never, -never))
                        .orElseThrow()))
                .allMatch(Double::isFinite);
    }
}
