package org.functionalbandits.io.internal.read;

import java.util.Map;
import org.functionalbandits.api.Direction;

/**
 * What a file tells of its samples, besides their values.
 *
 * @param costs whether low samples are good
 * @param unit such as "ms" or "ops/s"; empty if unknown
 * @param directions which end won, by functional, where a journal's run turned it round
 */
public record SampleFacts(boolean costs, String unit, Map<String, Direction> directions) {
    static final SampleFacts NONE = new SampleFacts(false, "");

    SampleFacts(boolean costs, String unit) {
        this(costs, unit, Map.of());
    }
}
