package org.functionalbandits.io.internal.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import org.functionalbandits.api.Interval;
import org.functionalbandits.internal.settings.TimeUnits;
import org.functionalbandits.result.Result;

/**
 * Writes a functional's values.
 *
 * @param unit their unit; times are rescaled to read well
 * @param digits how many significant digits to show
 */
public record ValueFormat(String unit, int digits) {
    /** Three significant digits are the usual precision of a reported measurement. */
    private static final int FEWEST_DIGITS = 3;
    /** Beyond this, the digits of a sum of many doubles are rounding error. */
    private static final int MOST_DIGITS = 12;

    /** A time's upper bound at so many times its estimate, as two or three samples give, says nothing. */
    private static final double USELESS = 1000;

    /** What an interval with no finite end is called. */
    static final String UNBOUNDED = "unbounded";

    /** Returns figures with enough digits to tell the first of these values from the next different one. */
    public static ValueFormat separating(String unit, DoubleStream bestFirst) {
        double[] values = bestFirst.filter(Double::isFinite).distinct().limit(2).toArray();
        if (values.length < 2 || values[0] == 0) {
            return new ValueFormat(unit, FEWEST_DIGITS + 1);
        }
        double needed = Math.ceil(Math.log10(Math.abs(values[0] / (values[0] - values[1])))) + 1;
        return new ValueFormat(unit, (int) Math.max(FEWEST_DIGITS, Math.min(MOST_DIGITS, needed)));
    }

    /** Returns figures that tell the winner from the runner-up. */
    public static ValueFormat of(Result result) {
        return separating(
                result.objective().unit(), result.arms().stream().flatMapToDouble(arm -> arm.estimate().stream()));
    }

    /** Returns a value that the user chose, with its unit and no more digits than it has. */
    public static String exact(String unit, double value) {
        int digits = Double.isFinite(value)
                ? BigDecimal.valueOf(value)
                        .round(new MathContext(MOST_DIGITS))
                        .stripTrailingZeros()
                        .precision()
                : 1;
        return new ValueFormat(unit, digits).value(value);
    }

    /** Returns the unit of time that a metric's name implies, or an empty text. */
    public static String unitOf(String metric) {
        return metric.equals("time")
                ? "s"
                : TimeUnits.inName(metric).map(TimeUnits::symbol).orElse("");
    }

    /** Returns a value with its unit. */
    public String value(double value) {
        return scaled(value, value) + suffix(value);
    }

    /** Returns an interval in words, in the unit that suits the estimate. */
    public String interval(Interval interval, double estimate) {
        // A normal interval around few samples can reach below zero, where no time lies.
        boolean impossible =
                interval.low() < 0 && estimate > 0 && TimeUnits.of(unit).isPresent();
        boolean useless = impossible && interval.high() > USELESS * estimate;
        return difference(
                useless
                        ? Interval.UNBOUNDED
                        : impossible ? new Interval(Double.NEGATIVE_INFINITY, interval.high()) : interval,
                estimate,
                false);
    }

    /** Returns the interval of a value that may have either sign, with or without a plus before a positive end. */
    String difference(Interval interval, double estimate, boolean signed) {
        boolean noLow = interval.low() == Double.NEGATIVE_INFINITY;
        boolean noHigh = interval.high() == Double.POSITIVE_INFINITY;
        double like = signed || interval.low() < 0 ? largest(interval, estimate) : estimate;
        DoubleFunction<String> end = value -> (signed && value > 0 ? "+" : "") + scaled(value, like);
        if (interval.low() == interval.high()) {
            return end.apply(interval.low()) + suffix(like);
        }
        if (noLow && noHigh) {
            return UNBOUNDED;
        }
        if (noLow || noHigh) {
            return end.apply(noLow ? interval.high() : interval.low())
                    + suffix(like)
                    + (noLow ? " or less" : " or more");
        }
        return end.apply(interval.low()) + " to " + end.apply(interval.high()) + suffix(like);
    }

