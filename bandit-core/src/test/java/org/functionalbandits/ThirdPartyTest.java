package org.functionalbandits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.functionalbandits.Fixtures.oneAmong;
import static org.functionalbandits.Fixtures.simulate;

import java.io.IOException;
import java.nio.file.Path;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.functionalbandits.api.Samples;
import org.functionalbandits.arm.OnFailure;
import org.functionalbandits.result.Result;
import org.functionalbandits.result.RunException;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ThirdPartyTest {
    private static Plugins plugins;

    @BeforeAll
    static void load(@TempDir Path folder) throws IOException {
        plugins = Fixtures.with(folder, Stranger.class, Rival.class);
    }

    private static Bandit twoArms(String by) {
        return oneAmong(by, "normal", 1, "normal").plugins(plugins).budget(100);
    }

    @Test
    void subsamplingGivesAboutTheIntervalOfTheClosedForm() {
        Function<String, Double> width = by -> Fixtures.bandit(by)
                .plugins(plugins)
                .arm("a", Fixtures.normals(1, 2000, 1))
                .arm("b", Fixtures.normals(2, 2000, 0))
                .rank()
                .best()
                .interval()
                .width();

        assertThat(width.apply("average")).isCloseTo(width.apply("mean"), withinPercentage(25));
    }

    @ParameterizedTest
    @CsvSource({"average, lognormal:sigma=1.5", "average, bernoulli:p=0.03", "middle, normal", "iqr, bernoulli:p=0.27"})
    void aOneMethodEstimatorSeldomDecidesBetweenEqualArms(String by, String arm) {
        Bandit equal = oneAmong(by, arm, 1, arm)
                .plugins(plugins)
                .budget(300)
                .untilDecided()
                .schedule("adaptive:batches=12");

        assertThat(equal.simulate(200).results().get(0).decidedRate()).isLessThanOrEqualTo(0.05);
    }

    @Test
    void aShortArmThatHasMissedItsTailIsSeldomRuledOut() {
        SplittableRandom random = new SplittableRandom(1);
        IntFunction<Samples> skewed =
                size -> Samples.ofNumbers(DoubleStream.generate(() -> Math.exp(random.nextGaussian()))
                        .limit(size)
                        .toArray());

        long decided = IntStream.range(0, 400)
                .mapToObj(run -> Fixtures.bandit("average")
                        .plugins(plugins)
                        .arm("short", skewed.apply(20))
                        .arm("long", skewed.apply(400)))
                .filter(bandit -> bandit.rank().isDecided())
                .count();

        assertThat(decided).isLessThanOrEqualTo(20);
    }

    @Test
    void aOneMethodEstimatorFindsAndDecidesAClearGap() {
        Bandit bandit = oneAmong("average", "normal:mean=0.5", 4, "normal")
                .plugins(plugins)
                .budget(2000);

        assertThat(simulate(bandit, 20).decidedRate()).isGreaterThanOrEqualTo(0.8);
        assertThat(bandit.simulate(1, "uniform").warnings()).anyMatch(warning -> warning.contains("large sample"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"nan", "throwing"})
    void aBrokenEstimatorFailsTheRunAndIsNamedWithTheArm(String by) {
        assertThatThrownBy(twoArms(by)::run)
                .isInstanceOf(RunException.class)
                .hasMessageContainingAll("Stranger.jar", "arm 'a");
    }

    @Test
    void anArmThatOnlyFailsCannotWinByHavingNoSpread() {
        Bandit bandit = Fixtures.bandit("iqr", "uniform").plugins(plugins).arm("dead", random -> Double.NaN);

        assertThatThrownBy(bandit.range(0, 1).onFailure(OnFailure.WORST).budget(40)::run)
                .hasMessageContainingAll("'dead'", "setting `onFailure` drop");
    }

    @Test
    void aScheduleCannotOverspend() {
        assertThatThrownBy(twoArms("mean").schedule("greedy")::run)
                .isInstanceOf(RunException.class)
                .hasMessageContainingAll("'greedy'", "2 left in the budget");
    }

    @Test
    void oneJarCanAddAnEstimatorToAnothersFunctional() {
        Result result = Fixtures.bandit("mean")
                .plugins(plugins)
                .estimator("first")
                .arm("a", Samples.ofNumbers(5, 0))
                .arm("b", Samples.ofNumbers(4, 9))
                .rank();

        assertThat(result.best().estimate()).hasValue(5);
    }

    @Test
    void anIdThatTwoPluginsClaimMustBeChosenByPlugin() {
        assertThatThrownBy(twoArms("claimed")::run)
                .hasMessageContainingAll("Stranger.jar", "Rival.jar", "Rival/claimed");
        assertThat(twoArms("Rival/claimed").run().best().estimate()).hasValue(2);
    }
}
