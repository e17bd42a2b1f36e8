package org.functionalbandits.api;

import java.util.List;
import java.util.Optional;

/**
 * Decides what to pull and whom to eliminate. An instance serves one run on one thread, and may keep state. It does no
 * I/O and reads no clock: a run is resumed by replaying its samples through a new instance.
 */
@FunctionalInterface
public interface Schedule {
    /**
     * Asks for the next batch, after eliminating arms if it wishes. Called at the start and whenever a batch is in. A
     * call that asks for no pull ends the run, and the M active arms with the best scores are selected.
     */
    void next(Contest contest);

    /** Returns the rounds, if they are fixed in advance. They give {@code plan} its error bounds. */
    default Optional<List<Round>> rounds() {
        return Optional.empty();
    }
}
