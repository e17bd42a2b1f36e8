package org.functionalbandits.result;

import java.util.Optional;
import java.util.OptionalDouble;
import org.functionalbandits.api.Interval;

/**
 * How one arm stands to one requirement.
 *
 * @param requirement the limit
 * @param estimate the arm's value; empty if it has too few samples
 * @param interval bounds on the true value that hold for all arms and requirements at once
 * @param met whether it is shown to meet the limit, or to miss it; empty if the data cannot tell
 * @since 1.1
 */
public record RequirementResult(
        Requirement requirement, OptionalDouble estimate, Interval interval, Optional<Boolean> met) {
    /** Returns whether the estimate meets the limit, however uncertain it is. */
    public boolean estimateMeets() {
        return estimate.isPresent() && requirement.slack(estimate.getAsDouble()) >= 0;
    }
}
