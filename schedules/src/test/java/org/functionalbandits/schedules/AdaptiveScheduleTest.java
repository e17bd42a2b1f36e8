package org.functionalbandits.schedules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import org.functionalbandits.api.InputException;
import org.functionalbandits.api.Schedule;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AdaptiveScheduleTest {
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    @Provide
    Arbitrary<List<Double>> scores() {
        return Arbitraries.of(-INFINITY, -1e308, -1.0, -0.0, 0.0, 1e-300, 1.0, 1e308, INFINITY)
                .list()
                .ofSize(8);
    }

    @Provide
    Arbitrary<List<Double>> errors() {
        return Arbitraries.of(0.0, 1e-300, 1e-155, 1e-9, 1.0, 1e150, 1e300, INFINITY)
                .list()
                .ofSize(8);
    }

    @Property(tries = 1000, edgeCases = EdgeCasesMode.NONE, seed = "1")
    void itSpendsTheWholeBudgetInItsBatchesWhateverItSees(
            @ForAll("scores") List<Double> scores,
            @ForAll("errors") List<Double> errors,
            @ForAll @IntRange(min = 1, max = 4) int losers,
            @ForAll @IntRange(min = 1, max = 4) int top,
            @ForAll @IntRange(min = 1, max = 12) int batches,
            @ForAll @LongRange(min = 16, max = Long.MAX_VALUE) long budget) {
        FakeProblem problem = FakeProblem.of(losers + top, budget).choosing(top);
        FakeContest contest = showing(problem, scores::get, errors::get);
        contest.run("adaptive:batches=" + batches);
        assertThat(contest.spent()).isEqualTo(budget);
        assertThat(contest.batches).isLessThanOrEqualTo(batches + 1);
        assertThat(Arrays.stream(contest.samples).min().orElseThrow()).isGreaterThanOrEqualTo(2);
    }

    @Property(tries = 1000, edgeCases = EdgeCasesMode.NONE, seed = "1")
    void itKeepsToTheBudgetAndTheTrialsInEveryKindOfRun(
            @ForAll("scores") List<Double> scores,
            @ForAll("errors") List<Double> errors,
            @ForAll @IntRange(min = 1, max = 4) int top,
            @ForAll @IntRange(min = 0, max = 60) int trials,
            @ForAll @IntRange(min = 0, max = 2) int requirements,
            @ForAll boolean hasBaseline,
            @ForAll boolean hasExpenses,
            @ForAll @LongRange(min = 10, max = 400) long budget) {
        FakeProblem problem = FakeProblem.of(5, budget).choosing(top).requiring(requirements);
        problem = trials > 0 ? problem.pairedOn(trials) : problem;
        problem = hasBaseline ? problem.against(0) : problem;
        problem = hasExpenses ? problem.spending(Double.MAX_VALUE) : problem;
        FakeContest contest = new FakeContest(problem, scores::get, errors::get, 1) {
            @Override
            public double score(int arm) {
                return scores.get(arm);
            }

            @Override
            public double rankedScore(int arm, long first) {
                assertThat(first).isBetween(1L, samples(arm));
                return scores.get((int) (arm + first) % 8);
            }

            @Override
            public double slack(int arm, int requirement) {
                return arm == 4 && requirement == 1 ? Double.NaN : scores.get(7 - arm - requirement);
            }

            @Override
            public double slackError(int arm, int requirement) {
                return errors.get(7 - arm - requirement);
            }

            @Override
            public double expense(int arm) {
                return Math.min(1e9, errors.get(arm + 3));
            }
        };
        contest.run("adaptive");
        long most = Arrays.stream(contest.samples).max().orElseThrow();
        assertThat(most).isLessThanOrEqualTo(trials > 0 ? trials : budget);
        if (trials == 0 || most < trials) {
            assertThat(contest.spent()).isEqualTo(budget);
        }
    }

    @Test
    void itNeedsTwoPullsOfEachArmOrTheEstimatorsMinimum() {
        assertThatThrownBy(() -> FakeProblem.of(5, 9).schedule("adaptive"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("setting `budget` 10 ");
        assertThatThrownBy(() -> FakeProblem.of(5, 294).needing(59).schedule("adaptive"))
                .hasMessageContaining("setting `budget` 295 ");
        FakeContest contest = FakeContest.rising(FakeProblem.of(5, 295).needing(59));
        assertThat(contest.run("adaptive")).containsExactly(4);
        assertThat(contest.samples).containsOnly(59);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void itIsWrongLessOftenThanTheRejectSchedules(int top) {
        FakeProblem problem = FakeProblem.of(20, 1000).choosing(top);
        IntToDoubleFunction mean = arm -> arm < top ? 1 : arm < top + 4 ? 0.7 : 0;
        long fixed = Math.min(errors(problem, mean, "successive-rejects"), errors(problem, mean, "h1-rejects"));
        assertThat(errors(problem, mean, "adaptive")).isLessThan(fixed * 3 / 4);
    }

    @Test
    void manyBatchesShrinkTowardTheEndOfABudget() {
        FakeProblem problem = FakeProblem.of(5, 1_000_000);
        FakeContest contest = FakeContest.rising(problem);
        Schedule schedule = problem.schedule("adaptive:batches=100");
        for (int batch = 0; batch < 100; batch++) {
            contest.step(schedule);
        }
        // The last batch is 1 part in 1 + 2 + … + 100 of the 757,000 pulls after the start.
        assertThat(contest.remaining()).isBetween(145L, 155L);
    }

    @Test
    void twoArmsArePulledRoughlyInProportionToTheirNoise() {
        FakeContest contest = new FakeContest(FakeProblem.of(2, 10_000), arm -> -arm, arm -> arm == 0 ? 1 : 4, 1);
        contest.run("adaptive");
        assertThat(contest.samples[1]).isBetween(7000L, 8200L);
    }

    @Test
    void theUnitOfTheScoresDoesNotMatter() {
        FakeProblem problem = FakeProblem.of(6, 3000);
        FakeContest seconds = new FakeContest(problem, arm -> arm / 8.0, arm -> 1 + arm, 1);
        FakeContest scaled = new FakeContest(problem, arm -> 0x1p-40 * arm / 8, arm -> 0x1p-40 * (1 + arm), 1);
        seconds.run("adaptive");
        scaled.run("adaptive");
        assertThat(scaled.samples).isEqualTo(seconds.samples);
    }

    @Test
    void tiesFavourNoPosition() {
        int[] extras = new int[4];
        for (int seed = 0; seed < 1000; seed++) {
            FakeContest contest = new FakeContest(FakeProblem.of(4, 9), arm -> 0, arm -> 0, seed);
            contest.run("adaptive");
            Arrays.setAll(extras, arm -> extras[arm] + (int) contest.samples[arm] - 2);
        }
        assertThat(Arrays.stream(extras)).allMatch(count -> count > 200 && count < 300);
    }

    @Test
    void anArmWithNoSuccessYetIsNotStarved() {
        // The last arm has a standard error of zero after its first ten pulls. Were it as good as the others, it would
        // still have no success after fifty pulls in a third of all runs.
        FakeProblem problem = FakeProblem.of(3, 900).endingWhenDecided();
        FakeContest contest = showing(problem, arm -> arm == 2 ? 0 : 0.02, arm -> arm == 2 ? 0 : 0.14);
        contest.run("adaptive");
        assertThat(contest.samples[2]).isGreaterThan(50);
    }

    @Test
    void hopelessArmsGetOnlyTheStart() {
        double[] scores = {0.1, 0, -50, -INFINITY};
        FakeContest contest = showing(FakeProblem.of(4, 4000), arm -> scores[arm], arm -> arm == 2 ? 100 : 1);
        contest.run("adaptive");
        assertThat(contest.samples[2]).isEqualTo(contest.samples[3]).isLessThan(300);
    }

    @Test
    void aToleranceMovesPullsAwayFromANearTie() {
        double[] scores = {0, -0.01, -0.5};
        FakeContest strict = showing(FakeProblem.of(3, 3000), arm -> scores[arm], arm -> arm == 2 ? 3 : 1);
        FakeContest lenient =
                showing(FakeProblem.of(3, 3000).tolerating(0.5), arm -> scores[arm], arm -> arm == 2 ? 3 : 1);
        strict.run("adaptive");
        lenient.run("adaptive");
        assertThat(lenient.samples[1]).isLessThan(strict.samples[1] * 3 / 4);
    }

    @Test
    void onceTheChoiceIsSafePullsGoToWhateverBlocksTheVerdict() {
        FakeContest contest = new FakeContest(FakeProblem.of(3, 6000), arm -> -arm * arm * arm, arm -> 1, 1) {
            @Override
            public boolean isContender(int arm) {
                return arm == 0 || (arm == 2 && samples(arm) < 1500);
            }
        };
        contest.run("adaptive");
        assertThat(contest.samples[2]).isBetween(1500L, 1600L);
    }

    @Test
    void aLeaderFarAheadIsPulledWhenTheVerdictWaitsForIt() {
        FakeProblem problem = FakeProblem.of(3, 3000).choosing(2).endingWhenDecided();
        FakeContest contest = new FakeContest(problem, arm -> arm == 0 ? 100 : -arm, arm -> 1, 1);
        contest.run("adaptive");
        assertThat(contest.samples[0]).isGreaterThan(500);
    }

    @Test
    void theVerdictIsNotConsultedWhileTheChoiceIsInDoubt() {
        FakeContest contest = new FakeContest(FakeProblem.of(5, 1000), arm -> 0, arm -> 1, 1) {
            @Override
            public boolean isContender(int arm) {
                throw new AssertionError("This costs a pass over all arms");
            }
        };
        contest.run("adaptive");
        assertThat(contest.spent()).isEqualTo(1000);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void anOpenEndedRunStartsSmallAndGrowsSlowlyUpToALimit(boolean capped) {
        FakeProblem huge = FakeProblem.of(10, Long.MAX_VALUE / 2);
        FakeProblem problem = capped ? huge.endingWhenDecided() : huge.withoutBudget();
        FakeContest contest = new FakeContest(problem, arm -> 0, arm -> 1, 1);
        Schedule schedule = problem.schedule("adaptive");
        contest.step(schedule);
        assertThat(contest.samples).containsOnly(10);
        long size = 0;
        for (int batch = 0; batch < 300; batch++) {
            long before = contest.spent();
            contest.step(schedule);
            size = contest.spent() - before;
            assertThat(size).isBetween(1L, before / 10);
        }
        assertThat(size).isEqualTo(4_000_000);
    }

    @ParameterizedTest
    @ValueSource(longs = {300, 990, 998})
    void samplesThatExistAlreadyCountTowardTheBudget(long given) {
        FakeContest contest = FakeContest.rising(FakeProblem.of(4, 1000));
        contest.give(0, given);
        contest.run("adaptive");
        assertThat(contest.spent()).isEqualTo(1000);
    }

    @Test
    void itGoesOnWithoutDroppedArmsUntilNoChoiceIsLeft() {
        FakeProblem problem = FakeProblem.of(3, 1000);
        FakeContest contest = FakeContest.rising(problem);
        Schedule schedule = problem.schedule("adaptive");
        contest.step(schedule);
        contest.out[2] = true;
        assertThat(contest.step(schedule)).isTrue();
        contest.out[1] = true;
        assertThat(contest.step(schedule)).isFalse();
    }

    @Test
    void itFindsOneGoodArmAmongThousandsInAFewBatches() {
        // Even pulls would put the good arm 3.2 standard errors ahead, and so behind some other arm in most runs.
        FakeProblem problem = FakeProblem.of(5000, 200_000);
        long found = IntStream.range(0, 10)
                .mapToObj(seed -> new FakeContest(problem, arm -> arm == 1234 ? 0.5 : 0, arm -> 1, seed))
                .filter(contest -> contest.run("adaptive:batches=8").contains(1234))
                .count();
        assertThat(found).isGreaterThanOrEqualTo(8);
    }

    private static long errors(FakeProblem problem, IntToDoubleFunction mean, String spec) {
        return IntStream.range(0, 1000)
                .mapToObj(seed -> new FakeContest(problem, mean, arm -> 1, seed).run(spec))
                .filter(selected -> selected.stream().anyMatch(arm -> arm >= problem.top()))
                .count();
    }

    /** Returns a contest whose scores never move. */
    private static FakeContest showing(FakeProblem problem, IntToDoubleFunction scores, IntToDoubleFunction deviation) {
        return new FakeContest(problem, arm -> 0, deviation, 1) {
            @Override
            public double score(int arm) {
                return scores.applyAsDouble(arm);
            }
        };
    }
}
