package org.functionalbandits.result;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.functionalbandits.api.Interval;

/**
 * What is known of one arm.
 *
 * @param name its name
 * @param estimate the functional's estimate; empty if the arm has too few samples or was dropped
 * @param interval bounds on the true value that hold for all arms at once, at the confidence level
 * @param pulls its pulls, failed ones included
 * @param failed how many of them failed
 * @param outAt the run's number of pulls when the arm was eliminated or dropped; empty if it stayed in
 * @param trace what a chart of it needs, if tracing was on and it is among the best 200
 * @param details its margin, its requirements and how its samples depend on each other; since 1.1
 */
public record ArmResult(
        String name,
        OptionalDouble estimate,
        Interval interval,
        long pulls,
        long failed,
        OptionalLong outAt,
        Optional<Trace> trace,
        ArmDetails details) {
    /** Creates one with no details. */
    public ArmResult(
            String name,
            OptionalDouble estimate,
            Interval interval,
            long pulls,
            long failed,
            OptionalLong outAt,
            Optional<Trace> trace) {
        this(name, estimate, interval, pulls, failed, outAt, trace, NoDetails.INSTANCE);
    }
}
