package org.functionalbandits.arm;

import java.io.Serializable;
import java.util.random.RandomGenerator;

/**
 * An arm that is a function of the problem that it is tried on.
 *
 * @since 1.1
 */
@FunctionalInterface
public interface InstanceArm extends Serializable {
    /**
     * Takes one measurement. An exception or NaN makes the pull a failed one.
     *
     * @param random this pull's generator, which gives every arm the same numbers
     */
    double pull(String instance, RandomGenerator random) throws Exception;
}
