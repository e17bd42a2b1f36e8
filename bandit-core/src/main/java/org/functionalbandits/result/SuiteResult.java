package org.functionalbandits.result;

import java.util.List;
import java.util.OptionalDouble;
import org.functionalbandits.api.Direction;

/**
 * How each benchmark of a suite has changed. At the confidence level, the share of false ones among the changes reported is held.
 *
 * @param baseline the side that the others are measured against
 * @param groups the benchmarks, in the order given
 * @param summary one entry for each other side
 * @param relativeTolerance the tolerance, if it was given as a share of the baseline's value; else 0
 * @param intervalLevel the level that each interval of a difference or a ratio has, once widened for their number
 * @param warnings what the user should know
 * @since 1.1
 */
public record SuiteResult(
        String baseline,
        List<Group> groups,
        List<Summary> summary,
        double relativeTolerance,
        double intervalLevel,
        List<String> warnings) {
    /**
     * One benchmark.
     *
     * @param name its name
     * @param objective what its sides are compared by, with its own unit and direction
     * @param arms every side, in the order given; one that lacks this benchmark has no pulls
     */
    public record Group(String name, Objective objective, List<ArmResult> arms) {}

    /**
     * How one side differs from the baseline, over all groups.
     *
     * @param name the side
     * @param ratio the geometric mean of the groups' ratios, over those that have one
     * @param direction whether a high or a low ratio is good; the ratios of groups with the other direction are inverted
     * @param better how many groups are better
     * @param worse how many are worse
     * @param same how many are the same
     * @param unknown how many are unknown, those that a side lacks included
     */
    public record Summary(
            String name, OptionalDouble ratio, Direction direction, int better, int worse, int same, int unknown) {}
}
