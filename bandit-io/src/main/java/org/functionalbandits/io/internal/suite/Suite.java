package org.functionalbandits.io.internal.suite;

import java.util.List;
import java.util.Map;
import org.functionalbandits.api.Direction;
import org.functionalbandits.io.internal.read.ParsedArm;

/**
 * The benchmarks of several sides, matched with each other.
 *
 * @param directions which end won, by functional, where a journal's run turned it round
 * @param summary a line for each side, on what was read
 */
public record Suite(
        List<String> sides,
        List<Group> groups,
        Map<String, Direction> directions,
        String summary,
        List<String> warnings) {
    /** One benchmark, with the data of each side that has it, all in one unit. */
    public record Group(String name, String unit, Map<String, ParsedArm> sides) {}
}
