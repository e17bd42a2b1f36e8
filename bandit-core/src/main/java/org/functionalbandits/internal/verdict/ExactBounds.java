package org.functionalbandits.internal.verdict;

import org.functionalbandits.api.Interval;
import org.functionalbandits.internal.statistics.ArmStatistics;
import org.functionalbandits.result.Guarantee;

/**
 * The estimator's own finite-sample bounds. One arm leads another by the space between their intervals.
 *
 * @param alpha the risk of each end
 * @param anytime whether they hold at every sample size at once
 */
record ExactBounds(double alpha, boolean anytime) implements Bounds {
    @Override
    public Guarantee guarantee() {
        return Guarantee.FINITE_SAMPLE;
    }

    @Override
    public Interval score(ArmStatistics arm) {
        Interval bounds = arm.exactBounds(alpha, anytime);
        return arm.sign() > 0 ? bounds : new Interval(-bounds.high(), -bounds.low());
    }

    @Override
    public BoundedDifference lead(ArmStatistics ahead, ArmStatistics behind, boolean independent) {
        double low = score(ahead).low();
        double high = score(behind).high();
        // An infinite estimate is measured from its bound.
        double first = Double.isFinite(ahead.score()) ? ahead.score() : low;
        double second = Double.isFinite(behind.score()) ? behind.score() : high;
        return BoundedDifference.ofSeparate(
                first, second, first == low ? 0 : first - low, second == high ? 0 : high - second);
    }
}
