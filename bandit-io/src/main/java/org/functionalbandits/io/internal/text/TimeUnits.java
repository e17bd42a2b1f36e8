package org.functionalbandits.io.internal.text;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.stream.Stream;

/** The units of time that values are shown in and typed in. */
public enum TimeUnits {
    NANOSECONDS("ns", -9),
    MICROSECONDS("µs", -6),
    MILLISECONDS("ms", -3),
    SECONDS("s", 0);

    private final String symbol;
    private final int exponent;

    TimeUnits(String symbol, int exponent) {
        this.symbol = symbol;
        this.exponent = exponent;
    }

    /** Returns the unit of time that a unit such as "ms" or "us/op" starts with. */
    public static Optional<TimeUnits> of(String unit) {
        String head = unit.split("/", -1)[0].replace('u', 'µ').replace('μ', 'µ');
        return Stream.of(values()).filter(time -> time.symbol.equals(head)).findFirst();
    }

    /** Returns the unit in which a time reads from 1 to 1,000, as far as there is one. */
    static TimeUnits readable(double seconds) {
        return Stream.of(values())
                .filter(time -> seconds != 0 && Math.abs(seconds) < Math.pow(10, time.exponent + 3))
                .findFirst()
                .orElse(SECONDS);
    }

    /** Returns a value of this unit in another. */
    public BigDecimal to(TimeUnits other, BigDecimal value) {
        return value.scaleByPowerOfTen(exponent - other.exponent);
    }

    String symbol() {
        return symbol;
    }
}
