package org.functionalbandits.internal.verdict;

import org.functionalbandits.api.Interval;
import org.functionalbandits.internal.statistics.ArmStatistics;
import org.jspecify.annotations.Nullable;

/** The estimator's own finite-sample bounds. One arm leads another by the space between their intervals. */
final class ExactComparison implements Comparison {
    private final ArmStatistics[] tallies;
    private final double alpha;
    private final boolean anytime;
    private final @Nullable Interval[] intervals;

    ExactComparison(ArmStatistics[] tallies, double confidence, boolean anytime) {
        this.tallies = tallies;
        this.alpha = (1 - confidence) / (2.0 * tallies.length);
        this.anytime = anytime;
        this.intervals = new Interval[tallies.length];
    }

    @Override
    public Interval interval(int arm) {
        Interval known = intervals[arm];
        if (known == null) {
            ArmStatistics tally = tallies[arm];
            Interval bounds = tally.exactBounds(alpha, anytime);
            known = tally.sign() > 0 ? bounds : new Interval(-bounds.high(), -bounds.low());
            intervals[arm] = known;
        }
        return known;
    }

    @Override
    public double sureLead(int ahead, int behind) {
        double lead = interval(ahead).low() - interval(behind).high();
        return Double.isNaN(lead) ? Double.NEGATIVE_INFINITY : lead;
    }
}
