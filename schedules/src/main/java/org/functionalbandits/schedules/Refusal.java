package org.functionalbandits.schedules;

import org.functionalbandits.api.InputException;
import org.functionalbandits.api.Problem;

/** The words in which every schedule refuses a budget. */
final class Refusal {
    private Refusal() {}

    static InputException smallBudget(String schedule, Problem problem, int pullsEach, long smallest) {
        return new InputException("A budget of " + problem.budget().orElseThrow() + " is too small for " + schedule
                + ": each of the " + problem.arms() + " arms needs " + pullsEach + (pullsEach == 1 ? " pull" : " pulls")
                + " in the first round. Use --budget " + smallest + " or more.");
    }
}
