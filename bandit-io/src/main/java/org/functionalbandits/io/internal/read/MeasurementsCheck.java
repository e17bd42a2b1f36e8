package org.functionalbandits.io.internal.read;

import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.functionalbandits.io.internal.read.table.Column;
import org.functionalbandits.io.internal.read.table.DataTable;
import org.functionalbandits.io.internal.read.text.FileMessages;

/** The file of a session, which is always long and may have no header. */
final class MeasurementsCheck {
    private static final String LONG_ONLY =
            "The file of 'bandit next' must be long: a row for each measurement, under 'arm,value'.";

    private MeasurementsCheck() {}

    /** Refuses a file in which the arms' names head the columns, or stand in a first row that was taken for data. */
    static void refuseWide(DataTable table, ReadContext context) {
        IntFunction<Stream<String>> cells = row -> table.columns().stream().map(column -> column.text(row));
        boolean wide = known(table.columns().stream().map(Column::name), context) > 1
                ? known(cells.apply(0), context) == 0
                : table.rows() > 1 && known(cells.apply(0), context) > 1 && known(cells.apply(1), context) == 0;
        if (wide) {
            throw context.messages().error("it has a column for each arm. " + LONG_ONLY);
        }
    }

    private static long known(Stream<String> texts, ReadContext context) {
        return texts.distinct().filter(context.settings().arms::contains).count();
    }

    /** Returns the first column that holds only the arms' names, or else the first of labels. */
    static Column armColumn(DataTable table, List<Column> labels, ReadContext context) {
        Set<String> known = Set.copyOf(context.settings().arms);
        return Stream.of(
                        table.columns().stream()
                                .filter(column -> IntStream.range(0, table.rows())
                                        .allMatch(row -> known.contains(column.text(row)))),
                        labels.stream(),
                        table.columns().stream()
                                .filter(column -> table.columns().size() == 2))
                .flatMap(columns -> columns)
                .findFirst()
                .orElseThrow(() -> context.messages()
                        .error("it is not clear which column names the arms. Give setting `armColumn`, one of "
                                + FileMessages.list(Column.names(table.columns())) + ". " + LONG_ONLY));
    }
}
