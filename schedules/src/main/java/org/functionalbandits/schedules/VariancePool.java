package org.functionalbandits.schedules;

/**
 * Steadies the arms' variances (of one sample) by shrinking each toward the typical one. That is a geometric mean,
 * weighted by pulls, so that one wild arm does not make all the others look noisy.
 */
final class VariancePool {
    private double logarithms;
    private double weights;
    private double typical = Double.NaN;

    /** Adds an arm. All arms are added before any variance is shrunk. */
    void add(double variance, double pulls) {
        if (variance >= Double.MIN_NORMAL && Double.isFinite(variance)) {
            logarithms += pulls * Math.log(variance);
            weights += pulls;
        }
    }

    /** Returns whether any arm has a variance by which a distance can be judged. */
    boolean hasScale() {
        return weights > 0;
    }

    double typical() {
        if (Double.isNaN(typical)) {
            typical = hasScale() ? Math.exp(logarithms / weights) : 1;
        }
        return typical;
    }

    /** Returns an arm's steadied variance. The typical one counts for the prior samples, and stands in for an unknown one. */
    double shrink(double variance, double pulls, double priorSamples) {
        double own = Double.isFinite(variance) ? variance : typical();
        return own + (typical() - own) * (priorSamples / (pulls + priorSamples));
    }
}
