package org.functionalbandits.info;

import java.util.List;
import java.util.stream.Stream;

/**
 * All that one look at an arm's samples finds, in nats.
 *
 * @param variance the variance of the estimate
 * @param skewness the skewness of the estimate
 * @param bias the size that its bias may have
 */
record Reading(
        double value, double variance, double skewness, double bias, double degreesOfFreedom, List<String> warnings) {
    /** Returns the reading of samples that say nothing certain. */
    static Reading unbounded(double value, String warning) {
        return new Reading(value, 1, 0, 0, 0, List.of(warning));
    }

    Reading withWarning(String warning) {
        return new Reading(
                value,
                variance,
                skewness,
                bias,
                degreesOfFreedom,
                Stream.concat(warnings.stream(), Stream.of(warning)).toList());
    }

    Reading withWarningIf(boolean applies, String warning) {
        return applies ? withWarning(warning) : this;
    }
}
