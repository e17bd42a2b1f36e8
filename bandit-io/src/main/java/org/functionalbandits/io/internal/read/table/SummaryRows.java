package org.functionalbandits.io.internal.read.table;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import org.functionalbandits.io.internal.read.cells.Labels;
import org.functionalbandits.io.internal.read.cells.NumberParser;
import org.functionalbandits.io.internal.read.cells.Words;

/** Tells a row of totals from an arm or a trial that only has such a name, as the imputer "median" does. */
public final class SummaryRows {
    private SummaryRows() {}

    /** Returns whether a number is the statistic that a label names, of the values above it. */
    public static boolean holds(String label, double number, double[] above) {
        DoubleSummaryStatistics all = Arrays.stream(above).summaryStatistics();
        int n = above.length;
        double mean = all.getAverage();
        double squares = Arrays.stream(above)
                .map(value -> (value - mean) * (value - mean))
                .sum();
        DoubleStream candidates = switch (Words.folded(label).replaceAll("\\W", "")) {
            case "mean", "average", "avg" -> DoubleStream.of(mean);
            case "median" ->
                DoubleStream.of(Arrays.stream(above)
                        .sorted()
                        .skip((n - 1) / 2)
                        .limit(2 - n % 2)
                        .average()
                        .orElseThrow());
            case "min" -> DoubleStream.of(all.getMin());
            case "max" -> DoubleStream.of(all.getMax());
            case "count" -> DoubleStream.of(n);
            case "variance" -> DoubleStream.of(squares / n, squares / (n - 1));
            case "std", "stdev", "stddev" -> DoubleStream.of(Math.sqrt(squares / n), Math.sqrt(squares / (n - 1)));
            default -> DoubleStream.of(all.getSum(), mean);
        };
        // A total may cover rows that the file has since lost, or add up values that were rounded after.
        boolean nearSum =
                Labels.isTotal(label) && all.getMin() >= 0 && number > all.getMax() && number > 0.9 * all.getSum();
        return nearSum || candidates.anyMatch(exact -> NumberParser.isRounded(number, exact));
    }
}
