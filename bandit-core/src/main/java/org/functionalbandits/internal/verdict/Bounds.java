package org.functionalbandits.internal.verdict;

import org.functionalbandits.api.Interval;
import org.functionalbandits.internal.statistics.ArmStatistics;
import org.functionalbandits.internal.statistics.PairedSamples;
import org.functionalbandits.result.Guarantee;

/** A way to bound true scores, and the differences between them. Higher scores are better. */
interface Bounds {
    /** Returns what the bounds rest on. */
    Guarantee guarantee();

    /** Returns bounds on an arm's true score. */
    Interval score(ArmStatistics arm);

    /**
     * Returns the lead of one arm over another.
     *
     * @param independent whether they are known to share nothing
     */
    BoundedDifference lead(ArmStatistics ahead, ArmStatistics behind, boolean independent);

    /** Returns the lead of the first of two paired arms over the second, or else that of the second over the first. */
    default BoundedDifference lead(PairedSamples pair, boolean ofFirst) {
        return ofFirst ? lead(pair.first(), pair.second(), false) : lead(pair.second(), pair.first(), false);
    }

    /** Returns bounds on an arm's true value, in the functional's own terms and within its limits. They always hold the estimate. */
    default Interval value(ArmStatistics arm, Interval possible) {
        if (!arm.hasEstimate()) {
            return Interval.UNBOUNDED;
        }
        Interval scores = score(arm);
        double low = Math.max(possible.low(), arm.sign() > 0 ? scores.low() : -scores.high());
        double high = Math.min(possible.high(), arm.sign() > 0 ? scores.high() : -scores.low());
        return new Interval(Math.min(low, arm.estimate()) + 0.0, Math.max(high, arm.estimate()) + 0.0);
    }
}
