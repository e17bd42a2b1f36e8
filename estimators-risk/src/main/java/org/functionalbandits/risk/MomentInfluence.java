package org.functionalbandits.risk;

import org.functionalbandits.api.Samples;
import org.functionalbandits.api.Uncertainty;

/**
 * The influence function of a smooth function of the mean and the variance: {@code linear · z + quadratic · (z² − 1)},
 * where z is the standardised sample.
 */
record MomentInfluence(double linear, double quadratic) {
    /** It was fitted by simulation, on Student's t and lognormal arms; docs/verdict.md has the coverage. */
    private static final double HEAVY_TAIL_SKEW = 4;

    /** A sample that shows more skew has met such values, and needs no more room. It was fitted likewise. */
    private static final double MOST_RAISED_SKEW = 1.2;

    /**
     * Returns the uncertainty of a function that grows with the variance. Where the tails are heavier than a normal
     * distribution's, most samples have missed the rare values that carry much of the variance, and so underrate it, its
     * error and its skew all at once. The skew is raised with the kurtosis, which widens the interval on that side.
     */
    Uncertainty uncertaintyWithHeavyTails(Moments moments) {
        Uncertainty seen = uncertainty(moments);
        double kurtosis = moments.standardized(4);
        double heaviness = kurtosis > 3 ? 1 - 3 / kurtosis : 0;
        double ofVariance = Math.abs(quadratic) / Math.hypot(linear, quadratic);
        double raised = seen.skewness() * (1 + HEAVY_TAIL_SKEW * heaviness * ofVariance);
        // A sample's own skewness is at most 1, so the cap never lowers it.
        return quadratic == 0
                ? seen
                : seen.withSkewness(Math.max(-MOST_RAISED_SKEW, Math.min(MOST_RAISED_SKEW, raised)));
    }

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
