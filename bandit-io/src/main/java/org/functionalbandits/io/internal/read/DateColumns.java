package org.functionalbandits.io.internal.read;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.functionalbandits.io.internal.read.cells.DateParser;
import org.functionalbandits.io.internal.read.cells.Words;
import org.functionalbandits.io.internal.read.table.Column;
import org.functionalbandits.io.internal.read.table.DataTable;
import org.functionalbandits.io.internal.read.text.FileMessages;
import org.jspecify.annotations.Nullable;

/** Tells the columns of dates, also where they are written as numbers, and orders rows by them. */
final class DateColumns {
    private static final Pattern DATE_NAME =
            Pattern.compile("(?:.*[ _.])?(?:date|datetime|timestamp)|datum|fecha|yyyymm(?:dd)?|caldt");
    private static final List<String> PERIODS = List.of("year", "quarter", "month", "week", "day", "period");
    private static final Pattern INSTANT_NAME =
            Pattern.compile("ts|epoch|unix.*|when|created|.*(?:stamp|[ _]at|edat|[ _]ts)");

    /** Fewer numbers rise throughout by chance. */
    private static final int FEWEST_RISING = 4;
    /** The most weeks in a year, and so the highest number of any period within one. */
    private static final int WEEKS = 53;
    /** One number of eight digits may be a date by chance. */
    private static final int FEWEST_COMPACT = 2;

    private DateColumns() {}

    static boolean holdsDates(DataTable table, Column column) {
        String name = Words.folded(column.name());
        if (column.isClock()) {
            // 00:01:10 is a duration where nothing else could be the values, or where the header says so.
            return table.columns().stream()
                            .anyMatch(other -> other.isNumeric()
                                    && !ColumnNames.isTrial(other.name())
                                    && (!other.holdsDurations()
                                            || ColumnNames.isTime(other.name())
                                            || INSTANT_NAME.matcher(name).matches()
                                            || name.equals("time")))
                    && (!ColumnNames.isTime(name)
                            || (name.equals("time")
                                    && mostlyRises(
                                            table, row -> DateParser.seconds(column.text(row), DateParser.Order.DMY))));
        }
        if (column.kind() != Column.Kind.NUMBERS || column.holdsDurations()) {
            return column.kind() == Column.Kind.DATES;
        }
        if (DATE_NAME.matcher(name).matches()) {
            return true;
        }

        if (PERIODS.contains(name) && ColumnValues.all(table, column, number -> number == Math.rint(number))) {
            return ColumnValues.isSorted(table.rows(), column::number)
                    || ColumnValues.all(table, column, DateColumns::isYearOrMonth)
                    || (table.columns().stream().anyMatch(other -> period(other) == 0)
                            && ColumnValues.all(table, column, number -> number >= 1 && number <= WEEKS));
        }
        if ((name.isEmpty() && ColumnValues.all(table, column, DateColumns::isYearOrMonth))
                || holdsUnixTimes(table, column, name)) {
            return true;
        }
        return table.rows() >= FEWEST_COMPACT && ColumnValues.all(table, column, DateParser::isCompact);
    }

    /** Returns 0 for a column named as years, more for shorter periods, and -1 for any other. */
    static int period(Column column) {
        return PERIODS.indexOf(Words.folded(column.name()));
    }

    /** As in 2024 or 202401. */
    private static boolean isYearOrMonth(double number) {
        return DateParser.isCompact(number * 10_000 + 101) || DateParser.isCompact(number * 100 + 1);
    }

    /** Nanoseconds and revenues are as large, so the name or the order must agree, and another column must differ. */
    private static boolean holdsUnixTimes(DataTable table, Column column, String name) {
        boolean named = name.isEmpty()
                || name.equals("index")
                || name.equals("t")
                || ColumnNames.words(name).contains("time");
        return ColumnValues.all(table, column, DateColumns::isUnixTime)
                && (INSTANT_NAME.matcher(name).matches()
                        || ((named
                                        || (table.rows() >= FEWEST_RISING
                                                && ColumnNames.quantities(name, false)
                                                        .isEmpty()))
                                && mostlyRises(table, column::number)
                                && table.columns().stream()
                                        .anyMatch(other -> other.isNumeric()
                                                && !ColumnNames.isTrial(other.name())
                                                && !ColumnValues.all(table, other, DateColumns::isUnixTime))));
    }

    /** Seconds, or their thousandths down to nanoseconds, from 1970 to a year between 1985 and 2096. */
    private static boolean isUnixTime(double number) {
        double seconds = number;
        for (int step = 0; step < 3 && seconds >= 4e9; step++) {
            seconds /= 1000;
        }
        return seconds >= 5e8 && seconds < 4e9;
    }

    /** A log is nearly in order, either way round: requests overlap, and each arm may start anew. */
    private static boolean mostlyRises(DataTable table, IntToDoubleFunction times) {
        int rows = Math.min(table.rows(), Column.FIRST_ROWS);
        long rises = IntStream.range(1, rows)
                .filter(row -> times.applyAsDouble(row) > times.applyAsDouble(row - 1))
                .count();
        long changes = ColumnValues.changes(rows, times);
        return 5 * Math.min(rises, changes - rises) <= changes;
    }

    /** Returns a number for each row that rises with its date, or NaN. Day and month are told apart here alone. */
    static double[] times(DataTable table, Column column, DateParser.@Nullable Order setting) {
        if (column.kind() == Column.Kind.NUMBERS) {
            return IntStream.range(0, table.rows()).mapToDouble(column::number).toArray();
        }
        double[] best = read(table, column, setting == null ? DateParser.Order.DMY : setting);
        // Where the year comes first there is one order, and where dots are used it is day first.
        String example = column.exampleWord();
        if (setting != null || example.matches("\\d{4}\\D.*|\\d\\d?\\.\\d\\d?\\.\\d{4}.*")) {
            return best;
        }
        for (DateParser.Order order : List.of(DateParser.Order.MDY, DateParser.Order.YMD)) {
            double[] rival = read(table, column, order);
            boolean plausible = order == DateParser.Order.MDY
                    || (example.matches("\\d\\d\\W\\d.*") && ColumnValues.isSorted(rival.length, row -> rival[row]));
            if (unread(rival) < unread(best)) {
                best = rival;
            } else if (unread(rival) == unread(best) && plausible) {
                requireSameOrder(table, column, best, rival);
            }
        }
        return best;
    }

    private static double[] read(DataTable table, Column column, DateParser.Order order) {
        return IntStream.range(0, table.rows())
                .mapToDouble(row -> DateParser.seconds(column.text(row), order))
                .toArray();
    }

    private static long unread(double[] times) {
        return Arrays.stream(times).filter(Double::isNaN).count();
    }

    private static void requireSameOrder(DataTable table, Column column, double[] times, double[] rival) {
        int[] rows = IntStream.range(0, table.rows()).toArray();
        int[] sorted = sorted(rows, times);
        int differs = Arrays.mismatch(sorted, sorted(rows, rival));
        if (differs >= 0) {
            throw table.error(
                    sorted[differs],
                    column,
                    FileMessages.quote(column.text(sorted[differs])) + " can be read in two ways, which order the rows"
                            + " differently. Give setting `dateOrder` dmy, mdy or ymd.");
        }
    }

    /** Returns these rows, oldest first. */
    static int[] sorted(int[] rows, double[] times) {
        return Arrays.stream(rows)
                .boxed()
                .sorted(Comparator.comparingDouble(row -> times[row]))
                .mapToInt(Integer::intValue)
                .toArray();
    }
}
