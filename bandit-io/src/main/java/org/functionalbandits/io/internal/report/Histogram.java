package org.functionalbandits.io.internal.report;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.functionalbandits.api.Interval;
import org.functionalbandits.api.Samples;
import org.functionalbandits.io.internal.text.ValueFormat;

/** The distribution of one arm's numbers: bins, or a stem for each value where there are few. */
final class Histogram {
    /** So many stems, and so many bins, can still be told apart on a phone. */
    private static final int MOST_STEMS = 24;

    private static final int MOST_BINS = 40;
    /** So many values, each with its share, fit in a table's cell. */
    private static final int MOST_SPELLED_OUT = 3;
    /** The share at each end that may be outliers, and so does not set the scale. */
    private static final double FRINGE = 0.05;
    /** The narrowest bin, as a percentage of the width. */
    private static final double NARROWEST = 0.8;

    private final double[] sorted;
    private final double[] distinct;
    private final Optional<Interval> tail;

    /** Takes at least one number or vector, and the levels of the tail to mark. */
    Histogram(Samples samples, Optional<Interval> tail) {
        // Adding zero turns -0.0 into 0.0, so that they are one value.
        sorted = IntStream.range(0, samples.size())
                .mapToDouble(i -> samples.coordinate(i, 0) + 0.0)
                .sorted()
                .toArray();
        distinct = IntStream.range(0, sorted.length)
                .filter(i -> i == 0 || sorted[i] > sorted[i - 1])
                .mapToDouble(i -> sorted[i])
                .toArray();
        this.tail = tail;
    }

    /** Returns a scale for the bulk and the tail's start of each, and for other samples unless they are far out. */
    static Scale scale(List<Histogram> histograms) {
        Scale bulk = Scale.linear(histograms.stream().flatMapToDouble(Histogram::bulk));
        Scale shape = bulk.orLogarithmic();
        double reach = 1.5 * (bulk.high() - bulk.low());
        DoubleStream near = histograms.stream()
                .flatMapToDouble(histogram -> DoubleStream.of(histogram.distinct))
                .filter(value -> shape.logarithmic()
                        ? value >= bulk.low() / 10 && value <= bulk.high() * 10
                        : value >= bulk.low() - reach && value <= bulk.high() + reach);
        Scale all = Scale.linear(DoubleStream.concat(near, DoubleStream.of(bulk.low(), bulk.high())));
        return shape.logarithmic() ? all.orLogarithmic() : all;
    }

    /** A rare 1 among 0s is no outlier, so an arm with very few values has them all in its bulk. */
    private DoubleStream bulk() {
        if (distinct.length <= MOST_SPELLED_OUT) {
            return ends();
        }
        int fringe = (int) Math.ceil(FRINGE * sorted.length);
        return DoubleStream.of(sorted[fringe], sorted[sorted.length - 1 - fringe], line());
    }

    /** Returns the lowest and the highest finite sample. */
    DoubleStream ends() {
        double[] finite = DoubleStream.of(distinct).filter(Double::isFinite).toArray();
        return finite.length == 0 ? DoubleStream.empty() : DoubleStream.of(finite[0], finite[finite.length - 1]);
    }

    /** Returns the lower median, as the functional {@code median} does. */
    String median(ValueFormat figures) {
        return distinct.length <= MOST_SPELLED_OUT ? brief(figures, quantile(0.5)) : figures.value(quantile(0.5));
    }

    /** Returns where the tail starts, or else the median. */
    double line() {
        return quantile(tail.map(levels -> levels.low() > 0 ? levels.low() : levels.high())
                .orElse(0.5));
    }

    private double quantile(double level) {
        // The allowance keeps 0.07 × 100, which is a hair over 7 in doubles, at rank 7.
        return sorted[Math.max(0, (int) Math.ceil(level * sorted.length - 1e-9) - 1)];
    }

    /** Returns the values in words: each with its share if they are very few, or else their range. */
    String values(ValueFormat figures) {
        if (distinct.length == 1) {
            return "always " + brief(figures, distinct[0]);
        }
        if (distinct.length <= MOST_SPELLED_OUT) {
            return DoubleStream.of(distinct)
                    .mapToObj(value -> brief(figures, value) + " ("
                            + ValueFormat.percent((double) count(value) / sorted.length) + ")")
                    .collect(Collectors.joining(", "));
        }
        long infinite = DoubleStream.of(sorted).filter(Double::isInfinite).count();
        double[] ends = ends().toArray();
        return figures.interval(new Interval(ends[0], ends[1]), quantile(0.5))
                + (infinite > 0 ? ", and " + ValueFormat.count(infinite) + " infinite" : "");
    }

