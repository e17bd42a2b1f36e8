package org.functionalbandits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.functionalbandits.Fixtures.bandit;
import static org.functionalbandits.Fixtures.oneAmong;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.when;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.functionalbandits.api.Arm;
import org.functionalbandits.api.PullException;
import org.functionalbandits.api.Sample;
import org.functionalbandits.api.SampleType;
import org.functionalbandits.arm.OnFailure;
import org.functionalbandits.result.ArmResult;
import org.functionalbandits.result.Ending;
import org.functionalbandits.result.Guarantee;
import org.functionalbandits.result.Progress;
import org.functionalbandits.result.Result;
import org.functionalbandits.result.RunException;
import org.functionalbandits.result.Trace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RunTest {
    private static final List<String> SCHEDULES = List.of(
            "adaptive",
            "uniform",
            "batch-halving",
            "batch-single",
            "successive-rejects",
            "sequential-halving",
            "h1-rejects");

    @Test
    void findsTheLowestP99OfTwoFunctions() {
        Result result = Bandit.minimizing("p99")
                .arm("steady", random -> 10 + random.nextExponential())
                .arm("spiky", random -> random.nextDouble() < 0.05 ? 50 : 1)
                .budget(20_000)
                .seed(1)
                .run();

        assertThat(result.selected()).containsExactly("steady");
        assertThat(result.isDecided()).isTrue();
        assertThat(result.guarantee()).isEqualTo(Guarantee.FINITE_SAMPLE);
        assertThat(result.best().interval().contains(10 + Math.log(100))).isTrue();
    }

    @Property(tries = 150, seed = "1")
    void neverPullsMoreThanTheBudget(
            @ForAll @IntRange(min = 2, max = 9) int arms,
            @ForAll @IntRange(min = 90, max = 900) int budget,
            @ForAll @IntRange(max = 6) int schedule,
            @ForAll @IntRange(min = 1, max = 8) int top) {
        AtomicLong pulls = new AtomicLong();
        Bandit bandit =
                bandit("mean").budget(budget).schedule(SCHEDULES.get(schedule)).top(Math.min(top, arms - 1));
        for (int arm = 0; arm < arms; arm++) {
            bandit.arm("a" + arm, random -> random.nextInt(2) + 0.0 * pulls.incrementAndGet());
        }

        Result result = bandit.run();

        assertThat(result.pulls()).isEqualTo(pulls.get()).isLessThanOrEqualTo(budget);
        assertThat(result.selected()).hasSize(Math.min(top, arms - 1));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            mean                 | bernoulli:p=0.4
            avar:tail=0.1        | student-t:df=4
            p90                  | normal-mixture:weights=1/1,mean=0/3
            entropy              | zipf:size=9
            differential-entropy | multivariate-normal:mean=0/0/0
            mutual-information   | multivariate-normal:mean=0/0,correlation=0.5
            """)
    void noDriverChangesTheAnswer(String by, String arm, @TempDir Path folder) {
        Supplier<Bandit> bandit = () -> oneAmong(by, arm, 2, arm).budget(600).schedule("adaptive:batches=9");
        Result drawn = bandit.get().jobs(1).run();

        Result pulled = bandit.get()
                .jobs(3)
                .journal(folder.resolve("pulls"))
                .listener(Progress::result)
                .run();
        Result replayed = bandit.get().journal(folder.resolve("pulls")).run();

        assertThat(pulled).isEqualTo(drawn);
        assertThat(replayed).isEqualTo(drawn);
    }

    @Test
    void threadsDoNotChangeALargeRun() {
        Bandit bandit = oneAmong("mean", "normal:mean=0.01", 5, "normal")
                .budget(4_000_000)
                .schedule("batch-halving");

        assertThat(bandit.jobs(2).run()).isEqualTo(bandit.jobs(1).run());
    }

    @Test
    void tiesBreakBySeedAndNotByPosition() {
        Bandit bandit =
                oneAmong("mean", "normal:sd=0", 3, "normal:sd=0").budget(40).schedule("batch-single");

        Map<String, Long> wins = IntStream.range(0, 400)
                .mapToObj(seed -> bandit.seed(seed).run().best().name())
                .collect(Collectors.groupingBy(name -> name, Collectors.counting()));

        assertThat(wins)
                .hasSize(4)
                .allSatisfy((name, count) -> assertThat(count).isBetween(70L, 130L));
    }

    @Test
    void nanFailsTheRunAndNamesTheArm() {
        Bandit bandit =
                bandit("mean", "normal").arm("broken", random -> Double.NaN).budget(20);

        assertThatThrownBy(bandit::run)
                .isInstanceOf(RunException.class)
                .hasMessageContainingAll("'broken'", "pull 0", "NaN");
    }

    @Test
    void aDroppedArmIsClosedCountedAndNeverSelected() throws Exception {
        Arm flaky = mock(Arm.class);
        when(flaky.pull(any()))
                .thenReturn(Sample.ofNumber(99), Sample.ofNumber(98))
                .thenThrow(new PullException("it broke"));

        Result result = bandit("mean", "normal:mean=3", "normal")
                .arm("flaky", SampleType.NUMBER, flaky)
                .onFailure(OnFailure.DROP)
                .budget(200)
                .run();

        assertThat(result.selected()).containsExactly("a0");
        assertThat(result.isDecided()).isTrue();
        assertThat(result.arm("flaky").pulls()).isEqualTo(3);
        assertThat(result.arm("flaky").failed()).isEqualTo(1);
        assertThat(result.warnings()).anyMatch(warning -> warning.contains("'flaky'") && warning.contains("it broke"));
        verify(flaky).close();
    }

    @ParameterizedTest
    @ValueSource(strings = {"mean", "avar:tail=0.2", "p90"})
    void anArmThatFailsLosesWhenFailuresCountAsTheWorst(String by) {
        Result result = bandit(by, "normal:mean=5")
                .arm("failing", random -> random.nextBoolean() ? 0 : Double.NaN)
                .costs()
                .onFailure(OnFailure.WORST)
                .budget(100)
                .run();

        assertThat(result.selected()).containsExactly("a0");
        assertThat(result.arm("failing").estimate()).hasValue(Double.POSITIVE_INFINITY);
    }

    @Test
    void aListenerCanCancel() {
        Result result = oneAmong("mean", "normal:sd=0", 1, "normal:sd=0")
                .untilDecided()
                .listener(progress -> {
                    if (progress.pulls() > 500) {
                        progress.cancel();
                    }
                })
                .run();

        assertThat(result.ending()).isEqualTo(Ending.CANCELLED);
        assertThat(result.pulls()).isBetween(501L, 700L);
    }

    @Test
    void withATimeLimitAHugeBudgetIsOnlyACap() {
        List<Long> pulls = new ArrayList<>();

        oneAmong("mean", "normal:mean=1", 3, "normal")
                .budget(100_000_000)
                .time(Duration.ofHours(1))
                .listener(progress -> {
                    pulls.add(progress.pulls());
                    if (progress.leader().isPresent()) {
                        progress.cancel();
                    }
                })
                .run();

        assertThat(pulls).last().isEqualTo(40L);
    }

    @Test
    void anInterruptGivesTheResultSoFar() {
        AtomicInteger pulls = new AtomicInteger();
        Result result = bandit("mean", "normal")
                .arm("b", random -> {
                    if (pulls.incrementAndGet() > 30) {
                        throw new InterruptedException();
                    }
                    return 1;
                })
                .budget(1_000_000)
                .run();

        assertThat(Thread.interrupted()).isTrue();
        assertThat(result.ending()).isEqualTo(Ending.CANCELLED);
        assertThat(result.best().estimate()).isPresent();
    }

    @Test
    void theReferenceIsDrawnOutsideTheBudgetAndIsNoCandidate() {
        Result result = bandit(
                        "kl-divergence",
                        "categorical:weights=1/9",
                        "categorical:weights=4/6",
                        "categorical:weights=1/1")
                .reference("a2")
                .budget(400)
                .run();

        assertThat(result.arms()).extracting(ArmResult::name).containsExactly("a1", "a0");
        assertThat(result.pulls()).isEqualTo(400);
    }

    @Test
    void aGridMakesAndNamesItsArms() {
        Result result = bandit("mean")
                .arm("coin", "bernoulli:p={p}")
                .arm("n{m}", "normal:mean={m},sd={p}")
                .grid("p", List.of("0.1", "0.9"))
                .grid("m", List.of("7"))
                .budget(100)
                .run();

        assertThat(result.arms())
                .extracting(ArmResult::name)
                .containsExactlyInAnyOrder("coin[p=0.1]", "coin[p=0.9]", "n7[p=0.1]", "n7[p=0.9]");
    }

    @Test
    void aTraceEndsWhereTheRunDoes() {
        Result result = oneAmong("mean", "normal:mean=9", 3, "normal")
                .budget(900)
                .schedule("batch-halving")
                .tracing()
                .run();

        assertThat(result.best().trace().orElseThrow().steps())
                .containsExactly(new Trace.Step(0, 0), new Trace.Step(600, 150), new Trace.Step(900, 300));
        assertThat(result.arms())
                .extracting(arm -> arm.outAt().orElse(-1))
                .containsExactlyInAnyOrder(-1L, 600L, 600L, 900L);
    }
}
