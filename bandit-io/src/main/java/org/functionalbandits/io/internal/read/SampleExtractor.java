package org.functionalbandits.io.internal.read;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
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
     * @param used which of the rows that were offered gave one, by position
     */
    record Drawn(Samples samples, BitSet used) {}

    /** Whole numbers with no more values than this, each seen twice on average, are categories. */
    private static final int MOST_CATEGORIES = 20;

    private final DataTable table;
    private final ReadContext context;
    private final ReadSettings settings;
    private final @Nullable Prices prices;
    private final Map<Column, Boolean> categorical = new HashMap<>();
    private final Map<Column, IntToDoubleFunction> numbers = new HashMap<>();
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

    Side vector(List<Column> columns) {
        if (!settings.takes(SampleType.VECTOR)) {
            throw context.messages()
                    .error(
                            FileMessages.list(columns.stream().map(Column::name).toList())
                                    + " make a vector, which this functional does not take. Give setting `valueColumn` one column.");
        }
        return side(SampleType.VECTOR, columns);
    }

    /** Returns the two sides of the best type of pair that the functional takes. */
    List<Side> pair(List<Column> first, List<Column> second) {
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
        Set<Double> values = new HashSet<>();
        int count = 0;
        for (int row = 0; row < table.rows(); row++) {
            double number = column.number(row);
            if (!Double.isNaN(number)) {
                count++;
                values.add(number);
                if (number % 1 != 0 || values.size() > MOST_CATEGORIES) {
                    return false;
                }
            }
        }
        return 2 * values.size() <= count || values.size() <= 2;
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
        if (column.kind() == Column.Kind.DATES) {
            table.refuseQuantity(column);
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

    /** Gathers a sample from each of these rows that lacks no value. */
    Drawn draw(List<Side> sides, int[] rows) {
        BitSet used = new BitSet(rows.length);
        used.set(0, rows.length);
        double[][] values = sides.stream().map(side -> gather(side, rows, used)).toArray(double[][]::new);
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
        return new Drawn(samples.length == 1 ? samples[0] : Samples.ofPairs(samples[0], samples[1]), used);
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
