package org.functionalbandits.schedules;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.functionalbandits.api.Schedule;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExpensesTest {
    private static FakeProblem spending(int arms, double limit) {
        return FakeProblem.of(arms, 0).withoutBudget().spending(limit);
    }

    /** Returns a contest whose verdict rules out an arm that has three samples and lies more than 1 behind the first. */
    private static FakeContest contest(FakeProblem problem, double[] means, double sd, double[] expenses, long seed) {
        return new FakeContest(problem, arm -> means[arm], arm -> sd, seed) {
            @Override
            public double expense(int arm) {
                return samples(arm) == 0 ? Double.NaN : expenses[arm];
            }

            @Override
            public boolean isContender(int arm) {
                return samples(arm) < 3 || means[arm] >= means[0] - 1;
            }
        };
    }

    @ParameterizedTest
    @ValueSource(doubles = {15, 600})
    void aHopelessSlowArmIsLeftAfterThreePulls(double limit) {
        double[] seconds = {0.01, 0.011, 2};
        FakeContest contest = contest(spending(3, limit), new double[] {-0.01, -0.011, -2}, 0.001, seconds, 1);
        assertThat(contest.run("adaptive")).containsExactly(0);
        assertThat(contest.samples[2]).isEqualTo(3);
    }

    @Test
    void aDearArmThatIsBestIsFoundDespiteItsShortStart() {
        double[] means = {0, 0, 0, 0.7};
        double[] expenses = {0.01, 0.01, 0.01, 1};
        long found = IntStream.range(0, 300)
                .filter(seed -> contest(spending(4, 100), means, 1, expenses, seed)
                        .run("adaptive")
                        .contains(3))
                .count();
        assertThat(found).isGreaterThanOrEqualTo(291);
    }

    @Test
    void twoArmsArePulledInInverseProportionToTheRootOfTheirExpense() {
        FakeContest contest = contest(spending(2, 10_000), new double[] {0, -0.1}, 1, new double[] {1, 25}, 1);
        contest.run("adaptive");
        assertThat((double) contest.samples[0] / (double) contest.samples[1]).isBetween(4.5, 5.5);
    }

    @Test
    void aFreeArmDoesNotKeepTheRunFromItsLimit() {
        FakeContest contest = contest(spending(2, 100), new double[] {0, -0.1}, 1, new double[] {0, 1}, 1);
        contest.run("adaptive");
        assertThat(contest.samples[0]).isLessThan(40 * contest.samples[1]);
    }

    @Test
    void aBatchCostsLittleOfTheLimit() {
        FakeProblem problem = spending(3, 60);
        FakeContest contest = contest(problem, new double[3], 1, new double[] {1, 1, 1}, 1);
        Schedule schedule = problem.schedule("adaptive:batches=8");
        contest.step(schedule);
        contest.step(schedule);
        for (double before = contest.totalExpense(); contest.step(schedule); before = contest.totalExpense()) {
            assertThat(contest.totalExpense() - before).isBetween(1.0, 3.0);
        }
        assertThat(contest.batches).isGreaterThan(10);
    }
}
