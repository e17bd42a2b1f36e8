package org.functionalbandits.api;

import java.util.List;
import java.util.Optional;

/** One option that can be measured. With setting {@code jobs}, several threads pull it at once. */
@FunctionalInterface
public interface Arm extends AutoCloseable {
    /**
     * Takes one measurement.
     *
     * @throws PullException if this measurement failed; setting {@code onFailure} says what happens next
     * @throws InterruptedException if the run is being stopped; end whatever the pull has started first
     */
    Sample pull(Pull pull) throws PullException, InterruptedException;

    /** Returns the distribution of its samples, if that is known exactly. */
    default Optional<Distribution> distribution() {
        return Optional.empty();
    }

    /** Returns what the user should know about the pulls so far, as sentences. Asked once, before it is closed. */
    default List<String> warnings() {
        return List.of();
    }

    /** Ends whatever it has started. Called once, however the run ends. */
    @Override
    default void close() {}
}
