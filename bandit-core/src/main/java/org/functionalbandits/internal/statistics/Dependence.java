package org.functionalbandits.internal.statistics;

import org.functionalbandits.api.Uncertainty;

/**
 * What the dependence between samples does to the variance of their estimate.
 *
 * @param factor how many times that of independent samples it is; at least 1
 * @param degreesOfFreedom those of the variance
 * @param chance how often independent samples would look as dependent; 0 for clusters, which are known to be
 * @param clusters the number of clusters, or 0 if there are none
 * @param skewness that of the estimate, if the clusters show it; else NaN
 * @param widening what the standard error is multiplied by, beyond the root of the factor
 */
public record Dependence(
        double factor, double degreesOfFreedom, double chance, int clusters, double skewness, double widening) {
    /** That of independent samples. */
    static final Dependence NONE = new Dependence(1, Double.POSITIVE_INFINITY, 1, 0, Double.NaN);

    /** Independent arms look this dependent in one run of 500, so a result's guarantee and warnings seldom hang on luck. */
    private static final double CLEAR = 0.002;

    Dependence(double factor, double degreesOfFreedom, double chance, int clusters, double skewness) {
        this(factor, degreesOfFreedom, chance, clusters, skewness, 1);
    }

    /** Returns whether chance cannot explain it, in any one of this many arms. */
    public boolean isClear(int arms) {
        return chance < CLEAR / arms;
    }

    Dependence inClusters(int count) {
        return new Dependence(factor, degreesOfFreedom, chance, count, skewness, widening);
    }

    Dependence widenedBy(double times) {
        return new Dependence(factor, degreesOfFreedom, chance, clusters, skewness, times);
    }

    /** Returns how many times that of independent samples the standard error is. */
    double errorRatio() {
        return Math.sqrt(factor) * widening;
    }

    /** Returns an uncertainty that took the samples to be independent, corrected. */
    Uncertainty applyTo(Uncertainty independent) {
        if (chance == 1) {
            return independent;
        }
        return Uncertainty.of(independent.standardError() * errorRatio())
                .withSkewness(Double.isNaN(skewness) ? independent.skewness() : skewness)
                .withBias(independent.bias())
                .withDegreesOfFreedom(degreesOfFreedom(independent.degreesOfFreedom()));
    }

    /** Returns the degrees of freedom, given the estimator's own. The few samples of a tail come in runs too, and count as fewer. */
    double degreesOfFreedom(double own) {
        double inRuns = chance == 0 ? own : Math.max(SerialDependence.FEWEST_COEFFICIENTS, own / factor);
        return Math.min(degreesOfFreedom, Math.min(own, inRuns));
    }
}
