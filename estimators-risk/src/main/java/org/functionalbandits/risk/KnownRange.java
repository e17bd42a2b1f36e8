package org.functionalbandits.risk;

import java.math.BigDecimal;
import org.functionalbandits.api.Arguments;
import org.functionalbandits.api.Context;
import org.functionalbandits.api.InputException;
import org.functionalbandits.api.Interval;

/** The range of the samples, for the Q-bounds that need it. */
record KnownRange(double low, double high) {
    /** Returns the run's range, or refuses the named bound. */
    static KnownRange neededBy(Arguments bound, Context context) {
        Interval range = context.range()
                .orElseThrow(() -> new InputException("The " + bound.id()
                        + " bound needs to know where the samples lie. Give setting `range` LOW,HIGH."));
        return new KnownRange(range.low(), range.high());
    }

    double width() {
        return high - low;
    }

    String assumption() {
        return "every sample lies in " + plain(low) + " to " + plain(high);
    }

    private static String plain(double number) {
        return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }
}
