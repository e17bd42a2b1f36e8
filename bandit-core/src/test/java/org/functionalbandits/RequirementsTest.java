package org.functionalbandits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.functionalbandits.api.InputException;
import org.functionalbandits.arm.ArmData;
import org.functionalbandits.arm.OnFailure;
import org.functionalbandits.result.ArmResult;
import org.functionalbandits.result.RequirementResult;
import org.functionalbandits.result.Result;
import org.functionalbandits.result.RunException;
import org.functionalbandits.result.Simulation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RequirementsTest {
    private static final Plugins PLUGINS = Plugins.load();

    @TempDir
    Path folder;

    /** Three models, of which the best is the slowest and the dearest. */
    private static Bandit models() {
        Bandit bandit = Bandit.by("mean").plugins(PLUGINS).metric("score").seed(1);
        List<String> names = List.of("small", "mid", "big");
        for (int size : new int[] {1, 2, 3}) {
            bandit.armWithMetrics(
                    names.get(size - 1),
                    pull -> Map.of(
                            "score",
                            size + 0.3 * pull.random().nextGaussian(),
                            "latency_ms",
                            100 * size + 5 * pull.random().nextGaussian(),
                            "usd",
                            size));
        }
        return bandit;
    }

    @ParameterizedTest
    @ValueSource(strings = {"adaptive", "uniform", "successive-rejects", "sequential-halving"})
    void theBestArmWithinTheLimitsWins(String schedule) {
        Result result = models().require("p90(latency_ms) <= 0.25s")
                .budget(900)
                .schedule(schedule)
                .run();
        assertThat(result.arms()).extracting(ArmResult::name).containsExactly("mid", "small", "big");
        assertThat(result.isDecided()).isTrue();
        RequirementResult missed = result.arm("big").details().requirements().get(0);
        assertThat(missed.met()).hasValue(false);
        assertThat(missed.requirement().limit()).isEqualTo(250);
        assertThat(missed.estimate().orElseThrow()).isCloseTo(306.4, within(4.0));
    }

    @Test
    void withNoArmWithinTheLimitsNoneIsSelected() {
        Result result = models().require("mean(latency_ms)<=50").untilDecided().run();
        assertThat(result.selected()).isEmpty();
        assertThat(result.isDecided()).isTrue();
        assertThat(result.details().nearest()).hasValue("small");
    }

    @Test
    void fewerArmsThanWereAskedForMayMeetTheLimits() {
        Result result =
                models().require("mean(latency_ms)<=150").top(2).budget(300).run();
        assertThat(result.selected()).containsExactly("small");
        assertThat(result.isDecided()).isTrue();
    }

    @Test
    void aBestArmOnItsLimitIsSeldomDecided() {
        Simulation simulation = Bandit.by("mean")
                .plugins(PLUGINS)
                .arm("on", "normal:mean=1,sd=1")
                .arm("safe", "normal:mean=0,sd=0.5")
                .require("standard-deviation<=1")
                .untilDecided()
                .budget(2000)
                .seed(1)
                .simulate(200, "adaptive");
        assertThat(simulation.truth().get(0).details().requirements().get(0).met())
                .hasValue(true);
        assertThat(simulation.results().get(0).decidedRate()).isLessThanOrEqualTo(0.05);
    }

    @Test
    void aSimulationCountsAnArmThatMissesALimitAsAnError() {
        Simulation simulation = Bandit.by("mean")
                .plugins(PLUGINS)
                .arm("wild", "normal:mean=9,sd=1.05")
                .arm("safe", "normal:mean=0,sd=0.1")
                .require("standard-deviation<=1")
                .budget(20)
                .seed(1)
                .simulate(300, "uniform");
        assertThat(simulation.truth()).extracting(Simulation.Truth::name).containsExactly("safe", "wild");
        // The variance of ten normal samples is below 1/1.05² of the true one with a chance of 0.482, by the
        // chi-squared law.
        assertThat(simulation.results().get(0).errorRate()).isCloseTo(0.482, within(0.07));
    }

    @Test
    void dataAreRankedByAnyOfTheirMetrics() {
        IntFunction<ArmData> arm = size -> ArmData.of(
                        new SplittableRandom(size).doubles(40, size, size + 0.5).toArray())
                .withMetric(
                        "wait",
                        ArmData.of(new SplittableRandom(-size)
                                        .doubles(40, size, size + 0.5)
                                        .toArray())
                                .withUnit("s"));
        Supplier<Bandit> bandit = () -> Bandit.by("mean")
                .plugins(PLUGINS)
                .arm("a", arm.apply(1))
                .arm("b", arm.apply(2))
                .arm("c", arm.apply(3))
                .seed(1);
        assertThat(bandit.get().require("median(wait)<=2800ms").rank().selected())
                .containsExactly("b");
        assertThat(bandit.get().require("median(wait)<=2800ms").budget(60).run().selected())
                .containsExactly("b");
        assertThat(bandit.get()
                        .require("median(wait)<=2800ms")
                        .budget(200)
                        .start()
                        .result()
                        .selected())
                .containsExactly("b");
        assertThat(bandit.get().metric("wait").costMetrics("wait").rank().selected())
                .containsExactly("a");
        assertThat(bandit.get().require("entropy(wait)>=9").rank().selected()).isEmpty();
        assertThat(bandit.get().require("avar:tail=0.1(wait)<=2").rank().warnings())
                .anyMatch(warning -> warning.contains("`costMetrics` wait"));
        assertThat(bandit.get()
                        .require("avar:tail=0.1(wait)<=2")
                        .costMetrics("wait")
                        .rank()
                        .selected())
                .containsExactly("a");
        assertThatThrownBy(() -> bandit.get().require("mean(wiat)<=2").rank()).hasMessageContaining("wait");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "p99(latency)<200 | at '<200' (character 13)",
                "p99(latency) | at its end",
                "p99(latency<=200 | brackets do not match",
                "(latency)<=200 | start with a functional",
                "p99()<=200 | name no metric",
                "p99(latency)<=fast | at 'fast' (character 15)",
                "p99(latency)<=1,5 | at ',5'",
                "p99(latency)<=2 and mean>=1 | one limit"
            })
    void aRuleThatCannotBeReadShowsThePlaceAndARightOne(String rule, String words) {
        assertThatThrownBy(() -> models().require(rule))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(words, "p99(latency)<=200");
    }

    @Test
    void limitsTakePercentsButNoUnitThatIsUnknown() {
        assertThat(models().require("share-above:limit=2(score)>=2%")
                        .budget(30)
                        .run()
                        .best()
                        .details()
                        .requirements()
                        .get(0)
                        .requirement()
                        .limit())
                .isEqualTo(0.02);
        assertThatThrownBy(() -> models().require("mean(usd)<=3ms").budget(30).run())
                .hasMessageContaining("unit of the values is not known");
    }

    @Test
    void aPullThatLacksAMetricHasFailed() {
        assertThatThrownBy(() -> models().require("mean(tokens)<=3").budget(30).run())
                .isInstanceOf(RunException.class)
                .hasMessageContainingAll("'tokens'", "usd");
        Result result = models().armWithMetrics("broken", pull -> Map.of("score", 9))
                .require("median(usd)<=2")
                .onFailure(OnFailure.WORST)
                .budget(60)
                .run();
        assertThat(result.selected()).containsExactly("mid");
        assertThat(result.arm("broken").failed()).isPositive();
    }

    @Test
    void noPullIsStartedOnceTheSpendIsReachedAlsoAfterAResume() {
        AtomicInteger pulls = new AtomicInteger();
        DoubleFunction<Result> run = limit -> {
            Bandit bandit = Bandit.by("mean")
                    .plugins(PLUGINS)
                    .metric("score")
                    .spend("usd", limit)
                    .journal(folder.resolve("run.jsonl"))
                    .seed(1);
            List.of("a", "b")
                    .forEach(name -> bandit.armWithMetrics(name, pull -> {
                        pulls.incrementAndGet();
                        return Map.of("score", pull.random().nextGaussian(), "usd", 0.5);
                    }));
            return bandit.run();
        };
        assertThat(run.apply(10.2).details().spending().orElseThrow().spent()).isEqualTo(10.5);
        assertThat(run.apply(10.2).pulls()).isEqualTo(21);
        assertThat(pulls).hasValue(21);
        assertThat(run.apply(20).details().spending().orElseThrow().spent()).isEqualTo(20);
        assertThat(pulls).hasValue(40);
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aCommandPrintsItsMetricsAndHasItsTime() {
        Supplier<Bandit> bandit = () -> Bandit.by("mean")
                .plugins(PLUGINS)
                .budget(6)
                .seed(1)
                .arm("slow", "output:sleep 0.2; echo '{\"score\": 2, \"ok\": true, \"note\": \"x\"}'")
                .arm("quick", "stream:while read line; do echo '{\"score\": 1, \"ok\": false}'; done");
        assertThat(bandit.get()
                        .metric("score")
                        .require("median(time)<=190ms")
                        .run()
                        .selected())
                .containsExactly("quick");
        assertThatThrownBy(() -> bandit.get().run())
                .isInstanceOf(InputException.class)
                .hasMessageContaining("score, ok");
    }
}
