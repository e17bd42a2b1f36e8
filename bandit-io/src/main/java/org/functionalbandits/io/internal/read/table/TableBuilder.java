package org.functionalbandits.io.internal.read.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.functionalbandits.io.internal.read.cells.Labels;
import org.functionalbandits.io.internal.read.cells.NumberParser;
import org.functionalbandits.io.internal.read.cells.NumberParser.Mark;
import org.functionalbandits.io.internal.read.cells.Row;
import org.functionalbandits.io.internal.read.cells.Words;
import org.functionalbandits.io.internal.read.text.FileMessages;
import org.jspecify.annotations.Nullable;

/** Gathers rows into columns as they stream by, keeping only the rows and columns that are needed. */
public final class TableBuilder {
    private final Function<String, Column.Use> uses;
    private final List<RowFilter> conditions;
    private final Set<String> missing;
    private final FileMessages messages;
    private final List<Column> columns = new ArrayList<>();
    private final NumberParser numberParser = new NumberParser();
    private final LineNumbers lines = new LineNumbers();
    /** The cell that each condition tests; one past any row's end until its column has turned up. */
    private final int[] tested;

    private @Nullable Consumer<Row> diverted;
    private int rows;
    private long filtered;

    /**
     * Starts a table with no columns.
     *
     * @param uses how much of a column is needed, by its name
     * @param missing the user's markers of a missing value
     */
    public TableBuilder(
            Function<String, Column.Use> uses,
            List<RowFilter> conditions,
            List<String> missing,
            FileMessages messages) {
        this.uses = uses;
        this.conditions = conditions;
        this.missing = missing.stream().map(String::strip).collect(Collectors.toUnmodifiableSet());
        this.messages = messages;
        this.tested = new int[conditions.size()];
        Arrays.fill(tested, Integer.MAX_VALUE);
    }

    /** Passes each row from now on to an action, and does not keep it. */
    void divertRows(Consumer<Row> action) {
        diverted = action;
    }

    /** Adds a column, which is blank in the rows so far, and returns its position. */
    int addColumn(String name) {
        if (columns.size() == Row.MOST_CELLS) {
            throw messages.error("it has more than the limit of " + FileMessages.count(Row.MOST_CELLS, "column")
                    + ". Give each sample a record of its own, with the fields 'arm' and 'value'.");
        }
        for (int i = 0; i < tested.length; i++) {
            String wanted = conditions.get(i).column();
            if (name.equals(wanted)
                    || (tested[i] == Integer.MAX_VALUE && Words.folded(name).equals(Words.folded(wanted)))) {
                tested[i] = columns.size();
            }
        }
        columns.add(new Column(name, columns.size(), uses.apply(name), missing));
        return columns.size() - 1;
    }

    /** Returns whether an earlier row had the same text in this cell. */
    boolean hasSeen(Row row, int cell) {
        return cell < columns.size() && columns.get(cell).has(row, cell);
    }

    /** Returns whether a column's texts repeat, as names of arms do and labels of rows do not. */
    boolean hasRepeats(int cell) {
        return cell < columns.size()
                && columns.get(cell).texts() > 0
                && 3L * columns.get(cell).texts() <= 2L * rows;
    }

    /**
     * Returns whether most of a row's numbers are statistics of the rows so far, or any is their sum.
     *
     * @param otherwise the answer if those rows were not kept, or their decimal marks are in doubt
     */
    boolean isSummedUpBy(Row row, boolean otherwise) {
        String label = row.text(row.isBlank(0) ? 1 : 0);
        int compared = 0;
        int matched = 0;
        for (int cell = 0; filtered == 0 && cell < Math.min(row.size(), columns.size()); cell++) {
            Column column = columns.get(cell);
            if (column.isRead() && rows <= column.mostRows() && numberParser.read(row, cell)) {
                if (numberParser.mark() == Mark.COMMA_OR_THOUSANDS
                        || column.marks().has(Mark.COMMA_OR_THOUSANDS)
                        || (column.marks().has(Mark.POINT_OR_THOUSANDS)
                                && column.marks().has(Mark.NONE))) {
                    return otherwise;
                }
                double[] above = IntStream.range(0, rows)
                        .mapToDouble(column::number)
                        .filter(Double::isFinite)
                        .toArray();
                compared++;
                matched += above.length > 1 && SummaryRows.holds(label, numberParser.value(), above) ? 1 : 0;
            }
        }
        return compared == 0 ? otherwise : 2 * matched > compared || (matched > 0 && Labels.isTotal(label));
    }

    boolean isEmpty() {
        return rows + filtered == 0;
    }

    void add(Row row) {
        if (diverted != null) {
            diverted.accept(row);
            rows = 1;
            return;
        }
        boolean wanted = true;
        for (int i = 0; i < tested.length; i++) {
            wanted &= conditions.get(i).test(row.text(tested[i]));
        }
        if (!wanted) {
            filtered++;
            return;
        }
        for (int cell = 0; cell < Math.min(row.size(), columns.size()); cell++) {
            Column column = columns.get(cell);
            if (column.isRead()) {
                column.add(row, cell, rows, numberParser);
            }
        }
        lines.add(rows++, row.line());
    }

    /**
     * Returns the table.
     *
     * @param decimal the user's choice of decimal mark, if any
     */
    public DataTable build(@Nullable Mark decimal, char separator) {
        List<Column> numeric = columns.stream().filter(Column::isNumeric).toList();
        boolean point = numeric.stream().anyMatch(column -> column.marks().has(Mark.POINT));
        boolean comma = numeric.stream().anyMatch(column -> column.marks().has(Mark.COMMA));
        Mark elsewhere = point == comma ? null : point ? Mark.POINT : Mark.COMMA;
        DataTable table = new DataTable(
                columns, rows, lines, new DataTable.Hints(decimal, elsewhere, separator), missing, messages);
        if (filtered > 0) {
            for (RowFilter condition : conditions) {
                table.column(condition.column());
                condition.requireMet();
            }
            messages.leftOut(messages.lines(filtered) + " by setting `where`");
        }
        return table;
    }
}
