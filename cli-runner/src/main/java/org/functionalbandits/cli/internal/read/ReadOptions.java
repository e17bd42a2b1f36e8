package org.functionalbandits.cli.internal.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.functionalbandits.api.InputException;
import org.functionalbandits.cli.internal.read.cells.Dates;
import org.functionalbandits.cli.internal.read.cells.Numerals;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say how to read a data file. */
public final class ReadOptions {
    @Option(names = "--columns", paramLabel = "A,B", description = "Take only these columns or arms.")
    List<String> columns = new ArrayList<>();

    @Option(names = "--exclude", paramLabel = "A,B", description = "Leave out these columns or arms.")
    List<String> exclude = new ArrayList<>();

    @Option(
            names = "--where",
            paramLabel = "COLUMN=VALUE",
            description = "Take only the rows with this value. Repeat it for more columns or values.")
    List<String> where = new ArrayList<>();

    @Option(
            names = "--missing",
            paramLabel = "MARKER",
            description = "A further marker of a missing value, such as -99.99. Repeatable.")
    List<String> missing = new ArrayList<>();

    @Option(names = "--sheet", paramLabel = "NAME", description = "The sheet of a workbook, by name or number.")
    @Nullable
    String sheet;

    @Option(names = "--prices", description = "The values are prices: use their returns, in the order of the dates.")
    boolean prices;

    @Option(
            names = "--target",
            paramLabel = "COLUMN",
            description = "Pair every other column with this one, for mutual information.")
    @Nullable
    String target;

    @Option(names = "--arm-column", paramLabel = "COLUMN", description = "The column that names each row's arm.")
    @Nullable
    String armColumn;

    @Option(
            names = "--value-column",
            paramLabel = "COLUMN",
            description = "The column that holds each row's sample; x,y,z makes a vector.")
    @Nullable
    String valueColumn;

    @Option(
            names = "--counts",
            paramLabel = "COLUMN=VALUE,...",
            description = "Each row is an arm, and these columns count how often it gave each value.")
    @Nullable
    String counts;

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "The file's encoding, such as windows-1251. Default: detected.")
    @Nullable
    String encoding;

    @Option(
            names = "--separator",
            paramLabel = "CHARACTER",
            description = "What separates cells: a character, 'tab' or 'space'. Default: detected.")
    @Nullable
    String separator;

    @Option(
            names = "--header",
            paramLabel = "ROW",
            description = "The row that names the columns, from 1, or 'none'. Default: detected.")
    @Nullable
    String header;

    @Option(
            names = "--decimal",
            paramLabel = "point|comma",
            description = "The decimal mark, where 1,234 could be read in two ways.")
    @Nullable
    String decimal;

    @Option(
            names = "--date-order",
            paramLabel = "dmy|mdy|ymd",
            description = "How dates are written, where 01/02/2024 could be read in two ways.")
    @Nullable
    String dateOrder;

    /** Creates the options with no flag given. */
    public ReadOptions() {}

    /** Returns whether the user gave any of these flags. */
    public boolean anyGiven() {
        return prices
                || Stream.of(columns, exclude, where, missing).anyMatch(values -> !values.isEmpty())
                || Stream.of(
                                sheet,
                                target,
                                armColumn,
                                valueColumn,
                                counts,
                                encoding,
                                separator,
                                header,
                                decimal,
                                dateOrder)
                        .anyMatch(Objects::nonNull);
    }

    Numerals.@Nullable Mark decimalMark() {
        if (decimal == null) {
            return null;
        }
        return switch (decimal.toLowerCase(Locale.ROOT)) {
            case "point", "dot", "." -> Numerals.Mark.POINT;
            case "comma", "," -> Numerals.Mark.COMMA;
            default -> throw InputException.unknown("--decimal", decimal, List.of("point", "comma"));
        };
    }

    Dates.@Nullable Order dateOrder() {
        if (dateOrder == null) {
            return null;
        }
        return switch (dateOrder.toLowerCase(Locale.ROOT)) {
            case "dmy" -> Dates.Order.DMY;
            case "mdy" -> Dates.Order.MDY;
            case "ymd" -> Dates.Order.YMD;
            default -> throw InputException.unknown("--date-order", dateOrder, List.of("dmy", "mdy", "ymd"));
        };
    }
}
