package org.functionalbandits.risk;

import org.functionalbandits.api.Samples;
import org.functionalbandits.api.Uncertainty;

/**
 * The influence function of a smooth function of the mean and the variance: {@code linear · z + quadratic · (z² − 1)},
 * where z is the standardised sample.
 */
record MomentInfluence(double linear, double quadratic) {
    double[] of(Samples samples, Moments moments) {
        double[] influence = new double[samples.size()];
        double mean = moments.mean();
        double deviation = moments.deviation() * Math.sqrt(1 - 1 / moments.count());
        if (deviation > 0 && !moments.hasInfinite()) {
            for (int i = 0; i < influence.length; i++) {
                double z = (samples.number(i) - mean) / deviation;
                influence[i] = linear * z + quadratic * (z * z - 1);
            }
        }
        return influence;
    }

    Uncertainty uncertainty(Moments moments) {
        double n = moments.count();
        double size = Math.hypot(linear, quadratic);
        if (n < 2) {
            return Uncertainty.UNKNOWN;
        }
        if (size == 0 || moments.deviation() == 0) {
            return Uncertainty.of(0);
        }
        double a = linear / size;
        double b = quadratic / size;
        double m3 = moments.standardized(3);
        double m4 = moments.standardized(4);
        double m5 = moments.standardized(5);
        double m6 = moments.standardized(6);
        // The last term is the second-order variance of a sample variance: all there is for a fair coin.
        double variance = Math.max(0, a * a + 2 * a * b * m3 + b * b * (m4 - 1)) + 2 * b * b / (n - 1);
        double third = a * a * a * m3
                + 3 * a * a * b * (m4 - 1)
                + 3 * a * b * b * (m5 - 2 * m3)
                + b * b * b * (m6 - 3 * m4 + 2);
        double skewness = third / (variance * Math.sqrt(variance * n));
        // This is Satterthwaite's 2n / (kurtosis − 1), with the least kurtosis that this skewness allows.
        double degreesOfFreedom = Math.min(n - 1, 2 / (skewness * skewness));
        return Uncertainty.of(size * Math.sqrt(variance / n))
                .withSkewness(skewness)
                .withDegreesOfFreedom(degreesOfFreedom);
    }
}
