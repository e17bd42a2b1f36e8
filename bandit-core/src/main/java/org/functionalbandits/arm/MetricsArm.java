package org.functionalbandits.arm;

import java.io.Serializable;
import java.util.Map;
import org.functionalbandits.api.Pull;

/**
 * An arm that is a function with several results, such as a score and a price.
 *
 * @since 1.1
 */
@FunctionalInterface
public interface MetricsArm extends Serializable {
    /**
     * Takes one measurement. An exception, or the lack of a metric that is needed, makes the pull a failed one.
     *
     * @param pull its generator, and its instance if the run has any
     */
    Map<String, ? extends Number> pull(Pull pull) throws Exception;
}
