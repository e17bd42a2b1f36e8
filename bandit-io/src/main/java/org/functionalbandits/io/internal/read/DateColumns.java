package org.functionalbandits.io.internal.read;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.DoublePredicate;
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
    private static final Set<String> CLOCK_NAMES = Set.of("", "index", "time", "ts");
    /** The most weeks in a year, and so the highest number of any period within one. */
    private static final int WEEKS = 53;
    /** One number of eight digits may be a date by chance. */
    private static final int FEWEST_COMPACT = 2;

    private DateColumns() {}

    static boolean holdsDates(DataTable table, Column column) {
        if (column.kind() != Column.Kind.NUMBERS) {
            return column.kind() == Column.Kind.DATES;
        }
        String name = Words.folded(column.name());
        if (DATE_NAME.matcher(name).matches()) {
            return true;
        }

        if (PERIODS.contains(name) && all(table, column, number -> number == Math.rint(number))) {
            return isMonotone(table.rows(), column::number)
                    || all(table, column, DateColumns::isYearOrMonth)
                    || (table.columns().stream().anyMatch(other -> period(other) == 0)
                            && all(table, column, number -> number >= 1 && number <= WEEKS));
        }
        if ((name.isEmpty() && all(table, column, DateColumns::isYearOrMonth))
                || (CLOCK_NAMES.contains(name)
                        && all(table, column, DateColumns::isEpoch)
                        && isMonotone(table.rows(), column::number))) {
            return true;
        }
        return table.rows() >= FEWEST_COMPACT && all(table, column, DateParser::isCompact);
    }

    /** Returns 0 for a column named as years, more for shorter periods, and -1 for any other. */
    static int period(Column column) {
        return PERIODS.indexOf(Words.folded(column.name()));
    }

    /** As in 2024 or 202401. */
    private static boolean isYearOrMonth(double number) {
        return DateParser.isCompact(number * 10_000 + 101) || DateParser.isCompact(number * 100 + 1);
    }

    /** Seconds or milliseconds from 1970, between 1973 and 2096. */
    private static boolean isEpoch(double number) {
        return (number >= 1e8 && number < 4e9) || (number >= 1e11 && number < 4e12);
    }

    private static boolean all(DataTable table, Column column, DoublePredicate test) {
        for (int row = 0; row < table.rows(); row++) {
            if (!Double.isNaN(column.number(row)) && !test.test(column.number(row))) {
                return false;
            }
        }
        return true;
    }

    private static boolean isMonotone(int rows, IntToDoubleFunction values) {
        return IntStream.range(1, rows).noneMatch(row -> values.applyAsDouble(row) < values.applyAsDouble(row - 1))
                || IntStream.range(1, rows).noneMatch(row -> values.applyAsDouble(row) > values.applyAsDouble(row - 1));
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
                    || (example.matches("\\d\\d\\W\\d.*") && isMonotone(rival.length, row -> rival[row]));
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
