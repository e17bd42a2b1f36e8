package org.functionalbandits.api;

import java.time.Duration;
import java.util.Map;
import java.util.Optional;

/** The settings that an arm is created with. Implemented by the core. */
public interface ArmContext {
    /** Returns the arm's name. */
    String name();

    /** Returns the type that each pull must yield: one of {@link ArmSource#sampleTypes}. */
    SampleType sampleType();

    /**
     * Returns this arm's value for each placeholder of a grid. The core has filled them into ordinary arguments; a
     * {@linkplain Parameter#verbatim verbatim} one still holds each {@code {name}}, for the source to fill in safely.
     */
    Map<String, String> grid();

    /** Returns the command to run before each pull, from setting {@code prepare}. */
    Optional<String> prepare();

    /** Returns how long a pull may take before the arm gives it up as failed, from setting {@code timeout}. */
    Optional<Duration> timeout();

    /**
     * Returns whether every pull has an {@linkplain Pull#instance instance}.
     *
     * @since 1.1
     */
    default boolean hasInstances() {
        return false;
    }
}
