package org.functionalbandits.api;

import java.util.Optional;
import java.util.random.RandomGenerator;

/** One request for a sample. Its randomness depends only on the run's seed, the arm and the index. Implemented by the core. */
public interface Pull {
    /** Returns this arm's pull number, from 0. Warm-ups, whose samples are thrown away, are −1, −2 and so on. */
    long index();

    /** Returns a seed from 0 to 2³¹ − 1, for another program. */
    int seed();

    /** Returns a generator for this pull alone. */
    RandomGenerator random();

    /**
     * Returns the problem that this pull is to be tried on, if the run has instances.
     *
     * @since 1.1
     */
    default Optional<String> instance() {
        return Optional.empty();
    }
}
