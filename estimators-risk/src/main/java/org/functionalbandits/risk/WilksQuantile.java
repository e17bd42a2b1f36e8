package org.functionalbandits.risk;

import java.math.BigDecimal;
import org.functionalbandits.api.Context;
import org.functionalbandits.api.Declaration;
import org.functionalbandits.api.Direction;
import org.functionalbandits.api.InputException;
import org.functionalbandits.api.Parameter;

/** Wilks's tolerance limit: the order statistic that bounds the quantile on its worse side with a given confidence. */
final class WilksQuantile extends QuantileEstimator {
    static final Declaration DECLARATION = Declaration.of(
            "wilks",
            "a sample that is no better than the true value, with some confidence",
            Parameter.number("confidence", "the chance that the true value is at least as good")
                    .above(0)
                    .below(1)
                    .withDefault("0.95"));

    private final CoverageLevel coverage;
    private final boolean upper;
    private final int minimumSamples;

    WilksQuantile(Context context) {
        super(context);
        BigDecimal alpha = BigDecimal.ONE.subtract(context.estimator().decimal("confidence"));
        this.coverage = new CoverageLevel(alpha.doubleValue(), /* sequential= */ false);
        this.upper = (context.direction() == Direction.LOWEST) == (target.resultSign() > 0);
        // The most extreme of n samples falls short of the quantile with this chance to the power n.
        double shortfall = upper ? target.level().value() : 1 - target.level().value();
        double needed = Math.log(coverage.alpha()) / Math.log(shortfall);
        if (shortfall == 1 || needed >= Integer.MAX_VALUE - 1) {
            throw new InputException("No sample of any practical size bounds " + context.functional() + " for "
                    + context.estimator() + ". Choose a less extreme level, or setting `estimator` order-statistic.");
        }
        int least = Math.max(1, (int) needed);
        this.minimumSamples = rank(least) >= 1 && rank(least) <= least ? least : least + 1;
    }

    @Override
    public int minimumSamples() {
        return minimumSamples;
    }

    @Override
    public boolean needsEqualCounts() {
        return true;
    }

    @Override
    double quantile(RankedSamples samples) {
        return samples.at(Math.max(1, Math.min(samples.count(), rank(samples.count()))));
    }

    private long rank(long n) {
        return upper ? ranks.upper(n, coverage) : ranks.lower(n, coverage);
    }
}
