package org.functionalbandits.io.internal.read.cells;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The ways in which people and their tools write a length of time. */
public final class Durations {
    /** A unit is factor times ten to the exponent seconds. The two are kept apart, since dividing would round twice. */
    record Unit(int exponent, int factor) {}

    /** As in "1.5 ms": a sign, digits, an exponent and a unit. */
    static final Pattern SINGLE =
            Pattern.compile("([-+]?)([0-9.,](?:[0-9.,' ]*[0-9.,])?)(?:[eE]([-+]?[0-9]{1,4}))? ?(\\p{L}{1,12})");

    /** As Go, the shell's time and ISO 8601 write them: 1h2m3.5s, 0m0.25s, PT1M30S. A lone 5m may be metres, months or millions. */
    private static final Pattern PARTS =
            Pattern.compile("(?:PT)?(?:(\\d+) ?d ?)?(?:(\\d+) ?[hH] ?)?(?:(\\d+) ?(?:m|M|min)(?!s) ?)?"
                    + "(?:(\\d+(?:[.,]\\d+)?) ?(?:s|S|sec) ?)?(?:(\\d+) ?ms)?");

    /** As in 1:02.5, 00:01:10, and Python's "2 days, 0:00:01". */
    private static final Pattern CLOCK =
            Pattern.compile("(?:(\\d+) days?,? )?(?:(\\d+):(?=\\d\\d:))?(\\d+):([0-5]\\d(?:[.,]\\d+)?)");

    private static final double[] SECONDS_OF_GROUP = {86_400, 3600, 60, 1, 0.001};

    private Durations() {}

    /** Returns a unit of time, or null. A lone capital is another thing, as in 5S. */
    static @Nullable Unit unit(String name) {
        return switch (name.length() > 1 ? name.toLowerCase(Locale.ROOT) : name) {
            case "ps" -> new Unit(-12, 1);
            case "ns", "nsec", "nanoseconds" -> new Unit(-9, 1);
            case "us", "\u00b5s", "\u03bcs", "usec", "microseconds" -> new Unit(-6, 1);
            case "ms", "msec", "msecs", "millis", "milliseconds" -> new Unit(-3, 1);
            case "s", "sec", "secs", "second", "seconds" -> new Unit(0, 1);
            case "min", "mins", "minute", "minutes" -> new Unit(0, 60);
            case "h", "hr", "hrs", "hour", "hours" -> new Unit(0, 3600);
            default -> null;
        };
    }

    /** Returns whether a text is a unit of time. */
    public static boolean isUnit(String name) {
        return unit(name) != null;
    }

    /** Returns the seconds of a duration that is written in several units, or NaN. */
    static double ofParts(String text) {
        Matcher parts = PARTS.matcher(text);
        boolean several = parts.matches()
                && IntStream.rangeClosed(1, parts.groupCount())
                                .filter(group -> parts.group(group) != null)
                                .count()
                        > (text.startsWith("PT") ? 0 : 1);
        return several ? seconds(parts) : Double.NaN;
    }

    /** Returns the seconds of a duration that is written with colons, or NaN. Two parts are minutes and seconds. */
    public static double ofClock(String text) {
        Matcher parts = CLOCK.matcher(text);
        return parts.matches() ? seconds(parts) : Double.NaN;
    }

    private static double seconds(Matcher parts) {
        return IntStream.rangeClosed(1, parts.groupCount())
                .filter(group -> parts.group(group) != null)
                .mapToDouble(
                        group -> Double.parseDouble(parts.group(group).replace(',', '.')) * SECONDS_OF_GROUP[group - 1])
                .sum();
    }
}
