package org.functionalbandits.api;

import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;

/** What a schedule is asked to solve. Implemented by the core. */
public interface Problem {
    /** Returns the number of arms, K, which is at least 2. They are numbered from 0. */
    int arms();

    /** Returns how many arms are to be chosen, M, from 1 to K − 1. */
    int top();

    /** Returns the most pulls allowed. Without a budget, the run ends on the clock or on the verdict. */
    OptionalLong budget();

    /** Returns the fewest samples that give an arm an estimate. */
    int minimumSamples();

    /** Returns the share of samples that decide the estimate: 0.05 for a 5% tail, 1 if there is no tail. */
    double tailShare();

    /** Returns whether the run ends as soon as a batch leaves the verdict decided. */
    boolean untilDecided();

    /** Returns whether the clock may end the run at any moment, even with budget left. */
    boolean hasTimeLimit();

    /** Returns the difference in score that the user does not care about. */
    double tolerance();

    /**
     * Returns whether pull number i is the same trial for every arm. Arms are then best compared on the trials that they share.
     *
     * @since 1.1
     */
    default boolean isPaired() {
        return false;
    }

    /**
     * Returns the most samples that an arm can have: the instances of a paired run, times its repeats.
     *
     * @since 1.1
     */
    default OptionalLong mostPullsEach() {
        return OptionalLong.empty();
    }

    /**
     * Returns the number of limits that an arm must meet to be selected. They are numbered from 0.
     *
     * @since 1.1
     */
    default int requirements() {
        return 0;
    }

    /**
     * Returns the arm that the others are measured against, if the question is how each has changed and not which is best. The
     * run then ends once every change is known.
     *
     * @since 1.1
     */
    default OptionalInt baseline() {
        return OptionalInt.empty();
    }

    /**
     * Returns the total {@linkplain Contest#expense expense} at which the run ends, if pulls are weighed by it.
     *
     * @since 1.1
     */
    default OptionalDouble expenseLimit() {
        return OptionalDouble.empty();
    }
}
