package org.functionalbandits.io;

import java.math.BigDecimal;
import java.util.Optional;
import org.functionalbandits.internal.settings.TimeUnits;
import org.functionalbandits.io.internal.read.ColumnNames;
import org.functionalbandits.io.internal.text.ValueFormat;

/**
 * Converts between the units that results and data files carry.
 *
 * @since 1.1
 */
public final class Units {
    private Units() {}

    /**
     * Returns a value in another unit, exactly, or nothing unless both units are times: {@code ns}, {@code us},
     * {@code µs}, {@code ms} or {@code s}. What follows a slash, as in {@code ms/op}, is ignored.
     */
    public static Optional<BigDecimal> convert(BigDecimal value, String from, String to) {
        return TimeUnits.of(from).flatMap(source -> TimeUnits.of(to).map(target -> source.to(target, value)));
    }

    /** Returns the unit of time that a metric's name implies, as {@code time} and {@code latency_ms} do, or an empty text. */
    public static String ofMetric(String name) {
        return ValueFormat.unitOf(name);
    }

    /** Returns whether a metric's name suggests that less of it is better, as {@code latency} and {@code rmse} do. */
    public static boolean soundsLikeCost(String metric) {
        return ColumnNames.isCost(metric);
    }
}
