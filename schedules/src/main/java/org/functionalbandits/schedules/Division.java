package org.functionalbandits.schedules;

import org.functionalbandits.api.InputException;
import org.functionalbandits.api.Problem;

/** How a fixed schedule divides its budget among its rounds. */
@FunctionalInterface
interface Division {
    /**
     * Returns, for each round, the pulls that each arm still in has by its end.
     *
     * @param sizes how many arms start each round, and then how many are selected
     * @param budget at least one pull for each arm
     */
    long[] totals(int[] sizes, long budget);

    /** Returns the totals, or refuses a budget that leaves an arm without an estimate in the first round. */
    default long[] checkedTotals(String schedule, int[] sizes, Problem problem) {
        long budget = problem.budget()
                .orElseThrow(() -> new InputException(
                        "The schedule " + schedule + " needs a budget. Give --budget, or use --schedule adaptive."));
        int needed = Math.max(1, problem.minimumSamples());
        if (budget >= sizes[0]) {
            long[] totals = totals(sizes, budget);
            if (totals[0] >= needed) {
                return totals;
            }
        }
        throw Refusal.smallBudget(schedule, problem, needed, smallestBudget(sizes, needed));
    }

    private long smallestBudget(int[] sizes, int needed) {
        long tooSmall = sizes[0] - 1L;
        long enough = Long.MAX_VALUE;
        while (enough - tooSmall > 1) {
            long middle = tooSmall + (enough - tooSmall) / 2;
            if (totals(sizes, middle)[0] >= needed) {
                enough = middle;
            } else {
                tooSmall = middle;
            }
        }
        return enough;
    }
}
