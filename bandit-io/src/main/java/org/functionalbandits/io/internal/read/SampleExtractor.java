package org.functionalbandits.io.internal.read;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.functionalbandits.api.InputException;
import org.functionalbandits.api.SampleType;
import org.functionalbandits.api.Samples;
import org.functionalbandits.io.internal.read.table.Column;
import org.functionalbandits.io.internal.read.table.DataTable;
import org.functionalbandits.io.internal.read.text.FileMessages;
import org.jspecify.annotations.Nullable;

/** Chooses what type of sample columns hold, from those that the functional takes, and gathers the samples. */
final class SampleExtractor {
    /** The columns that make one sample, or one side of a pair. */
    record Side(SampleType type, List<Column> columns, List<IntToDoubleFunction> values) {}

    /**
     * An arm's samples.
     *
     * @param rows the row that each came from
     * @param metrics the further metrics of the same rows
     */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared, and a list would box every row.
    record Drawn(Samples samples, int[] rows, Map<String, Samples> metrics) {}

    /** With fewer changes of value, a column is in order by chance, as one of rare events often is. */
    private static final int FEWEST_SORTED = 4;

    private final DataTable table;
    private final ReadContext context;
    private final ReadSettings settings;
    private final @Nullable Prices prices;
    private final Map<Column, Boolean> categorical = new HashMap<>();
    private final Map<Column, IntToDoubleFunction> numbers = new HashMap<>();
    private final Set<Column> lacking = new HashSet<>();
    private long missing;

    SampleExtractor(DataTable table, ReadContext context) {
        this.table = table;
        this.context = context;
        this.settings = context.settings();
        this.prices = context.settings().prices ? new Prices(table, context) : null;
    }

    /** Returns the one type for arms that are each one of these columns. */
    SampleType commonType(List<Column> columns) {
        boolean takesNumbers = settings.takes(SampleType.NUMBER) || settings.takes(SampleType.VECTOR);
        if (settings.takes(SampleType.SYMBOL)
                && (!takesNumbers
                        || columns.stream().anyMatch(SampleExtractor::holdsWords)
                        || columns.stream().allMatch(this::isCategorical))) {
            return SampleType.SYMBOL;
        }
        return settings.takes(SampleType.NUMBER) ? SampleType.NUMBER : SampleType.VECTOR;
    }

    /** Returns the one side of a sample that these columns hold, or the two sides of a pair. */
    List<Side> sides(List<Column> values, @Nullable Column target) {
        if (target != null) {
            return pair(values, List.of(target));
        }
        if (!settings.onlyPairs()) {
            return List.of(values.size() > 1 ? vector(values) : side(commonType(values), values));
        }
        if (values.size() != 2) {
            throw context.messages()
                    .error(
                            "the functional takes pairs. Give setting `valueColumn` X,Y, or name the other side with setting `target`.");
        }
        return pair(values.subList(0, 1), values.subList(1, 2));
    }

    private Side vector(List<Column> columns) {
        if (!settings.takes(SampleType.VECTOR)) {
            throw context.messages()
                    .error(
                            FileMessages.list(columns.stream().map(Column::name).toList())
                                    + " make a vector, which this functional does not take. Give setting `valueColumn` one column.");
        }
        return side(SampleType.VECTOR, columns);
    }

    /** Returns the two sides of the best type of pair that the functional takes. */
    private List<Side> pair(List<Column> first, List<Column> second) {
        for (SampleType left : types(first)) {
            for (SampleType right : types(second)) {
                if (settings.takes(SampleType.pair(left, right))) {
                    return List.of(side(left, first), side(right, second));
                }
            }
        }
        throw context.messages()
                .error("the estimator cannot pair " + describe(first) + " with " + describe(second)
                        + ". Choose another setting `estimator`, or leave the column out with setting `exclude`.");
    }

    private static String describe(List<Column> columns) {
        return (holdsWords(columns.get(0)) ? "the words of " : "the numbers of ")
                + FileMessages.quote(columns.get(0).name());
    }

    private List<SampleType> types(List<Column> columns) {
        if (columns.size() > 1) {
            return List.of(SampleType.VECTOR);
        }
        if (holdsWords(columns.get(0))) {
            return List.of(SampleType.SYMBOL);
        }
        return isCategorical(columns.get(0))
                ? List.of(SampleType.SYMBOL, SampleType.NUMBER, SampleType.VECTOR)
                : List.of(SampleType.NUMBER, SampleType.VECTOR, SampleType.SYMBOL);
    }

    private static boolean holdsWords(Column column) {
        return column.kind() == Column.Kind.TEXT || column.kind() == Column.Kind.DATES;
    }

    private boolean isCategorical(Column column) {
        return prices == null && categorical.computeIfAbsent(column, this::hasFewWholeValues);
    }

    private boolean hasFewWholeValues(Column column) {
        return ColumnValues.all(table, column, number -> number % 1 == 0)
                && (ColumnValues.hasFewValues(table, column) || ColumnValues.distinct(table, column) <= 2);
    }

    Side side(SampleType type, List<Column> columns) {
        return new Side(
                type,
                columns,
                columns.stream()
                        .map(column -> type == SampleType.SYMBOL
                                ? symbols(column)
                                : numbers.computeIfAbsent(column, this::numbers))
                        .toList());
    }

    private IntToDoubleFunction numbers(Column column) {
        if (column.kind() == Column.Kind.DATES && !column.isClock()) {
            throw context.messages()
                    .error("column " + FileMessages.quote(column.name()) + " holds dates or times, such as "
                            + FileMessages.quote(column.exampleWord())
                            + ", but the functional needs numbers. Name another column.");
        }
        return table.numbers(column);
    }

