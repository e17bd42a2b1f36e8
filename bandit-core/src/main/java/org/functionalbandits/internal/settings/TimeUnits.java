package org.functionalbandits.internal.settings;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The units of time that values are measured in and typed in. */
public enum TimeUnits {
    NANOSECONDS("ns", "1e-9"),
    MICROSECONDS("µs", "1e-6"),
    MILLISECONDS("ms", "1e-3"),
    SECONDS("s", "1"),
    MINUTES("min", "60"),
    HOURS("h", "3600");

    private static final Pattern UNIT_IN_NAME =
            Pattern.compile("(?:.*[_ .(\\[-])?(ns|us|µs|ms|s|sec|secs|seconds)[)\\]]?");

    private final String symbol;
    private final BigDecimal seconds;

    TimeUnits(String symbol, String seconds) {
        this.symbol = symbol;
        this.seconds = new BigDecimal(seconds);
    }

    /** Returns the unit that a symbol such as "ms" or "us" stands for. */
    public static Optional<TimeUnits> named(String symbol) {
        String plain = symbol.replace('u', 'µ').replace('μ', 'µ');
        return Stream.of(values()).filter(time -> time.symbol.equals(plain)).findFirst();
    }

    /** Returns the unit of time that a unit such as "ms" or "us/op" starts with. */
    public static Optional<TimeUnits> of(String unit) {
        return named(unit.split("/", -1)[0]);
    }

    /** Returns the unit that a metric's name ends in, as {@code latency_ms} does. A name such as {@code tokens_per_s} is a rate. */
    public static Optional<TimeUnits> inName(String metric) {
        Matcher ending = UNIT_IN_NAME.matcher(metric);
        if (metric.length() < 2 || !ending.matches() || metric.matches(".*(?:^|[_ .-])per[_ .-][^_ .-]+")) {
            return Optional.empty();
        }
        return named(ending.group(1).startsWith("sec") ? "s" : ending.group(1));
    }

    /** Returns the unit, up to seconds, in which a time reads from 1 to 1,000, as far as there is one. */
    public static TimeUnits readable(double seconds) {
        return Stream.of(NANOSECONDS, MICROSECONDS, MILLISECONDS)
                .filter(time -> seconds != 0
                        && Math.abs(seconds) < time.seconds.movePointRight(3).doubleValue())
                .findFirst()
                .orElse(SECONDS);
    }

    /** Returns a value of this unit in another. */
    public BigDecimal to(TimeUnits other, BigDecimal value) {
        return value.multiply(seconds).divide(other.seconds, MathContext.DECIMAL128);
    }

    /** Returns its symbol. */
    public String symbol() {
        return symbol;
    }
}
