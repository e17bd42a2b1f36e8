package org.functionalbandits.api;

import java.io.Serializable;

/**
 * A closed interval. An end that nothing bounds is infinite.
 *
 * @param low the lower end
 * @param high the upper end, at least {@code low}
 */
public record Interval(double low, double high) implements Serializable {
    /** The interval that says nothing. */
    public static final Interval UNBOUNDED = new Interval(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    /** Checks that the ends are in order and not NaN. */
    public Interval {
        if (!(low <= high)) {
            throw new IllegalArgumentException("Not an interval: " + low + " to " + high);
        }
    }

    /** Returns {@code high - low}. */
    public double width() {
        return high - low;
    }

    /** Returns whether the value lies in it, ends included. */
    public boolean contains(double value) {
        return low <= value && value <= high;
    }
}
