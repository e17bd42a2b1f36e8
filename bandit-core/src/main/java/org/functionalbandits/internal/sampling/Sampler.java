package org.functionalbandits.internal.sampling;

import org.functionalbandits.api.Samples;

/** Draws many pulls of a cheap arm at once, with no allocation for each. Shared between threads. */
@FunctionalInterface
public interface Sampler {
    /** The most pulls in one call. They stay in the processor's nearest cache. */
    int CHUNK = 1024;

    /**
     * Draws consecutive pulls of the arm with this key.
     *
     * @param buffer memory that the result may be a view of
     */
    Samples draw(long key, long firstPull, int count, DrawBuffer buffer);

    /** Returns whether no sample can be infinite. Even a normal number can, if its parameters are large enough. */
    default boolean isFinite() {
        return false;
    }
}
