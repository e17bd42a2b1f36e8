package org.functionalbandits.io.internal.read;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.functionalbandits.io.internal.read.cells.DateParser;
import org.functionalbandits.io.internal.read.cells.Row;
import org.functionalbandits.io.internal.read.table.Column;
import org.functionalbandits.io.internal.read.table.DataTable;
import org.functionalbandits.io.internal.read.text.FileMessages;
import org.jspecify.annotations.Nullable;

/** Turns prices into simple returns, oldest first. */
final class Prices {
    private final DataTable table;
    private final FileMessages messages;
    private final @Nullable Column dates;
    private final double[] times;

    Prices(DataTable table, ReadContext context) {
        this.table = table;
        this.messages = context.messages();
        List<Column> dated = table.columns().stream()
                .filter(column -> DateColumns.holdsDates(table, column))
                .sorted(Comparator.comparingInt(DateColumns::period))
                .toList();
        if (dated.isEmpty()) {
            messages.warn("No column holds dates, so setting `prices` took the rows as oldest first.");
            dates = null;
            times = IntStream.range(0, table.rows()).asDoubleStream().toArray();
            return;
        }
        // Intraday exports put the time in a column of its own.
        Column first = dated.get(0);
        double[] seconds = DateColumns.times(table, first, context.dateOrder());
        if (dated.size() > 1 && isClock(dated.get(1))) {
            double[] clock = DateColumns.times(table, dated.get(1), DateParser.Order.DMY);
            Arrays.setAll(seconds, row -> seconds[row] * (first.isNumeric() ? 86_400 : 1) + clock[row]);
        }
        // Others have a column each for the year and the month.
        for (Column part : dated.subList(1, dated.size())) {
            if (DateColumns.period(first) == 0 && part.isNumeric()) {
                Arrays.setAll(seconds, row -> seconds[row] * 100 + part.number(row));
            }
        }
        dates = first;
        times = seconds;
    }

    private static boolean isClock(Column column) {
        return column.exampleWord().matches("\\d\\d?:\\d\\d.*");
    }

    /** Returns these rows, oldest first. */
    int[] inOrder(int[] rows) {
        return DateColumns.sorted(rows, times);
    }

    /**
     * Returns the return that ends in each of these rows, by its position among them; NaN for the first price.
     *
     * @param rows oldest first
     */
    double[] returns(Column column, IntToDoubleFunction prices, int[] rows) {
        double[] returns = new double[rows.length];
        Arrays.fill(returns, Double.NaN);
        int last = -1;
        for (int at = 0; at < rows.length; at++) {
            double price = prices.applyAsDouble(rows[at]);
            if (Double.isNaN(price)) {
                continue;
            }
            check(column, price, rows[at], last < 0 ? -1 : rows[last]);
            if (last >= 0) {
                double before = prices.applyAsDouble(rows[last]);
                returns[at] = (price - before) / before;
                if (at > last + 1) {
                    messages.warn("Some prices are missing, so the return after each gap spans more than one period.");
                }
            }
            last = at;
        }
        return returns;
    }

    private void check(Column column, double price, int row, int previous) {
        if (price <= 0 || Double.isInfinite(price)) {
            throw table.error(
                    row,
                    column,
                    FileMessages.quote(Row.spell(price)) + " is not a price above 0. Name it with setting `missing`,"
                            + " or drop setting `prices` if the values are returns already.");
        }
        if (dates != null && Double.isNaN(times[row])) {
            throw table.error(
                    row,
                    dates,
                    FileMessages.quote(dates.text(row)) + " is not a date. Correct it, or check setting `dateOrder`.");
        }
        if (dates != null && previous >= 0 && times[row] == times[previous]) {
            throw table.error(
                    row,
                    dates,
                    FileMessages.quote(dates.text(row)) + " is also on " + messages.place(table.line(previous))
                            + ", so the order of the prices is unknown. Remove one, or pick rows with setting `where`.");
        }
    }
}
