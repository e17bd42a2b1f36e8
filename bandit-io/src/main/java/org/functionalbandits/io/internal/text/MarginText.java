package org.functionalbandits.io.internal.text;

import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.regex.Pattern;
import org.functionalbandits.api.Direction;
import org.functionalbandits.api.Interval;
import org.functionalbandits.internal.settings.TimeUnits;
import org.functionalbandits.result.Margin;
import org.functionalbandits.result.Objective;

/** Says how far one arm is from another: in a sentence, or in a table's cell. */
public final class MarginText {
    /** A margin is less certain than the values that it comes from, so two digits are enough. */
    private static final int DIGITS = 2;

    /** The functionals whose value, for samples that are times, says how fast an arm is. */
    private static final Pattern TYPICAL_VALUE = Pattern.compile("mean|geometric-mean|median|quantile:.*|p[\\d.]+");

    private final Objective objective;
    private final Margin margin;

    /** Creates the words for a margin in the values of an objective. */
    public MarginText(Objective objective, Margin margin) {
        this.objective = objective;
        this.margin = margin;
    }

    /** Returns the same margin as seen from the arm that it is measured from. */
    static Margin reversed(Margin margin, String arm) {
        Interval difference = margin.differenceInterval();
        return new Margin(
                arm,
                -margin.difference(),
                new Interval(-difference.high(), -difference.low()),
                margin.ratio().stream().map(ratio -> 1 / ratio).findFirst(),
                margin.ratioInterval().map(ratio -> new Interval(1 / ratio.high(), 1 / Math.max(0, ratio.low()))));
    }

    /** Returns a sentence with no full stop, such as "zstd is 3.1 times as fast as gzip (2.9 to 3.3)". */
    public String sentence(String arm) {
        if (margin.difference() == 0) {
            return arm + " ties with " + margin.against()
                    + bracketed(figures().difference(margin.differenceInterval(), 0, false));
        }
        boolean higher = margin.difference() > 0;
        Margin size = higher ? margin : reversed(margin, margin.against());
        if (hasRatio() && isSpeed()) {
            boolean faster = higher == (objective.direction() == Direction.HIGHEST);
            double ratio = size.ratio().orElseThrow();
            return arm
                    + (faster ? " is " : " takes ")
                    + times(ratio, ratio)
                    + (faster ? " times as fast as " : " times as long as ")
                    + margin.against()
                    + bracketed(ratios(size.ratioInterval().orElseThrow(), end -> times(end, ratio)));
        }
        ValueFormat figures = figures();
        String difference = arm + (higher ? " is higher than " : " is lower than ") + margin.against() + " by "
                + figures.value(size.difference())
                + bracketed(figures.difference(size.differenceInterval(), size.difference(), false));
        Optional<Interval> bounded =
                margin.ratioInterval().filter(ratio -> ratio.low() > 0 && Double.isFinite(ratio.high()));
        if (!hasRatio() || bounded.isEmpty()) {
            return difference;
        }
        double ratio = size.ratio().orElseThrow();
        if (ratio >= 2) {
            return difference + ", a factor of " + times(ratio, ratio)
                    + bracketed(ratios(size.ratioInterval().orElseThrow(), end -> times(end, ratio)));
        }
        double sign = higher ? 1 : -1;
        double one = sign * (bounded.get().low() - 1);
        double other = sign * (bounded.get().high() - 1);
        return difference + ", or " + percent(sign * (margin.ratio().orElseThrow() - 1))
                + (one == other
                        ? ""
                        : bracketed(percent(Math.min(one, other)) + " to " + percent(Math.max(one, other))));
    }

    private boolean isSpeed() {
        boolean fitting = objective.direction() == Direction.LOWEST
                ? TimeUnits.of(objective.unit()).isPresent()
                : objective.unit().contains("/")
                        && TimeUnits.named(objective.unit().replaceFirst(".*/", ""))
                                .isPresent();
        return fitting && TYPICAL_VALUE.matcher(objective.functional()).matches();
    }

    /** Returns whether there is a ratio. */
    public boolean hasRatio() {
        return margin.ratio().isPresent() && margin.ratioInterval().isPresent();
    }

    /** Returns the ratio for a cell, such as "+12%" or "3.1×". */
    public String ratio() {
        return relative(margin.ratio().orElseThrow(), margin.ratio().orElseThrow());
    }

    /** Returns the ratio's interval, in the same form as the ratio. */
    public String ratioInterval() {
        return ratios(
                margin.ratioInterval().orElseThrow(),
                end -> relative(end, margin.ratio().orElseThrow()));
    }

    /** Returns the difference for a cell, with its sign. */
    public String difference() {
        return (margin.difference() > 0 ? "+" : "") + figures().value(margin.difference());
    }

    /** Returns the difference's interval. */
    public String differenceInterval() {
        return figures().difference(margin.differenceInterval(), margin.difference(), true);
    }

    /** Returns a ratio as a change in percent or, if the one that it goes with is far from 1, as a factor. */
    public static String relative(double ratio, double like) {
        return like >= 2 || like <= 0.1 ? times(ratio, like) + "×" : (ratio > 1 ? "+" : "") + percent(ratio - 1);
    }

    private ValueFormat figures() {
        return new ValueFormat(objective.unit(), DIGITS + 1);
    }

    /** A ratio near 1 gets the digits that it takes to show how far from 1 it is. */
    private static String times(double ratio, double like) {
        double distance = Math.abs(like - 1);
        int more = like >= 2 || like < 1 || distance == 0
                ? 0
                : (int) Math.min(4, Math.max(1, Math.ceil(-Math.log10(distance)) - 1));
        return ValueFormat.number(ratio, DIGITS + (ratio < 1 && more > 0 ? more - 1 : more));
    }

    private static String percent(double share) {
        return ValueFormat.number(100 * share, DIGITS) + "%";
    }

    private static String ratios(Interval interval, DoubleFunction<String> end) {
        boolean noLow = interval.low() <= 0;
        boolean noHigh = interval.high() == Double.POSITIVE_INFINITY;
        if (noLow || noHigh) {
            return noLow && noHigh
                    ? ValueFormat.UNBOUNDED
                    : noLow ? end.apply(interval.high()) + " or less" : end.apply(interval.low()) + " or more";
        }
        return end.apply(interval.low()) + " to " + end.apply(interval.high());
    }

    private static String bracketed(String interval) {
        return interval.equals(ValueFormat.UNBOUNDED) ? ", with no bounds yet" : " (" + interval + ")";
    }
}
