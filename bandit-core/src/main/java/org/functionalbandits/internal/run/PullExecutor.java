package org.functionalbandits.internal.run;

import org.functionalbandits.internal.engine.Engine;
import org.functionalbandits.internal.verdict.Warnings;
import org.functionalbandits.result.Ending;

/** Makes the pulls that an engine asks for, records them, and tells it their samples. */
@FunctionalInterface
public interface PullExecutor {
    /** Makes what is missing from the engine's batch, and returns why it stopped short, if it did. */
    Ending pull(Engine engine) throws InterruptedException;

    /** Takes up what an earlier run has left, before the first batch. It returns as {@link #pull} does. */
    default Ending resume(Engine engine) throws InterruptedException {
        return Ending.NOT_YET;
    }

    /** Returns how many of an arm's pulls have failed. */
    default long failed(int arm) {
        return 0;
    }

    /** Returns the number of warm-up pulls. */
    default long warmups() {
        return 0;
    }

    /** Adds what the user should know about the pulls. */
    default void warn(Engine engine, Warnings warnings) {}
}
