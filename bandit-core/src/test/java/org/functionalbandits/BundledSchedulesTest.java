package org.functionalbandits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.functionalbandits.Fixtures.bandit;
import static org.functionalbandits.Fixtures.simulate;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.functionalbandits.arm.ArmData;
import org.functionalbandits.result.ArmResult;
import org.functionalbandits.result.Change;
import org.functionalbandits.result.Result;
import org.functionalbandits.result.Simulation.Performance;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Pairs, requirements, expense and baselines, from the schedule to the verdict: quick forms of docs/schedules.md. */
class BundledSchedulesTest {
    /** Twenty arms pass or fail 200 problems of unequal difficulty, each a little less able than the one before. */
    private static Bandit passRates() {
        SplittableRandom random = new SplittableRandom(1);
        double[] ease = IntStream.range(0, 200)
                .mapToDouble(row -> 2 * random.nextGaussian())
                .toArray();
        Bandit bandit = bandit("mean").paired();
        for (int arm = 0; arm < 20; arm++) {
            double[] passes = new double[ease.length];
            for (int row = 0; row < ease.length; row++) {
                passes[row] = ease[row] + random.nextGaussian() > 0.1 * arm ? 1 : 0;
            }
            bandit.arm(
                    "a" + arm,
                    ArmData.of(passes).withInstances(IntStream.range(0, 200).toArray()));
        }
        return bandit;
    }

    /** Four arms share a noise of sd 10, and each has its own of sd 1. The first is ahead by the lead. */
    private static Bandit sharingNoise(String by, double lead, long seed) {
        Bandit bandit = bandit(by).paired().seed(seed);
        for (int arm = 0; arm < 4; arm++) {
            int number = arm;
            bandit.arm("a" + arm, random -> {
                double shared = 10 * random.nextGaussian();
                double own = new SplittableRandom(random.nextLong() + number).nextGaussian();
                return shared + own + (number == 0 ? lead : 0);
            });
        }
        return bandit;
    }

    /** Higher means come with more risk, and a2 is the best whose AVaR is at most 1. */
    private static Bandit frontier() {
        return bandit(
                "mean",
                "normal:mean=0,sd=0.4",
                "normal:mean=0.3,sd=0.6",
                "normal:mean=0.5,sd=0.76",
                "normal:mean=0.7,sd=1.12",
                "normal:mean=0.8,sd=1.4",
                "normal:mean=0.9,sd=1.6",
                "normal:mean=0.1,sd=1",
                "normal:mean=0,sd=0.8");
    }

    @Test
    void onATableAdaptiveIsWrongLessOftenThanHalving() {
        List<Performance> results = passRates()
                .budget(700)
                .simulate(200, "adaptive", "sequential-halving")
                .results();
        assertThat(results.get(0).errorRate()).isLessThan(0.8 * results.get(1).errorRate());
    }

    @Test
    void aPairedRunEndsOnceTheArmsInDoubtHaveMetEveryInstance() {
        Result result = passRates().budget(1_000_000).run();
        assertThat(result.contenders()).allMatch(name -> result.arm(name).pulls() == 200);
        assertThat(result.arm("a19").pulls()).isLessThan(200);
    }

    @Test
    void sharedNoiseDoesNotDelayTheVerdict() {
        List<Result> results = IntStream.range(0, 20)
                .mapToObj(seed -> sharingNoise("mean", 0.3, seed)
                        .untilDecided()
                        .budget(20_000)
                        .run())
                .toList();
        assertThat(results)
                .allMatch(result -> result.isDecided() && result.selected().contains("a0"));
        assertThat(results.stream().mapToLong(Result::pulls).average().orElseThrow())
                .isLessThan(2000);
    }

    @ParameterizedTest
    @ValueSource(strings = {"median", "avar:tail=0.2", "sharpe"})
    void pairsServeOtherFunctionals(String by) {
        assertThat(sharingNoise(by, 1, 1).budget(1200).run().selected()).containsExactly("a0");
    }

    @Test
    void underARequirementAdaptiveMakesAQuarterOfUniformsErrors() {
        List<Performance> results = frontier()
                .require("avar:tail=0.1<=1")
                .budget(1600)
                .simulate(200, "adaptive", "uniform")
                .results();
        assertThat(results.get(0).errorRate()).isLessThan(results.get(1).errorRate() / 4);
        assertThat(results.get(0).wrongDecidedRate()).isLessThanOrEqualTo(0.05);
    }

    @Test
    void anArmOnALimitLeavesTheRunUndecided() {
        Bandit bandit = bandit("mean", "normal:mean=1", "normal:mean=0").require("mean<=1");
        assertThat(simulate(bandit.untilDecided().budget(2000), 100).decidedRate())
                .isLessThanOrEqualTo(0.05);
    }

    @ParameterizedTest
    @ValueSource(strings = {"avar:tail=0.1<=1", "p10>=-0.6", "avar:tail=0.1<=0.4"})
    void pullsGoToWhateverLimitBlocksTheVerdict(String rule) {
        Result result = frontier().require(rule).untilDecided().budget(100_000).run();
        assertThat(result.isDecided()).isTrue();
        assertThat(result.selected()).isEqualTo(rule.endsWith("0.4") ? List.of() : List.of("a2"));
    }

    @Test
    void aDearAndHopelessArmGetsThreePullsAtMost() {
        Result result = bandit("mean")
                .armWithMetrics("good", pull -> Map.of("score", pull.random().nextGaussian(1, 1), "usd", 0.01))
                .armWithMetrics("fair", pull -> Map.of("score", pull.random().nextGaussian(0.7, 1), "usd", 0.01))
                .armWithMetrics("dear", pull -> Map.of("score", pull.random().nextGaussian(-1000, 1), "usd", 2))
                .metric("score")
                .spend("usd", 30)
                .run();
        assertThat(result.arm("dear").pulls()).isLessThanOrEqualTo(3);
        assertThat(result.selected()).containsExactly("good");
        assertThat(result.isDecided()).isTrue();
    }

    private static Bandit versions() {
        return bandit(
                        "mean",
                        "normal:mean=100,sd=5",
                        "normal:mean=100,sd=5",
                        "normal:mean=80,sd=5",
                        "normal:mean=106,sd=5")
                .costs()
                .baseline("a0")
                .relativeTolerance(0.03);
    }

    @Test
    void anArmIsLeftOnceItsChangeIsKnown() {
        Result result = versions().budget(100_000).run();
        assertThat(List.of("a1", "a2", "a3"))
                .extracting(name -> result.arm(name).details().change().orElseThrow())
                .containsExactly(Change.SAME, Change.BETTER, Change.WORSE);
        assertThat(result.pulls()).isLessThan(2000);
        assertThat(result.arm("a2").pulls()).isLessThan(result.arm("a1").pulls() / 2);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "uniform",
                "batch-halving",
                "batch-single",
                "successive-rejects",
                "sequential-halving",
                "h1-rejects"
            })
    void fixedSchedulesWorkInEveryKindOfRun(String schedule) {
        assertThat(frontier()
                        .require("avar:tail=0.1<=1")
                        .schedule(schedule)
                        .budget(40_000)
                        .run()
                        .selected())
                .containsExactly("a2");

        Result paired = passRates().schedule(schedule).budget(100_000).run();
        assertThat(paired.arms()).extracting(ArmResult::pulls).allMatch(pulls -> pulls <= 200);
        assertThat(paired.selected()).isEqualTo(passRates().rank().selected());

        assertThat(versions().schedule(schedule).budget(8000).run().isDecided()).isTrue();
    }
}
