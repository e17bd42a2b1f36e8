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
    /** The Cornish-Fisher term (2z² + 1)/6 at z = 2.24, which is one end of one of two 95% intervals. */
    private static final double STANDARD_ERRORS_PER_SKEW = 1.84;

    /** Returns an estimate whose interval is unbounded. */
    static InformationEstimate unbounded(double value, String warning) {
        return new InformationEstimate(value, 1, 0, 0, 0, List.of(warning));
    }

    /** Returns this for a true value that may lie further above it. Skew is what widens only that end of an interval. */
    InformationEstimate withRoomAbove(double nats) {
        double skew = skewness + nats / (STANDARD_ERRORS_PER_SKEW * Math.sqrt(variance));
        return new InformationEstimate(
                value, variance, skew, bias, Double.isInfinite(nats) ? 0 : degreesOfFreedom, warnings);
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
