package org.functionalbandits.io.internal.report;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.functionalbandits.api.Interval;

/**
 * Places values across a plot.
 *
 * @param low the value at the left, finite
 * @param high the value at the right, finite and greater
 * @param logarithmic whether equal ratios get equal room
 */
record Scale(double low, double high, boolean logarithmic) {
    /** The percentage of the width left at each side, for marks at the very ends. */
    private static final double MARGIN = 4;
    /** From this ratio of the ends, a linear scale would press the small values into a sliver. */
    private static final double WIDE_RATIO = 30;

    /** So many short labels fit across a phone. */
    private static final int MOST_TICKS = 6;

    /** Returns a linear scale that holds the finite ones of these values. */
    static Scale linear(DoubleStream values) {
        DoubleSummaryStatistics ends = values.filter(Double::isFinite).summaryStatistics();
        if (ends.getCount() == 0) {
            return new Scale(0, 1, false);
        }
        if (ends.getMax() / 2 > ends.getMin() / 2) {
            return new Scale(ends.getMin(), ends.getMax(), false);
        }
        double only = ends.getMin();
        double room = Math.abs(only) < Double.MIN_NORMAL ? 1 : Math.abs(only) / 2;
        return new Scale(Math.max(-Double.MAX_VALUE, only - room), Math.min(Double.MAX_VALUE, only + room), false);
    }

    /**
     * Returns a scale that holds every finite value, and the intervals unless they are so wide that they would hide the gaps.
     *
     * @param intervals with the one that matters most first
     */
    static Scale around(DoubleStream values, List<Interval> intervals) {
        double[] points = values.filter(Double::isFinite).sorted().toArray();
        if (points.length == 0 || intervals.isEmpty()) {
            return linear(DoubleStream.of(points));
        }
        double lowest = points[0];
        double highest = points[points.length - 1];
        double reach = Math.max(highest - lowest, 3 * intervals.get(0).width());
        boolean logarithmic = linear(DoubleStream.of(points)).orLogarithmic().logarithmic();
        DoubleStream ends = intervals.stream()
                .flatMapToDouble(interval -> DoubleStream.of(interval.low(), interval.high()))
                .filter(end -> end >= (logarithmic ? lowest / 10 : lowest - reach) && end <= highest + reach);
        Scale scale = linear(DoubleStream.concat(DoubleStream.of(points), ends));
        return logarithmic ? scale.orLogarithmic() : scale;
    }

    /** Returns this scale, made logarithmic if it is positive and spans a wide ratio. */
    Scale orLogarithmic() {
        return new Scale(low, high, low > 0 && high / low >= WIDE_RATIO);
    }

    boolean holds(double value) {
        return value >= low && value <= high;
    }

    /** Returns a value's place as a percentage of the width. One that is off the scale is at the edge. */
    double at(double value) {
        if (!holds(value)) {
            return value < low ? 0 : 100;
        }
        return MARGIN + (100 - 2 * MARGIN) * ((stretch(value) - stretch(low)) / (stretch(high) - stretch(low)));
    }

    /** Halving keeps the difference of any two finite values finite. */
    private double stretch(double value) {
        return logarithmic ? StrictMath.log(value) : value / 2;
    }

    /** Returns a few round values on the scale, in order. */
    List<BigDecimal> ticks() {
        return logarithmic ? roundRatios() : roundSteps();
    }

    private List<BigDecimal> roundSteps() {
        BigDecimal from = BigDecimal.valueOf(low);
        BigDecimal to = BigDecimal.valueOf(high);
        BigDecimal span = to.subtract(from);
        BigDecimal step = oneTwoFive(magnitude(span) - 1)
                .filter(size -> size.multiply(BigDecimal.valueOf(MOST_TICKS)).compareTo(span) > 0)
                .findFirst()
                .orElseThrow();
        BigDecimal first = from.divide(step, 0, RoundingMode.CEILING).multiply(step);
        return Stream.iterate(first, tick -> tick.compareTo(to) <= 0, step::add).toList();
    }

    private List<BigDecimal> roundRatios() {
        List<BigDecimal> all = oneTwoFive(magnitude(BigDecimal.valueOf(low)))
                .dropWhile(tick -> tick.doubleValue() < low)
                .takeWhile(tick -> tick.doubleValue() <= high)
                .toList();
        if (all.size() <= MOST_TICKS + 1) {
            return all;
        }
        int stride = all.size() / (3 * MOST_TICKS) + 1;
        return all.stream()
                .filter(tick -> tick.unscaledValue().intValue() == 1 && magnitude(tick) % stride == 0)
                .toList();
    }

    /** Returns 1, 2, 5, 10, 20 and so on without end, times a power of ten. */
    private static Stream<BigDecimal> oneTwoFive(int power) {
        int[] digits = {1, 2, 5};
        return Stream.iterate(0, i -> i + 1).map(i -> BigDecimal.valueOf(digits[i % 3], -power - i / 3));
    }

    private static int magnitude(BigDecimal value) {
        return value.precision() - value.scale() - 1;
    }
}
