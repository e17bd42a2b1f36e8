package org.functionalbandits.schedules;

/**
 * Steadies the arms' variances (of one sample) by shrinking each toward the typical one. That is a geometric mean,
 * weighted by pulls, so that one wild arm does not make all the others look noisy.
 */
final class VariancePool {
    private final double priorSamples;
    private double logarithms;
    private double weights;
    private double typical = Double.NaN;

    /** Creates a pool whose typical variance counts for this many samples. */
    VariancePool(double priorSamples) {
        this.priorSamples = priorSamples;
    }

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

    /** Returns the steadied variance, which is the typical one if the arm's own is unknown. */
    double shrink(double variance, double pulls) {
        if (Double.isNaN(typical)) {
            typical = hasScale() ? Math.exp(logarithms / weights) : 1;
        }
        double own = Double.isFinite(variance) ? variance : typical;
        return own + (typical - own) * (priorSamples / (pulls + priorSamples));
    }
}
