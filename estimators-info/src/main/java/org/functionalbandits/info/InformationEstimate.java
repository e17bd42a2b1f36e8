package org.functionalbandits.info;

import java.util.List;
import java.util.stream.Stream;

/**
 * An estimate in nats, with its uncertainty and its warnings.
 *
 * @param variance the variance of the estimate
 * @param skewness the skewness of the estimate
 * @param bias the size that its bias may have
 */
record InformationEstimate(
        double value, double variance, double skewness, double bias, double degreesOfFreedom, List<String> warnings) {
    /** Returns an estimate whose interval is unbounded. */
    static InformationEstimate unbounded(double value, String warning) {
        return new InformationEstimate(value, 1, 0, 0, 0, List.of(warning));
    }

    InformationEstimate withWarningIf(boolean applies, String warning) {
        return !applies
                ? this
                : new InformationEstimate(
                        value,
                        variance,
                        skewness,
                        bias,
                        degreesOfFreedom,
                        Stream.concat(warnings.stream(), Stream.of(warning)).toList());
    }
}
