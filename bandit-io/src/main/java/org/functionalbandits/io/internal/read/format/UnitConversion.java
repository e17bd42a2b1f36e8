package org.functionalbandits.io.internal.read.format;

import java.util.Arrays;
import java.util.Map;

/** Converts times, also times for each operation such as ms/op, and rates such as ops/s. */
public final class UnitConversion {
    private static final Map<String, Double> NANOSECONDS = Map.of(
            "ns", 1.0, "us", 1e3, "\u00b5s", 1e3, "ms", 1e6, "s", 1e9, "min", 6e10, "hr", 3.6e12, "day", 8.64e13);

    /**
     * A unit taken apart.
     *
     * @param rest what is left without the unit of time, such as "/op" or "ops/"
     * @param nanoseconds the length of the unit of time, or NaN if there is none
     */
    private record Parts(String rest, double nanoseconds) {
        static Parts of(String unit) {
            int slash = unit.indexOf('/');
            String above = slash < 0 ? unit : unit.substring(0, slash);
            return NANOSECONDS.containsKey(above)
                    ? new Parts(unit.substring(above.length()), NANOSECONDS.get(above))
                    : new Parts(above + "/", NANOSECONDS.getOrDefault(unit.substring(slash + 1), Double.NaN));
        }
    }

    private UnitConversion() {}

    /** Returns whether values in one unit can be given in another. */
    public static boolean isPossible(String from, String to) {
        Parts source = Parts.of(from);
        Parts target = Parts.of(to);
        return from.equals(to)
                || (source.rest.equals(target.rest) && !Double.isNaN(source.nanoseconds + target.nanoseconds));
    }

    /** Converts values in place, between units for which that {@link #isPossible}. */
    public static void apply(double[] values, String from, String to) {
        if (!from.equals(to)) {
            Parts source = Parts.of(from);
            Parts target = Parts.of(to);
            boolean rate = source.rest.endsWith("/");
            double times = rate ? target.nanoseconds : source.nanoseconds;
            double over = rate ? source.nanoseconds : target.nanoseconds;
            Arrays.setAll(values, i -> values[i] * times / over);
        }
    }
}
