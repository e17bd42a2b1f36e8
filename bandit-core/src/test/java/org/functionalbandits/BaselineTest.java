package org.functionalbandits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.functionalbandits.api.Interval;
import org.functionalbandits.arm.ArmData;
import org.functionalbandits.arm.Sampling;
import org.functionalbandits.result.ArmResult;
import org.functionalbandits.result.Change;
import org.functionalbandits.result.Margin;
import org.functionalbandits.result.Result;
import org.functionalbandits.result.Simulation;
import org.functionalbandits.result.SuiteResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BaselineTest {
    private static final Plugins PLUGINS = Plugins.load();

    private static Bandit by(String functional) {
        return Bandit.by(functional).plugins(PLUGINS).seed(1);
    }

    private static Interval ratioInterval(ArmResult arm) {
        return arm.details().margin().orElseThrow().ratioInterval().orElseThrow();
    }

    private static ArmData lognormal(RandomGenerator random, int size, double scale, double sigma) {
        return ArmData.of(DoubleStream.generate(() -> scale * Math.exp(sigma * random.nextGaussian()))
                .limit(size)
                .toArray());
    }

    @ParameterizedTest
    @CsvSource({"mean,40,1.1", "mean,40,4", "median,40,2", "p99,1500,1.3"})
    void aRatiosIntervalHoldsTheTruth(String functional, int size, double ratio) {
        SplittableRandom random = new SplittableRandom(4);
        int[] held = new int[2];
        for (int run = 0; run < 300; run++) {
            Map<String, ArmData> sides =
                    Map.of("old", lognormal(random, size, 1, 0.5), "new", lognormal(random, size, ratio, 0.5));
            Bandit bandit = by(functional).costs().baseline("old");
            ArmResult compared = bandit.arms("old", "new")
                    .group("g", sides)
                    .compare()
                    .groups()
                    .get(0)
                    .arms()
                    .get(1);
            ArmResult ranked = by(functional)
                    .baseline("old")
                    .arm("old", sides.get("old"))
                    .arm("new", sides.get("new"))
                    .rank()
                    .arm("new");
            held[0] += ratioInterval(compared).contains(ratio) ? 1 : 0;
            held[1] += ratioInterval(ranked).contains(ratio) ? 1 : 0;
        }
        assertThat(held[0]).isBetween(278, 299);
        assertThat(held[1]).isGreaterThanOrEqualTo(278);
    }

    @ParameterizedTest
    @CsvSource({"mean,INDEPENDENT", "mean,PAIRED", "mean,DEPENDENT", "median,INDEPENDENT", "median,ADAPTIVE"})
    void theMarginNeverDisagreesWithTheVerdict(String functional, Sampling sampling) {
        SplittableRandom random = new SplittableRandom(6);
        Set<Boolean> verdicts = new HashSet<>();
        for (int run = 0; run < 200; run++) {
            Bandit bandit = by(functional)
                    .arm("a", lognormal(random, 25, 1, 0.6))
                    .arm("b", lognormal(random, 25, 1 + run / 40.0, 0.6));
            Result result = (run % 2 == 0 ? bandit.costs() : bandit).rank(sampling);
            Margin margin = result.arms().get(1).details().margin().orElseThrow();
            assertThat(margin.differenceInterval().contains(0)).isEqualTo(!result.isDecided());
            assertThat(margin.ratioInterval().orElseThrow().contains(1)).isEqualTo(!result.isDecided());
            verdicts.add(result.isDecided());
        }
        assertThat(verdicts).hasSize(2);
    }

    @Test
    void aRatiosIntervalIsFiellers() {
        // Standard errors of 0.01 and 0.02, so the ends solve (3 − r)² = 1.96² · (0.02² + 0.01² · r²).
        Result result = by("mean")
                .baseline("old")
                .arm("old", ArmData.of(0, 2).withCounts(new long[] {5000, 5000}))
                .arm("new", ArmData.of(1, 5).withCounts(new long[] {5000, 5000}))
                .rank();
        Interval interval = result.arm("new")
                .details()
                .margin()
                .orElseThrow()
                .ratioInterval()
                .orElseThrow();
        assertThat(interval.low()).isCloseTo(2.93046, within(1e-4));
        assertThat(interval.high()).isCloseTo(3.07184, within(1e-4));
    }

    private static Bandit live() {
        return by("mean")
                .costs()
                .baseline("old")
                .relativeTolerance(0.03)
                .arm("old", "normal:mean=100,sd=5")
                .arm("flat", "normal:mean=100,sd=5")
                .arm("down", "normal:mean=80,sd=5")
                .arm("up", "normal:mean=106,sd=5");
    }

    @Test
    void aRunPullsUntilEveryChangeIsKnown() {
        Result result = live().run();
        assertThat(Stream.of("flat", "down", "up")
                        .map(arm -> result.arm(arm).details().change().orElseThrow()))
                .containsExactly(Change.SAME, Change.BETTER, Change.WORSE);
        assertThat(Stream.of("flat", "down", "up")
                        .map(arm -> result.arm(arm).details().mayBeWorse()))
                .containsExactly(false, false, true);
        assertThat(result.isDecided()).isTrue();
        assertThat(result.pulls()).isLessThan(2000);
        assertThat(result.arm("down").pulls()).isLessThan(result.arm("flat").pulls());
    }

    @Test
    void aSimulationCountsOnlyWrongChanges() {
        Simulation tooShort = live().budget(16).simulate(50, "uniform");
        assertThat(tooShort.results().get(0).errorRate()).isZero();
        assertThat(tooShort.results().get(0).decidedRate()).isZero();
        assertThat(live().confidence(0.01)
                        .arm("edge", "normal:mean=103,sd=5")
                        .budget(50_000)
                        .simulate(40, "adaptive")
                        .results()
                        .get(0)
                        .errorRate())
                .isPositive();
    }

    @Test
    void anUnknownChangeSaysWhatWouldSettleIt() {
        SplittableRandom random = new SplittableRandom(1);
        ArmData old = lognormal(random, 30, 1, 0.1);
        ArmData changed = lognormal(random, 30, 1, 0.1);
        Supplier<Bandit> bandit =
                () -> by("mean").baseline("old").arm("old", old).arm("new", changed);
        Result result = bandit.get().relativeTolerance(0.001).rank();
        assertThat(result.arm("new").details().growthToSettle().orElseThrow()).isGreaterThan(1);
        assertThat(bandit.get()
                        .tolerance(result.toleranceToDecide().orElseThrow())
                        .rank()
                        .arm("new")
                        .details()
                        .change())
                .hasValue(Change.SAME);
        assertThatThrownBy(() -> bandit.get().baseline("odl").rank()).hasMessageContaining("old");
    }

    private static SuiteResult suite(RandomGenerator random, IntToDoubleFunction slowdown) {
        Bandit bandit = by("mean").costs().arms("old", "new");
        IntStream.range(0, 20)
                .forEach(group -> bandit.group(
                        "g" + group,
                        Map.of(
                                "old",
                                lognormal(random, 10, 1, 0.05),
                                "new",
                                lognormal(random, 10, slowdown.applyAsDouble(group), 0.05))));
        return bandit.compare();
    }

    @Test
    void anUnchangedSuiteIsQuietAndAChangedOneIsFound() {
        SplittableRandom random = new SplittableRandom(8);
        assertThat(IntStream.range(0, 150)
                        .mapToObj(run -> suite(random, group -> 1).summary().get(0))
                        .filter(summary -> summary.better() + summary.worse() > 0)
                        .count())
                .isLessThan(12);
        SuiteResult changed = suite(random, group -> group < 5 ? 1.2 : 1);
        assertThat(changed.summary().get(0).worse()).isEqualTo(5);
        assertThat(changed.intervalLevel())
                .isCloseTo(1 - (5 + changed.summary().get(0).better()) * 0.05 / 20, within(1e-12));
    }

    @Test
    void aGroupThatASideLacksIsUnknownAndOutsideTheMean() {
        SuiteResult result = by("mean")
                .arms("old", "new")
                .group(
                        "time",
                        Map.of(
                                "old",
                                ArmData.of(4, 4.1, 3.9).asCosts(),
                                "new",
                                ArmData.of(1, 1.1, 0.9).asCosts()))
                .group("rate", Map.of("old", ArmData.of(1, 1.1, 0.9), "new", ArmData.of(4, 4.1, 3.9)))
                .group("gone", Map.of("old", ArmData.of(1, 2)))
                .compare();
        assertThat(result.summary().get(0).better()).isEqualTo(2);
        assertThat(result.summary().get(0).unknown()).isEqualTo(1);
        assertThat(result.summary().get(0).ratio().orElseThrow()).isCloseTo(0.25, within(1e-12));
        assertThat(result.warnings()).singleElement().asString().contains("inverts");
    }
}
