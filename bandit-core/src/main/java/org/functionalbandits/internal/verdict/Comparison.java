package org.functionalbandits.internal.verdict;

import java.util.BitSet;
import org.functionalbandits.api.Interval;
import org.functionalbandits.internal.statistics.ArmStatistics;
import org.functionalbandits.result.Guarantee;

/** Bounds on the arms' true scores, and on their differences, at one moment. Higher scores are better. */
public abstract class Comparison {
    private final ArmStatistics[] statistics;
    private final BitSet dropped;

    Comparison(ArmStatistics[] statistics, BitSet dropped) {
        this.statistics = statistics;
        this.dropped = dropped;
    }

    final int arms() {
        return statistics.length;
    }

    final ArmStatistics statistics(int arm) {
        return statistics[arm];
    }

    /** Returns whether an arm has failed, and is no longer compared. */
    final boolean isDropped(int arm) {
        return dropped.get(arm);
    }

    final int armsCompared() {
        return statistics.length - dropped.cardinality();
    }

    final boolean hasEstimate(int arm) {
        return !dropped.get(arm) && statistics[arm].hasEstimate();
    }

    /** Returns bounds on an arm's true value, in the functional's own terms. They always hold the estimate. */
    final Interval valueInterval(int arm) {
        if (!hasEstimate(arm)) {
            return Interval.UNBOUNDED;
        }
        Interval scores = scoreInterval(arm);
        double low = Math.min(scores.low(), statistics[arm].score());
        double high = Math.max(scores.high(), statistics[arm].score());
        return statistics[arm].sign() > 0 ? new Interval(low + 0.0, high + 0.0) : new Interval(0 - high, 0 - low);
    }

    /** Returns what the bounds rest on. */
    abstract Guarantee guarantee();

    /** Returns bounds on an arm's true score that hold for all arms at once. */
    abstract Interval scoreInterval(int arm);

    /**
     * Returns a lower bound on how much better one arm truly is than another; it may be negative, or −∞. The bounds
     * that could make a verdict wrong hold all at once.
     */
    abstract double leastLead(int ahead, int behind);
}
