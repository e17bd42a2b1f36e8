package org.functionalbandits.result;

import java.util.Optional;
import java.util.OptionalDouble;
import org.functionalbandits.api.Interval;

/**
 * How far an arm is from the baseline, or else from the winner. Its intervals come from the comparison that gives the verdict.
 * Paired arms of a run are compared on the trials that both have met, so it may differ from what their own estimates give.
 *
 * @param against the arm that it is measured from
 * @param difference this arm's value less that one's
 * @param differenceInterval bounds on the true difference
 * @param ratio this arm's value divided by that one's, if both are positive and finite
 * @param ratioInterval bounds on the true ratio, if there is a ratio
 * @since 1.1
 */
public record Margin(
        String against,
        double difference,
        Interval differenceInterval,
        OptionalDouble ratio,
        Optional<Interval> ratioInterval) {}
