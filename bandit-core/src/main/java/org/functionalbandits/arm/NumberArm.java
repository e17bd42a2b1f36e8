package org.functionalbandits.arm;

import java.io.Serializable;
import java.util.random.RandomGenerator;

/** An arm that is a function. It is serializable if what it captures is, so a backend can run it elsewhere. */
@FunctionalInterface
public interface NumberArm extends Serializable {
    /**
     * Takes one measurement. An exception or NaN makes the pull a failed one.
     *
     * @param random this pull's generator; draw from it alone, and the run's seed repeats the run
     */
    double pull(RandomGenerator random) throws Exception;
}
