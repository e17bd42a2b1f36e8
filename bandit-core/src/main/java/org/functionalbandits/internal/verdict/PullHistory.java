package org.functionalbandits.internal.verdict;

import java.util.Optional;
import java.util.OptionalLong;
import org.functionalbandits.result.ResultDetails;
import org.functionalbandits.result.Trace;

/** How the samples came to be, for the result. The defaults describe data that were only ranked. */
public interface PullHistory {
    /** Returns how many of an arm's pulls failed. */
    default long failed(int arm) {
        return 0;
    }

    /** Returns the run's number of pulls when an arm went out. */
    default OptionalLong outAt(int arm) {
        return OptionalLong.empty();
    }

    /** Returns an arm's trace, if tracing is on. */
    Optional<Trace> trace(int arm);

    /** Returns the number of warm-up pulls. */
    default long warmups() {
        return 0;
    }

    /** Returns the schedule's spec. */
    default Optional<String> schedule() {
        return Optional.empty();
    }

    /** Adds the warnings about how the pulls were made. */
    default void warn(Warnings warnings) {}

    /** Returns whether a paired run has ended because the arms in doubt have met every instance. */
    default boolean isOutOfInstances() {
        return false;
    }

    /** Returns what has been spent, if there is a limit on that. */
    default Optional<ResultDetails.Spending> spending() {
        return Optional.empty();
    }
}
