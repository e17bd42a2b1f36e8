package org.functionalbandits.result;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;

/** A run under way, as its listener sees it. Valid only during the listener's call. Implemented by the library. */
public interface Progress {
    /** Returns the pulls so far. */
    long pulls();

    /** Returns the most pulls allowed. */
    OptionalLong budget();

    /** Returns the time since the run began. */
    Duration elapsed();

    /** Returns about how long the budget or the clock will last, once that can be told. */
    Optional<Duration> timeLeft();

    /** Returns the arm that led after the last whole batch. */
    Optional<String> leader();

    /** Returns the arms that the schedule has not eliminated. */
    List<String> armsIn();

    /** Works out the result so far, which takes a pass over all arms. */
    Result result();

    /** Ends the run, which then returns the result so far. */
    void cancel();
}
