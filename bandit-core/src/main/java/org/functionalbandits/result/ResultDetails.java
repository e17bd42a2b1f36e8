package org.functionalbandits.result;

import java.util.Optional;

/**
 * The parts of a question and its answer that not every run has. Implemented by the library; later releases may add methods.
 *
 * @since 1.1
 */
public interface ResultDetails {
    /** Returns the name of the ranked metric, if it has one. */
    default Optional<String> metric() {
        return Optional.empty();
    }

    /** Returns the arm that the others were measured against, if one was named. */
    default Optional<String> baseline() {
        return Optional.empty();
    }

    /** Returns the tolerance, if it was given as a share of the value compared against; else 0. */
    default double relativeTolerance() {
        return 0;
    }

    /** Returns the arm that came nearest to the requirements, if no arm's estimates meet them all. */
    default Optional<String> nearest() {
        return Optional.empty();
    }

    /** Returns whether the arms were compared on trials that they share. */
    default boolean isPaired() {
        return false;
    }

    /** Returns whether a paired run has ended because the arms in doubt have met every instance. */
    default boolean isOutOfInstances() {
        return false;
    }

    /** Returns what has been spent, if there was a limit on that. */
    default Optional<Spending> spending() {
        return Optional.empty();
    }

    /**
     * The total of the metric that a run spends.
     *
     * @param metric its name
     * @param spent its total over all pulls, those of a resumed journal included
     * @param limit the total at which no further pull is started
     */
    record Spending(String metric, double spent, double limit) {}
}
