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
import org.functionalbandits.arm.OnFailure;
import picocli.CommandLine;
import picocli.CommandLine.TypeConversionException;

/** Reads flags' values as people type them. */
public final class Values {
    private static final Pattern GROUPED = Pattern.compile("\\d{1,3}(,\\d{3})+");
    private static final Pattern TIME_PART = Pattern.compile("\\s*(\\d+\\.?\\d*|\\.\\d+)\\s*(ms|min|s|m|h|d)");
    private static final Map<String, Long> MILLISECONDS =
            Map.of("ms", 1L, "s", 1_000L, "m", 60_000L, "min", 60_000L, "h", 3_600_000L, "d", 86_400_000L);

    private Values() {}

    /** Has a command line read values this way. */
    public static void register(CommandLine line) {
        line.registerConverter(Long.class, text -> whole(text, Long.MAX_VALUE));
        line.registerConverter(Integer.class, text -> (int) whole(text, Integer.MAX_VALUE));
        line.registerConverter(Double.class, text -> number(text).doubleValue());
        line.registerConverter(Duration.class, Values::duration);
        line.registerConverter(OnFailure.class, Values::onFailure);
    }

    static BigDecimal number(String text) {
        try {
            return new BigDecimal(text.strip().replace("_", ""));
        } catch (NumberFormatException notANumber) {
            throw new TypeConversionException("'" + text + "' is not a number. Write it with a point, such as 0.95.");
        }
    }

    private static long whole(String text, long most) {
        try {
            long value = number(GROUPED.matcher(text).matches() ? text.replace(",", "") : text)
                    .longValueExact();
            if (value <= most && value >= -most - 1) {
                return value;
            }
        } catch (ArithmeticException | TypeConversionException notWhole) {
            // Reported below, with the values that are too large.
        }
        throw new TypeConversionException(
                "'" + text + "' is not a whole number up to " + most + ". Write it like 20000 or 2e4.");
    }

    private static Duration duration(String text) {
        String parts = text.strip().matches("[\\d.]+") ? text.strip() + "s" : text.strip();
        Matcher part = TIME_PART.matcher(parts);
        double milliseconds = 0;
        int end = 0;
        while (part.region(end, parts.length()).lookingAt()) {
            milliseconds += Double.parseDouble(part.group(1)) * Objects.requireNonNull(MILLISECONDS.get(part.group(2)));
            end = part.end();
        }
        if (end == 0 || end < parts.length()) {
            throw new TypeConversionException(
                    "'" + text + "' is not a length of time. Write it like 500ms, 30s, 5m or 1h30m.");
        }
        return Duration.ofNanos(Math.round(milliseconds * 1e6));
    }

    private static OnFailure onFailure(String text) {
        return Stream.of(OnFailure.values())
                .filter(policy -> policy.name().equalsIgnoreCase(text))
                .findFirst()
                .orElseThrow(() -> new TypeConversionException("'" + text + "' is not one of stop, drop and worst."));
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
