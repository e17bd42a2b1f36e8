package org.functionalbandits.internal.verdict;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.OptionalDouble;
import java.util.OptionalLong;

/** What would settle an undecided verdict. Both figures are rounded up to two digits, and absent if out of reach. */
public record DecisionForecast(OptionalLong pulls, OptionalDouble tolerance) {
    static final DecisionForecast NONE = new DecisionForecast(OptionalLong.empty(), OptionalDouble.empty());

    private static final double MOST_PULLS = 1e15;

    static DecisionForecast of(double pulls, double tolerance) {
        return new DecisionForecast(
                pulls > 0 && pulls < MOST_PULLS
                        ? OptionalLong.of((long) Math.ceil(roundUp(pulls)))
                        : OptionalLong.empty(),
                // The verdict needs strictly more than the shortfall.
                tolerance > 0 && Double.isFinite(tolerance * 2)
                        ? OptionalDouble.of(roundUp(tolerance * (1 + 1e-9)))
                        : OptionalDouble.empty());
    }

    static double roundUp(double value) {
        return !Double.isFinite(value)
                ? value
                : BigDecimal.valueOf(value)
                        .round(new MathContext(2, RoundingMode.UP))
                        .doubleValue();
    }
}
