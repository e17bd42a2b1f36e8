package org.functionalbandits.internal.verdict;

import java.util.BitSet;
import org.functionalbandits.api.Interval;
import org.functionalbandits.internal.statistics.ArmStatistics;
import org.functionalbandits.result.Guarantee;
import org.jspecify.annotations.Nullable;

/** Compares by the estimator's own finite-sample bounds. One arm leads another by the space between their intervals. */
final class ExactComparison extends Comparison {
    private final double alpha;
    private final boolean anytime;
    private final @Nullable Interval[] intervals;

    ExactComparison(ArmStatistics[] statistics, BitSet dropped, double confidence, boolean anytime) {
        super(statistics, dropped);
        this.alpha = (1 - confidence) / (2.0 * statistics.length);
        this.anytime = anytime;
        this.intervals = new Interval[statistics.length];
    }

    @Override
    Guarantee guarantee() {
        return Guarantee.FINITE_SAMPLE;
    }

    @Override
    Interval scoreInterval(int arm) {
        Interval known = intervals[arm];
        if (known == null) {
            Interval bounds = statistics(arm).exactBounds(alpha, anytime);
            known = statistics(arm).sign() > 0 ? bounds : new Interval(-bounds.high(), -bounds.low());
            intervals[arm] = known;
        }
        return known;
    }

    @Override
    double leastLead(int ahead, int behind) {
        double lead = scoreInterval(ahead).low() - scoreInterval(behind).high();
        return Double.isNaN(lead) ? Double.NEGATIVE_INFINITY : lead;
    }
}
