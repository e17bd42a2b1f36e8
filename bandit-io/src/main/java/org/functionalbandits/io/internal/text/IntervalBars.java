package org.functionalbandits.io.internal.text;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.functionalbandits.result.ArmResult;

/** Draws arms' intervals on one scale, such as {@code ├──●───┤}. An arrow marks an end that is off the scale. */
final class IntervalBars {
    /** In characters: what a line of 80 has left after a short name and the figures. */
    private static final int WIDTH = 30;

    private final double low;
    private final double high;

    /** The scale holds every estimate, and the intervals as far as they stay near the estimates or the best arm's. */
    IntervalBars(List<ArmResult> arms) {
        double[] estimates = arms.stream()
                .flatMapToDouble(arm -> arm.estimate().stream())
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        double lowest = estimates.length == 0 ? 0 : estimates[0];
        double highest = estimates.length == 0 ? 0 : estimates[estimates.length - 1];
        double narrowest =
                arms.stream().mapToDouble(arm -> arm.interval().width()).min().orElse(0);
        double margin = Math.max(highest - lowest, 1.5 * narrowest);
        double[] ends = arms.stream()
                .flatMapToDouble(arm ->
                        DoubleStream.of(arm.interval().low(), arm.interval().high()))
                .filter(end -> Double.isFinite(end) && end >= lowest - margin && end <= highest + margin)
                .toArray();
        low = DoubleStream.of(ends).reduce(lowest, Math::min);
        high = DoubleStream.of(ends).reduce(highest, Math::max);
    }

    String draw(ArmResult arm) {
        if (!Double.isFinite(arm.estimate().orElse(Double.NaN)) || !(high > low)) {
            return "";
        }
        char[] cells = " ".repeat(WIDTH).toCharArray();
        int from = cell(arm.interval().low());
        int to = cell(arm.interval().high());
        Arrays.fill(cells, from, to + 1, '─');
        cells[from] = arm.interval().low() < low ? '◀' : '├';
        cells[to] = arm.interval().high() > high ? '▶' : '┤';
        cells[cell(arm.estimate().orElseThrow())] = '●';
        return new String(cells);
    }

    private int cell(double value) {
        if (value < low || value > high) {
            return value < low ? 0 : WIDTH - 1;
        }
        return 1 + (int) Math.round((value - low) / (high - low) * (WIDTH - 3));
    }
}
