package org.functionalbandits.schedules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.List;
import java.util.ServiceLoader;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import org.functionalbandits.api.BanditPlugin;
import org.functionalbandits.api.InputException;
import org.functionalbandits.api.Round;
import org.functionalbandits.api.Schedule;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.FieldSource;

class FixedSchedulesTest {
    static final List<String> FIXED = List.of(
            "batch-halving", "batch-single", "uniform", "successive-rejects", "sequential-halving", "h1-rejects");

    @Provide
    Arbitrary<String> fixed() {
        return Arbitraries.of(FIXED);
    }

    @Test
    void theServiceLoaderFindsEverySchedule() {
        assertThat(ServiceLoader.load(BanditPlugin.class)
                        .findFirst()
                        .orElseThrow()
                        .schedules())
                .map(factory -> factory.declaration().id())
                .containsAll(FIXED)
                .contains("batch", "adaptive");
    }

    // The pulls were worked out from the definitions, in exact fractions.
    @ParameterizedTest
    @CsvSource({
        "batch-halving, 20, 1, 200000, 5000 5000 5000 5000 5000, 10 5 2 1 1",
        "batch-halving, 7, 1, 50000, 3846 3846 3846, 3 2 1",
        "batch-halving, 10, 3, 150, 10 10, 5 2",
        "batch-single, 7, 1, 50000, 1851 1851 1851 1851 1851 1851, 1 1 1 1 1 1",
        "batch:eliminate=5/3/1, 10, 1, 60000, 3529 3529 3529, 5 3 1",
        "uniform, 10000, 1, 1500000, 150, 9999",
        "sequential-halving, 5, 1, 300, 20 33 50, 2 1 1",
        "sequential-halving, 8, 3, 160, 10 20, 4 1",
        "successive-rejects, 3, 1, 403, 100 50, 1 1",
        "successive-rejects, 4, 1, 100, 16 5 10, 1 1 1",
        "successive-rejects, 4, 2, 154, 30 10, 1 1",
        "h1-rejects, 3, 1, 193, 31 50, 1 1",
        "h1-rejects, 4, 2, 101, 17 11, 1 1",
    })
    void roundsFollowTheDefinitions(String spec, int arms, int top, long budget, String pulls, String eliminate) {
        List<Round> rounds = rounds(spec, FakeProblem.of(arms, budget).choosing(top));
        assertThat(rounds).map(round -> "" + round.pullsEach()).containsExactly(pulls.split(" ", -1));
        assertThat(rounds).map(round -> "" + round.eliminate()).containsExactly(eliminate.split(" ", -1));
    }

    @Property(tries = 300, seed = "1")
    void aRunFollowsItsRoundsWithinTheBudget(
            @ForAll("fixed") String spec,
            @ForAll @IntRange(min = 1, max = 30) int losers,
            @ForAll @IntRange(min = 1, max = 5) int top,
            @ForAll @LongRange(min = 700, max = Long.MAX_VALUE) long budget) {
        FakeProblem problem = FakeProblem.of(losers + top, budget).choosing(top);
        FakeContest contest = FakeContest.rising(problem);
        assertThat(contest.run(spec))
                .containsExactlyInAnyOrderElementsOf(
                        IntStream.range(losers, losers + top).boxed().toList());
        BigInteger planned = rounds(spec, problem).stream()
                .map(round -> BigInteger.valueOf(round.pullsEach()).multiply(BigInteger.valueOf(round.arms())))
                .reduce(BigInteger.ZERO, BigInteger::add);
        assertThat(planned).isEqualTo(contest.spent()).isLessThanOrEqualTo(BigInteger.valueOf(budget));
    }

    @Property(tries = 200, seed = "2")
    void aRefusalNamesTheSmallestBudgetThatWouldDo(
            @ForAll("fixed") String spec,
            @ForAll @IntRange(min = 2, max = 50) int arms,
            @ForAll @IntRange(min = 1, max = 60) int minimum) {
        long smallest = 0;
        try {
            FakeProblem.of(arms, 1).needing(minimum).schedule(spec);
        } catch (InputException refusal) {
            smallest = Long.parseLong(refusal.getMessage().replaceAll(".*`budget` (\\d+) .*", "$1"));
        }
        FakeProblem justUnder = FakeProblem.of(arms, smallest - 1).needing(minimum);
        assertThatThrownBy(() -> justUnder.schedule(spec)).hasMessageContaining("setting `budget` " + smallest + " ");
        List<Round> rounds = rounds(spec, FakeProblem.of(arms, smallest).needing(minimum));
        assertThat(rounds.get(0).pullsEach()).isEqualTo(minimum);
    }

    @ParameterizedTest
    @FieldSource("FIXED")
    void aMissingBudgetIsRefused(String spec) {
        assertThatThrownBy(() -> FakeProblem.of(3, 0).withoutBudget().schedule(spec))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("setting `budget`");
    }

    @Test
    void aListThatLeavesTheWrongNumberOfArmsIsRefused() {
        assertThatThrownBy(() -> FakeProblem.of(10, 1000).choosing(2).schedule("batch:eliminate=5/3/1"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("add up to 8");
    }

    @ParameterizedTest
    @FieldSource("FIXED")
    void samplesThatExistAlreadyCountTowardTheBudget(String spec) {
        FakeContest contest = FakeContest.rising(FakeProblem.of(6, 1000));
        contest.give(0, 900);
        assertThat(contest.run(spec)).containsExactly(5);
        assertThat(contest.spent()).isBetween(990L, 1000L);
    }

    @Test
    void aRoundWhoseSamplesExistAlreadyDoesNotEndTheRun() {
        FakeContest contest = FakeContest.rising(FakeProblem.of(4, 600));
        IntStream.range(0, 4).forEach(arm -> contest.give(arm, 100));
        contest.run("batch-halving");
        assertThat(contest.samples).containsExactly(100, 100, 200, 200);
    }

    @ParameterizedTest
    @FieldSource("FIXED")
    void theRunGoesOnWithoutAnArmThatWasDropped(String spec) {
        FakeProblem problem = FakeProblem.of(6, 1000);
        FakeContest contest = FakeContest.rising(problem);
        Schedule schedule = problem.schedule(spec);
        contest.step(schedule);
        contest.out[5] = true;
        assertThat(contest.run(schedule)).containsExactly(4);
    }

    @Test
    void roundsThatAddNoPullsShareOneElimination() {
        FakeContest contest = FakeContest.rising(FakeProblem.of(2000, 6000));
        assertThat(contest.run("successive-rejects")).containsExactly(1999);
        assertThat(contest.eliminations).isEqualTo(contest.batches).isLessThan(50);
    }

    private static List<Round> rounds(String spec, FakeProblem problem) {
        return problem.schedule(spec).rounds().orElseThrow();
    }
}