    /** A difference may lie near zero by chance, so its interval says better which unit suits it. */
    private static double largest(Interval interval, double estimate) {
        return Double.isFinite(interval.width()) ? Math.max(-interval.low(), interval.high()) : estimate;
    }

    /** Returns a value as it would be typed in a flag: exactly, with a unit only if it is a time. */
    public String typed(double value) {
        String number = inUnitFor(value, value).stripTrailingZeros().toPlainString();
        return number
                + shownUnit(value).map(time -> time.symbol().replace('µ', 'u')).orElse("");
    }

    private String scaled(double value, double like) {
        return Double.isFinite(value) ? number(inUnitFor(value, like).doubleValue(), digits) : number(value, digits);
    }

    private BigDecimal inUnitFor(double value, double like) {
        BigDecimal exact = BigDecimal.valueOf(value);
        return shownUnit(like)
                .map(shown -> TimeUnits.of(unit).orElseThrow().to(shown, exact))
                .orElse(exact);
    }

    private Optional<TimeUnits> shownUnit(double like) {
        return TimeUnits.of(unit)
                .map(own -> Double.isFinite(like) && like != 0
                        ? TimeUnits.readable(own.to(TimeUnits.SECONDS, BigDecimal.valueOf(like))
                                .doubleValue())
                        : own);
    }

    private String suffix(double like) {
        String per = unit.contains("/") ? unit.substring(unit.indexOf('/')) : "";
        return unit.isEmpty() || unit.equals("%")
                ? unit
                : " " + shownUnit(like).map(time -> time.symbol() + per).orElse(unit);
    }

    /** Returns a number to so many significant digits; a whole part of ordinary size is never rounded. */
    public static String number(double value, int digits) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "?" : value > 0 ? "∞" : "-∞";
        }
        if (value == 0) {
            return "0";
        }
        BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(digits));
        int magnitude = rounded.precision() - rounded.scale() - 1;
        if (magnitude < -5 || magnitude >= 15) {
            return rounded.scaleByPowerOfTen(-magnitude).stripTrailingZeros().toPlainString() + "e" + magnitude;
        }
        return grouped(BigDecimal.valueOf(value)
                .setScale(Math.max(0, digits - 1 - magnitude), RoundingMode.HALF_UP)
                .toPlainString());
    }

    /** Returns a count with thousands marks. */
    public static String count(long count) {
        return grouped(Long.toString(count));
    }

    /** Loading the JDK's locale data for this would add a tenth to the time of a short run. */
    private static String grouped(String plain) {
        StringBuilder text = new StringBuilder(plain);
        int first = plain.startsWith("-") ? 1 : 0;
        for (int at = (plain.contains(".") ? plain.indexOf('.') : plain.length()) - 3; at > first; at -= 3) {
            text.insert(at, ',');
        }
        return text.toString();
    }

    /** Returns a level that the user chose, such as 95% or 99.9%. */
    public static String level(double share) {
        return BigDecimal.valueOf(share).movePointRight(2).stripTrailingZeros().toPlainString() + "%";
    }

    /** Returns a measured share, with a decimal, or more if it would otherwise read as 0% or 100%. */
    public static String percent(double share) {
        double edge = Math.min(share, 1 - share);
        int decimals = edge <= 0 ? 0 : (int) Math.max(1, Math.min(8, Math.ceil(-Math.log10(edge)) - 1));
        return BigDecimal.valueOf(share)
                        .movePointRight(2)
                        .setScale(decimals, RoundingMode.HALF_UP)
                        .toPlainString() + "%";
    }

    /** Returns a duration to the second, such as "2m 05s". */
    public static String clock(Duration time) {
        if (time.toHours() > 0) {
            return time.toHours() + "h " + twoDigits(time.toMinutesPart()) + "m";
        }
        return time.toMinutes() > 0
                ? time.toMinutes() + "m " + twoDigits(time.toSecondsPart()) + "s"
                : time.toSeconds() + "s";
    }

    private static String twoDigits(int value) {
        return (value < 10 ? "0" : "") + value;
    }
}
