package org.functionalbandits.io.internal.read;

import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.functionalbandits.io.internal.read.cells.NumberParser;
import org.functionalbandits.io.internal.read.table.Column;
import org.functionalbandits.io.internal.read.table.DataTable;

/** What the numbers of a column suggest. Each test stops at the first row that fails it, as most columns do at once. */
final class ColumnValues {
    /** Whole numbers with no more values than this, each seen twice on average, are categories. */
    private static final int MOST_CATEGORIES = 20;

    private ColumnValues() {}

    /** Returns whether all of the numbers that are there pass a test. */
    static boolean all(DataTable table, Column column, DoublePredicate test) {
        for (int row = 0; row < table.rows(); row++) {
            if (!Double.isNaN(column.number(row)) && !test.test(column.number(row))) {
                return false;
            }
        }
        return true;
    }

    static boolean areWhole(DataTable table, Column column) {
        return column.isNumeric() && !column.holdsDurations() && all(table, column, number -> number % 1 == 0);
    }

    /** Returns whether it counts the rows, from 0 or 1. */
    static boolean isCounter(DataTable table, Column column) {
        double first = column.number(0);
        return (first == 0 || first == 1)
                && IntStream.range(1, table.rows()).allMatch(row -> column.number(row) == first + row);
    }

    /** Returns whether its whole numbers leave no gap between the least and the greatest, in any order. */
    static boolean coversRange(DataTable table, Column column) {
        DoubleSummaryStatistics range = statistics(table, column);
        double span = range.getMax() - range.getMin();
        BitSet seen = new BitSet();
        return span < table.rows()
                && all(table, column, number -> {
                    seen.set((int) (number - range.getMin()));
                    return true;
                })
                && seen.cardinality() == span + 1;
    }

    static DoubleSummaryStatistics statistics(DataTable table, Column column) {
        return IntStream.range(0, table.rows())
                .mapToDouble(column::number)
                .filter(number -> !Double.isNaN(number))
                .summaryStatistics();
    }

    /** Returns how many different numbers it has, or more than {@link #MOST_CATEGORIES}. */
    static int distinct(DataTable table, Column column) {
        Set<Double> values = new HashSet<>();
        all(table, column, number -> !values.add(number) || values.size() <= MOST_CATEGORIES);
        return values.size();
    }

    /** Returns whether a few values recur, as the codes of groups do. */
    static boolean hasFewValues(DataTable table, Column column) {
        int distinct = distinct(table, column);
        return distinct <= MOST_CATEGORIES
                && 2L * distinct <= statistics(table, column).getCount();
    }

    /** Returns whether the values never fall, or never rise. */
    static boolean isSorted(int rows, IntToDoubleFunction values) {
        return IntStream.range(1, rows).noneMatch(row -> values.applyAsDouble(row) < values.applyAsDouble(row - 1))
                || IntStream.range(1, rows).noneMatch(row -> values.applyAsDouble(row) > values.applyAsDouble(row - 1));
    }

    /** Returns how often a value differs from the one before. */
    static long changes(int rows, IntToDoubleFunction values) {
        return IntStream.range(1, rows)
                .filter(row -> Math.abs(values.applyAsDouble(row) - values.applyAsDouble(row - 1)) > 0)
                .count();
    }

    /** Returns whether one column could count the trials, of which the other counts the successes. */
    static boolean isOutOf(DataTable table, Column count, Column trials) {
        return ColumnNames.isNumberOfTrials(trials.name()) && fitsInto(table, count, trials);
    }

    /** Returns whether both columns hold counts, and the first never the greater. */
    static boolean fitsInto(DataTable table, Column count, Column trials) {
        return !count.equals(trials)
                && !ColumnNames.isCost(count.name().replaceAll("(?i)errors|failures", ""))
                && areCounts(table, count)
                && areCounts(table, trials)
                && IntStream.range(0, table.rows()).noneMatch(row -> count(count, row) > count(trials, row));
    }

    /** The decimal mark is not settled yet, but a count such as 12,500 has no fraction. */
    private static double count(Column column, int row) {
        return column.mayGroupThousands(row) ? NumberParser.thousands(column.number(row)) : column.number(row);
    }

    static boolean areCounts(DataTable table, Column column) {
        return column.kind() == Column.Kind.NUMBERS
                && column.unit().isEmpty()
                && IntStream.range(0, table.rows())
                        .noneMatch(row -> count(column, row) < 0 || count(column, row) % 1 > 0);
    }

    /**
     * Returns whether a column is the sum or the mean of the others in every row.
     *
     * @param rounded whether it may be off by as much as its digits allow
     */
    static boolean summarizes(DataTable table, Column column, List<Column> others, boolean rounded) {
        return IntStream.of(1, others.size())
                .anyMatch(divisor -> IntStream.range(0, table.rows()).allMatch(row -> {
                    double exact = others.stream()
                                    .mapToDouble(other -> other.number(row))
                                    .filter(Double::isFinite)
                                    .sum()
                            / divisor;
                    return rounded
                            ? NumberParser.isRounded(column.number(row), exact)
                            : Math.abs(column.number(row) - exact) <= 1e-6 * Math.abs(exact);
                }));
    }
}