    private IntToDoubleFunction symbols(Column column) {
        if (prices != null) {
            throw new InputException(
                    "Setting `prices` gives numbers, but the functional takes symbols. Drop one of the two.");
        }
        int word = column.kind() == Column.Kind.NUMBERS ? table.firstWord(column) : -1;
        if (word >= 0) {
            context.messages()
                    .warn("Column " + FileMessages.quote(column.name()) + " has "
                            + FileMessages.quote(column.text(word))
                            + " among its numbers, on " + context.messages().place(table.line(word))
                            + ". It counts as a symbol unless setting `missing` names it.");
        }
        IntFunction<@Nullable Object> keys = table.symbols(column);
        return row -> {
            Object key = keys.apply(row);
            return key == null ? Double.NaN : context.symbols().code(key);
        };
    }

    /** Returns rows in the order in which their samples come. */
    int[] inOrder(int[] rows) {
        return prices == null ? rows : prices.inOrder(rows);
    }

    /** Returns whether the rows have been sorted by one of these columns or by the target, so that their order means nothing. */
    boolean isSorted(int[] rows, List<Column> columns, @Nullable Column target) {
        if (target != null) {
            // Words can be sorted in many ways, but always end up in one block each.
            Set<Long> seen = new HashSet<>();
            if (IntStream.range(0, rows.length)
                            .allMatch(at -> (at > 0 && target.key(rows[at]) == target.key(rows[at - 1]))
                                    || seen.add(target.key(rows[at])))
                    && seen.size() > 1
                    && 2 * seen.size() <= rows.length) {
                return true;
            }
        }
        return prices == null
                && Stream.concat(columns.stream(), Stream.ofNullable(target)).anyMatch(column -> {
                    IntToDoubleFunction values = at -> column.number(rows[at]);
                    return ColumnValues.isSorted(rows.length, values)
                            && ColumnValues.changes(rows.length, values) >= FEWEST_SORTED;
                });
    }

    /** Returns what the columns tell of their samples. */
    SampleFacts facts(List<Column> columns) {
        return prices == null && !settings.takesSymbols() ? SampleFacts.of(columns) : SampleFacts.NONE;
    }

    /** Gathers a sample from each of these rows that lacks no value and no metric. */
    Drawn draw(List<Side> sides, int[] rows, Map<String, Column> metrics) {
        BitSet used = new BitSet(rows.length);
        used.set(0, rows.length);
        double[][] values = sides.stream().map(side -> gather(side, rows, used)).toArray(double[][]::new);
        metrics.values().forEach(metric -> requireMetric(metric, rows, used));
        int size = used.cardinality();
        missing += rows.length - size - (prices != null && size > 0 ? 1 : 0);
        Samples[] samples = new Samples[sides.size()];
        for (int i = 0; i < samples.length; i++) {
            int dimension = sides.get(i).columns().size();
            for (int at = used.nextSetBit(0), to = 0; size < rows.length && at >= 0; at = used.nextSetBit(at + 1)) {
                System.arraycopy(values[i], at * dimension, values[i], to++ * dimension, dimension);
            }
            double[] kept = size < rows.length ? Arrays.copyOf(values[i], size * dimension) : values[i];
            samples[i] = Samples.view(sides.get(i).type(), dimension, kept, size);
        }
        int[] from =
                size == rows.length ? rows : used.stream().map(at -> rows[at]).toArray();
        Map<String, Samples> further = new LinkedHashMap<>();
        metrics.forEach((name, metric) -> further.put(
                name,
                Samples.view(
                        SampleType.NUMBER,
                        1,
                        Arrays.stream(from)
                                .mapToDouble(numbers.computeIfAbsent(metric, this::numbers))
                                .toArray(),
                        size)));
        return new Drawn(samples.length == 1 ? samples[0] : Samples.ofPairs(samples[0], samples[1]), from, further);
    }

    /** A row that lacks a metric is left out whole, as a pull that lacks one has failed. */
    private void requireMetric(Column metric, int[] rows, BitSet used) {
        IntToDoubleFunction values = numbers.computeIfAbsent(metric, this::numbers);
        for (int at = used.nextSetBit(0); at >= 0; at = used.nextSetBit(at + 1)) {
            if (Double.isNaN(values.applyAsDouble(rows[at]))) {
                used.clear(at);
                if (lacking.add(metric)) {
                    context.messages()
                            .warn("Rows that lack " + metric.quoted() + ", such as "
                                    + context.messages().place(table.line(rows[at]))
                                    + ", were left out for every metric.");
                }
            }
        }
    }

    void countMissing(long count) {
        missing += count;
    }

    private double[] gather(Side side, int[] rows, BitSet used) {
        int dimension = side.columns().size();
        double[] gathered = new double[Math.multiplyExact(rows.length, dimension)];
        for (int axis = 0; axis < dimension; axis++) {
            IntToDoubleFunction values = side.values().get(axis);
            double[] returns =
                    prices == null ? null : prices.returns(side.columns().get(axis), values, rows);
            for (int at = 0; at < rows.length; at++) {
                double value = returns == null ? values.applyAsDouble(rows[at]) : returns[at];
                gathered[at * dimension + axis] = value;
                if (Double.isNaN(value)) {
                    used.clear(at);
                }
            }
        }
        return gathered;
    }

    /** Notes how many values were missing, and returns what the summary says of the rows. */
    String report(long rows) {
        if (missing > 0) {
            context.messages().leftOut(FileMessages.count(missing, "missing value"));
        }
        return FileMessages.count(rows, "row") + (prices == null ? "" : " of prices, as returns");
    }
}
