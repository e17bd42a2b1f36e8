package org.functionalbandits.cli.internal.flags;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.functionalbandits.Bandit;
import org.functionalbandits.api.InputException;
import org.functionalbandits.arm.OnFailure;
import org.functionalbandits.io.Units;

/** Reads flags' values as people type them. */
public final class ValueParser {
    private static final Pattern GROUPED = Pattern.compile("\\d{1,3}(,\\d{3})+");
    private static final Pattern TIME_PART = Pattern.compile("\\s*(\\d+\\.?\\d*|\\.\\d+)\\s*(ms|min|s|m|h|d)");
    private static final Pattern WITH_UNIT = Pattern.compile("(.*[\\d.])\\s*([nuµμm]?s)");
    private static final Map<String, Long> MILLISECONDS =
            Map.of("ms", 1L, "s", 1_000L, "m", 60_000L, "min", 60_000L, "h", 3_600_000L, "d", 86_400_000L);

    private ValueParser() {}

    static BigDecimal number(String text) {
        try {
            return new BigDecimal(text.strip().replace("_", ""));
        } catch (NumberFormatException notANumber) {
            throw new InputException("'" + text + "' is not a number. Write it with a point, such as 0.95.");
        }
    }

    static long whole(String text, long most) {
        try {
            long value = number(ungrouped(text)).longValueExact();
            if (value <= most && value >= -most - 1) {
                return value;
            }
        } catch (ArithmeticException | InputException notWhole) {
            // Reported below, with the values that are too large.
        }
        throw new InputException(
                "'" + text + "' is not a whole number up to " + most + ". Write it like 20000 or 2e4.");
    }

    static Duration duration(String text) {
        String parts = text.strip().matches("[\\d.]+") ? text.strip() + "s" : text.strip();
        Matcher part = TIME_PART.matcher(parts);
        double milliseconds = 0;
        int end = 0;
        while (part.region(end, parts.length()).lookingAt()) {
            milliseconds += Double.parseDouble(part.group(1)) * Objects.requireNonNull(MILLISECONDS.get(part.group(2)));
            end = part.end();
        }
        if (end == 0 || end < parts.length()) {
            throw new InputException("'" + text + "' is not a length of time. Write it like 500ms, 30s, 5m or 1h30m.");
        }
        return Duration.ofNanos(Math.round(milliseconds * 1e6));
    }

    static OnFailure onFailure(String text) {
        return Stream.of(OnFailure.values())
                .filter(policy -> policy.name().equalsIgnoreCase(text))
                .findFirst()
                .orElseThrow(() -> new InputException("'" + text + "' is not one of stop, drop and worst."));
    }

    static double[] range(String text) {
        String[] ends = text.split(",", -1);
        if (ends.length != 2) {
            throw new InputException("--range is '" + text + "'. Give two numbers, as in --range 0,1.");
        }
        return new double[] {number(ends[0]).doubleValue(), number(ends[1]).doubleValue()};
    }

    static String[] condition(String text) {
        String[] sides = text.split("=", 2);
        if (sides.length < 2) {
            throw new InputException("--where is '" + text + "'. Write it as COLUMN=VALUE.");
        }
        return sides;
    }

    /** Reads {@code METRIC=AMOUNT}. An amount of {@code time} may have a unit. */
    static Map.Entry<String, Double> spend(String text) {
        int equals = text.lastIndexOf('=');
        if (equals <= 0) {
            throw new InputException("--spend is '" + text + "'. Write it as METRIC=AMOUNT, such as usd=20.");
        }
        String metric = text.substring(0, equals).strip();
        String amount = text.substring(equals + 1).strip();
        return Map.entry(
                metric,
                metric.equals("time")
                        ? duration(amount).toNanos() / 1e9
                        : number(ungrouped(amount)).doubleValue());
    }

    private static String ungrouped(String text) {
        return GROUPED.matcher(text).matches() ? text.replace(",", "") : text;
    }

    /** Sets a tolerance: a percentage, or an amount in the samples' unit. */
    public static void setTolerance(Bandit bandit, String text, String unit) {
        String amount = text.strip();
        if (amount.endsWith("%")) {
            bandit.relativeTolerance(BigDecimal.valueOf(
                            inUnit("--tolerance", amount.substring(0, amount.length() - 1), ""))
                    .movePointLeft(2)
                    .doubleValue());
        } else {
            bandit.tolerance(inUnit("--tolerance", amount, unit));
        }
    }

    /** Returns a flag's number in the samples' unit. A time may have a unit of its own, as in {@code 3ms}. */
    private static double inUnit(String flag, String text, String unit) {
        Matcher timed = WITH_UNIT.matcher(text.strip());
        BigDecimal value;
        try {
            value = number(timed.matches() ? timed.group(1) : text);
        } catch (InputException notANumber) {
            throw new InputException(flag + ": " + notANumber.getMessage(), notANumber);
        }
        if (!timed.matches()) {
            return value.doubleValue();
        }
        return Units.convert(value, timed.group(2), unit)
                .orElseThrow(() -> new InputException(flag + " is " + text
                        + ", but the samples are not known to be times. Give a plain number, in their own unit."))
                .doubleValue();
    }

    /** Splits at commas. A backslash keeps a comma, or another backslash, in an item. */
    public static List<String> list(String text) {
        List<String> items = new ArrayList<>();
        StringBuilder item = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '\\' && i + 1 < text.length() && (text.charAt(i + 1) == ',' || text.charAt(i + 1) == '\\')) {
                item.append(text.charAt(++i));
            } else if (c == ',') {
                items.add(item.toString());
                item.setLength(0);
            } else {
                item.append(c);
            }
        }
        items.add(item.toString());
        return items;
    }
}
