package org.functionalbandits.result;

import java.util.Optional;

/**
 * A limit that an arm must meet to be selected.
 *
 * @param rule as it was given, such as {@code p99(latency)<=200ms}
 * @param functional the spec of what is limited
 * @param metric the metric that the rule names; empty if it limits the ranked one without naming it
 * @param atMost whether the limit is an upper one
 * @param limit the limit, in the unit of the functional's values
 * @param unit that unit; empty if there is none
 * @since 1.1
 */
public record Requirement(
        String rule, String functional, Optional<String> metric, boolean atMost, double limit, String unit) {
    /** Returns by how much a value is within the limit: negative if it misses it. */
    public double slack(double value) {
        return atMost ? limit - value : value - limit;
    }
}