    /** Writes 1 for a value that is just that, not 1.00. */
    private static String brief(ValueFormat figures, double value) {
        int digits = Double.isFinite(value)
                ? BigDecimal.valueOf(value).stripTrailingZeros().precision()
                : 1;
        return new ValueFormat(figures.unit(), Math.min(digits, figures.digits())).value(value);
    }

    private long count(double value) {
        return DoubleStream.of(sorted).filter(sample -> sample == value).count();
    }

    Plot draw(Scale scale, Axis axis, ValueFormat figures) {
        long below =
                DoubleStream.of(sorted).filter(value -> value < scale.low()).count();
        long above =
                DoubleStream.of(sorted).filter(value -> value > scale.high()).count();
        Plot plot = new Plot(
                "tall",
                axis,
                ValueFormat.count(sorted.length) + " samples"
                        + (tail.isPresent() ? "; the tail starts at " + figures.value(line()) : "")
                        + (below + above > 0 ? "; " + ValueFormat.count(below + above) + " beyond the scale" : ""));
        double line = scale.at(line());
        List<Bar> bars = bars(scale);
        // The shade reaches only as far as the samples do.
        double first = below > 0 || bars.isEmpty() ? 0 : bars.get(0).left;
        double last = above > 0 || bars.isEmpty() ? 100 : bars.get(bars.size() - 1).right;
        double from =
                tail.map(levels -> levels.low() > 0 ? line - halfStem() : first).orElse(0.0);
        double to =
                tail.map(levels -> levels.low() > 0 ? last : line + halfStem()).orElse(0.0);
        if (from < to) {
            plot.draw("shade", new Plot.Outline().box(Math.max(0, from), Math.min(100, to), 100));
        }
        Plot.Outline body = new Plot.Outline();
        Plot.Outline inTail = new Plot.Outline();
        // Shares of a very few values are drawn to one scale, so that arms can be compared by them.
        long tallest = distinct.length <= MOST_SPELLED_OUT
                ? sorted.length
                : bars.stream().mapToLong(Bar::count).max().orElse(1);
        for (Bar bar : bars) {
            double height = height((double) bar.count / tallest);
            body.box(bar.left, bar.right, height);
            if (Math.max(from, bar.left) < Math.min(to, bar.right)) {
                inTail.box(Math.max(from, bar.left), Math.min(to, bar.right), height);
            }
        }
        plot.draw("bars", body).draw("tail", inTail);
        if (scale.holds(line())) {
            plot.draw(tail.isPresent() ? "cut" : "median", new Plot.Outline().upright(line, 0, 100));
        }
        if (below > 0) {
            plot.arrow(0);
        }
        return above > 0 ? plot.arrow(100) : plot;
    }

    /** Returns a bar's height from its share of the tallest. Even one sample in thousands stays visible. */
    static double height(double share) {
        return Math.max(5, 90 * share);
    }

    /** Returns half the width of a stem; 0 where there are bins. */
    private double halfStem() {
        if (distinct.length > MOST_STEMS) {
            return 0;
        }
        return distinct.length <= MOST_SPELLED_OUT ? 3 : 0.5;
    }

    /** So many samples, between two places. */
    record Bar(double left, double right, long count) {}

    /** Returns the bars of the samples that are on the scale. */
    List<Bar> bars(Scale scale) {
        if (distinct.length <= MOST_STEMS) {
            double half = halfStem();
            return DoubleStream.of(distinct)
                    .filter(scale::holds)
                    .mapToObj(value -> new Bar(scale.at(value) - half, scale.at(value) + half, count(value)))
                    .toList();
        }
        double[] places =
                DoubleStream.of(sorted).filter(scale::holds).map(scale::at).toArray();
        if (places.length == 0) {
            return List.of();
        }
        double span = Math.max(NARROWEST, places[places.length - 1] - places[0]);
        // Bins as fine as rounded data would make a comb, hence the limit by distinct values.
        double wanted = Math.min(2 * Math.sqrt(places.length), distinct.length / 2.0);
        long[] counts = new long[(int) Math.max(1, Math.min(Math.min(MOST_BINS, span / NARROWEST), wanted))];
        double width = span / counts.length;
        for (double place : places) {
            counts[Math.min(counts.length - 1, (int) ((place - places[0]) / width))]++;
        }
        return IntStream.range(0, counts.length)
                .filter(bin -> counts[bin] > 0)
                .mapToObj(bin -> new Bar(places[0] + bin * width, places[0] + (bin + 1) * width, counts[bin]))
                .toList();
    }
}
