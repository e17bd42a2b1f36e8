package org.functionalbandits.io.internal.read;

import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.functionalbandits.io.internal.read.cells.DateParser;
import org.functionalbandits.io.internal.read.cells.Words;
import org.functionalbandits.io.internal.read.table.DataTable;
import org.functionalbandits.io.internal.read.table.TableFinder;
import org.functionalbandits.io.internal.read.text.FileMessages;

/** Recognises JMeter's CSV, whose columns are those of its CSVSaveService. */
final class JmeterLog {
    static final String ARM = "label";
    static final String VALUE = "elapsed";
    static final String SUCCESS = "success";

    /** The later columns have changed between versions. */
    private static final List<String> FIRST_COLUMNS =
            List.of("timeStamp", VALUE, ARM, "responseCode", "responseMessage", "threadName", "dataType", SUCCESS);

    private static final Set<String> TIMES = Set.of(VALUE, "latency", "connect", "idletime");

    private JmeterLog() {}

    /** Returns a table's column names, which are JMeter's if it is a log that was saved without a header. */
    static List<String> names(TableFinder table) {
        List<String> row = table.headerlessRow();
        if (row.size() < FIRST_COLUMNS.size()
                || !(row.get(0).matches("\\d{13}") || DateParser.isDate(row.get(0)))
                || !row.get(1).matches("\\d+")
                || !row.get(FIRST_COLUMNS.indexOf(SUCCESS)).matches("(?i)true|false")) {
            return table.names();
        }
        return Stream.concat(FIRST_COLUMNS.stream(), table.names().stream().skip(FIRST_COLUMNS.size()))
                .toList();
    }

    static boolean matches(List<String> columns) {
        List<String> names = columns.stream().map(Words::folded).toList();
        return names.contains(ARM)
                && names.contains(VALUE)
                && (names.contains("timestamp") || names.contains("responsecode") || names.contains(SUCCESS));
    }

    /** Returns which rows are of failed requests. */
    static IntPredicate failures(DataTable table, FileMessages messages) {
        if (table.columns().stream()
                .noneMatch(column -> Words.folded(column.name()).equals(SUCCESS))) {
            messages.warn("The log has no 'success' column, so failed requests cannot be told from fast ones.");
            return row -> false;
        }
        IntToDoubleFunction success = table.numbers(table.column(SUCCESS));
        return row -> success.applyAsDouble(row) != 1;
    }

    /** Adds the unit and the direction, if this column is one of the times. */
    static ParsedArms measuring(ParsedArms reading, String column) {
        return TIMES.contains(Words.folded(column)) ? reading.measuring(new SampleFacts(true, "ms")) : reading;
    }
}
