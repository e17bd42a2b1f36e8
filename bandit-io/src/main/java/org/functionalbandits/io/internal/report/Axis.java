package org.functionalbandits.io.internal.report;

import static org.functionalbandits.io.internal.report.Element.tag;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.functionalbandits.io.internal.text.ValueFormat;

/** The labelled marks of a scale. */
record Axis(List<Tick> ticks) {
    static final Axis NONE = new Axis(List.of());

    /** The percentage of a phone's plot that one character of a label takes. */
    static final double CHARACTER = 2.4;

    /** A label, and its place as a percentage of the width. */
    record Tick(double at, String label) {}

    /** Returns an axis of values in a unit. */
    static Axis of(Scale scale, String unit) {
        return of(
                scale,
                scale.ticks(),
                tick -> tick.signum() == 0
                        ? "0"
                        : new ValueFormat(unit, tick.stripTrailingZeros().precision()).value(tick.doubleValue()));
    }

    static Axis ofShares(Scale scale) {
        return of(scale, scale.ticks(), tick -> ValueFormat.level(tick.doubleValue()));
    }

    /** Returns an axis of ratios: as changes in percent if they are near 1, and else as factors. */
    static Axis ofRatios(Scale scale) {
        return of(scale, scale.ticks(), tick -> {
            BigDecimal change = tick.subtract(BigDecimal.ONE);
            return scale.high() >= 2 || scale.logarithmic()
                    ? ValueFormat.exact("", tick.doubleValue()) + "×"
                    : (change.signum() > 0 ? "+" : "") + ValueFormat.level(change.doubleValue());
        });
    }

    static Axis ofCounts(Scale scale) {
        List<BigDecimal> whole = scale.ticks().stream()
                .filter(tick -> tick.stripTrailingZeros().scale() <= 0)
                .toList();
        return of(scale, whole, tick -> ValueFormat.count(tick.longValue()));
    }

    /** Keeps every tick, or every second or third, so that the labels do not touch. */
    private static Axis of(Scale scale, List<BigDecimal> values, Function<BigDecimal, String> label) {
        List<Tick> all = values.stream()
                .map(value -> new Tick(scale.at(value.doubleValue()), label.apply(value)))
                .toList();
        for (int stride = 1; ; stride++) {
            List<Tick> kept = new ArrayList<>();
            for (int i = 0; i < all.size(); i += stride) {
                kept.add(all.get(i));
            }
            if (IntStream.range(1, kept.size()).allMatch(i -> apart(kept.get(i - 1), kept.get(i)))) {
                return new Axis(kept);
            }
        }
    }

    private static boolean apart(Tick left, Tick right) {
        return centre(right) - centre(left) >= halfWidth(left) + halfWidth(right) + CHARACTER;
    }

    private static double halfWidth(Tick tick) {
        return tick.label.length() * CHARACTER / 2;
    }

    /** A label near an end moves inward, so that all of it shows. */
    private static double centre(Tick tick) {
        return Math.max(halfWidth(tick), Math.min(100 - halfWidth(tick), tick.at));
    }

    Element labels() {
        Element svg = tag("svg", "axis").with("aria-hidden", "true");
        ticks.forEach(tick -> svg.add(tag("text")
                .with("x", Plot.percent(centre(tick)))
                .with("y", "12")
                .text(tick.label)));
        return svg;
    }
}
