package org.functionalbandits.schedules;

import java.util.function.LongPredicate;
import org.functionalbandits.api.Contest;
import org.functionalbandits.api.InputException;
import org.functionalbandits.api.Problem;

/** Works out what a budget can pay for, and refuses one that is too small. */
final class BudgetLimits {
    private BudgetLimits() {}

    /** Returns a rule's totals, or refuses a budget that leaves an arm without an estimate in the first round. */
    static long[] checkedTotals(String schedule, BudgetDivision rule, int[] sizes, Problem problem) {
        long budget = problem.budget()
                .orElseThrow(() -> new InputException("The schedule " + schedule
                        + " needs a budget. Give setting `budget`, or use setting `schedule` adaptive."));
        int needed = Math.max(1, problem.minimumSamples());
        if (budget >= sizes[0]) {
            long[] totals = rule.totals(sizes, budget);
            if (totals[0] >= needed) {
                return totals;
            }
        }
        long largestTooSmall = largest(sizes[0] - 1L, Long.MAX_VALUE, tried -> rule.totals(sizes, tried)[0] < needed);
        throw tooSmall(schedule, problem, needed, largestTooSmall + 1);
    }

    static InputException tooSmall(String schedule, Problem problem, int pullsEach, long smallest) {
        return new InputException("A budget of " + problem.budget().orElseThrow() + " is too small for " + schedule
                + ": each of the " + problem.arms() + " arms needs " + pullsEach + (pullsEach == 1 ? " pull" : " pulls")
                + " in the first round. Use setting `budget` " + smallest + " or more.");
    }

    /** Returns the most samples, up to those wanted, that the remaining budget can bring every active arm up to. */
    static long affordableSamples(Contest contest, int arms, long wanted) {
        return canAfford(contest, arms, wanted) ? wanted : largest(0, wanted, tried -> canAfford(contest, arms, tried));
    }

    private static boolean canAfford(Contest contest, int arms, long samples) {
        long left = contest.remaining();
        for (int arm = 0; arm < arms && left >= 0; arm++) {
            if (contest.isActive(arm)) {
                left -= Math.max(0, samples - contest.samples(arm));
            }
        }
        return left >= 0;
    }

    /** Returns the largest number that passes a test, by bisection between one that passes and one that fails. */
    private static long largest(long passes, long fails, LongPredicate test) {
        while (fails - passes > 1) {
            long middle = passes + (fails - passes) / 2;
            if (test.test(middle)) {
                passes = middle;
            } else {
                fails = middle;
            }
        }
        return passes;
    }
}
