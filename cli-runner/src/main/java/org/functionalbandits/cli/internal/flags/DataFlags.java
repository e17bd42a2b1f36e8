package org.functionalbandits.cli.internal.flags;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.functionalbandits.api.InputException;
import org.functionalbandits.io.DataFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say how to read a data file. */
public final class DataFlags {
    @Option(names = "--columns", paramLabel = "A,B", description = "Take only these columns or arms.")
    private List<String> columns = new ArrayList<>();

    @Option(names = "--exclude", paramLabel = "A,B", description = "Leave out these columns or arms.")
    private List<String> exclude = new ArrayList<>();

    @Option(
            names = "--where",
            paramLabel = "COLUMN=VALUE",
            description = "Take only the rows with this value. Repeat it for more columns or values.")
    private List<String> where = new ArrayList<>();

    @Option(
            names = "--missing",
            paramLabel = "MARKER",
            description = "A further marker of a missing value, such as -99.99. Repeatable.")
    private List<String> missing = new ArrayList<>();

    @Option(names = "--sheet", paramLabel = "NAME", description = "The sheet of a workbook, by name or number.")
    private @Nullable String sheet;

    @Option(names = "--prices", description = "The values are prices: use their returns, in the order of the dates.")
    private boolean prices;

    @Option(
            names = "--target",
            paramLabel = "COLUMN",
            description = "Pair every other column with this one, for mutual information.")
    private @Nullable String target;

    @Option(names = "--arm-column", paramLabel = "COLUMN", description = "The column that names each row's arm.")
    private @Nullable String armColumn;

    @Option(
            names = "--value-column",
            paramLabel = "COLUMN",
            description = "The column that holds each row's sample; x,y,z makes a vector.")
    private @Nullable String valueColumn;

    @Option(
            names = "--counts",
            paramLabel = "COLUMN=VALUE,...",
            description = "Each row is an arm, and these columns count how often it gave each value.")
    private @Nullable String counts;

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "The file's encoding, such as windows-1251. Default: detected.")
    private @Nullable String encoding;

    @Option(
            names = "--separator",
            paramLabel = "CHARACTER",
            description = "What separates cells: a character, 'tab' or 'space'. Default: detected.")
    private @Nullable String separator;

    @Option(
            names = "--header",
            paramLabel = "ROW",
            description = "The row that names the columns, from 1, or 'none'. Default: detected.")
    private @Nullable String header;

    @Option(
            names = "--decimal",
            paramLabel = "point|comma",
            description = "The decimal mark, where 1,234 could be read in two ways.")
    private @Nullable String decimal;

    @Option(
            names = "--date-order",
            paramLabel = "dmy|mdy|ymd",
            description = "How dates are written, where 01/02/2024 could be read in two ways.")
    private @Nullable String dateOrder;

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

    /** Applies the flags. */
    public DataFile apply(DataFile file) {
        columns.forEach(file::columns);
        exclude.forEach(file::exclude);
        missing.forEach(file::missing);
        for (String condition : where) {
            String[] sides = condition.split("=", 2);
            if (sides.length < 2) {
                throw new InputException("--where is '" + condition + "'. Write it as COLUMN=VALUE.");
            }
            file.where(sides[0], sides[1]);
        }
        Optional.ofNullable(sheet).ifPresent(file::sheet);
        Optional.ofNullable(target).ifPresent(file::target);
        Optional.ofNullable(armColumn).ifPresent(file::armColumn);
        Optional.ofNullable(valueColumn).ifPresent(file::valueColumn);
        Optional.ofNullable(counts).ifPresent(file::counts);
        Optional.ofNullable(encoding).ifPresent(file::encoding);
        Optional.ofNullable(separator).ifPresent(file::separator);
        Optional.ofNullable(header).ifPresent(file::header);
        Optional.ofNullable(decimal).ifPresent(file::decimal);
        Optional.ofNullable(dateOrder).ifPresent(file::dateOrder);
        return prices ? file.prices() : file;
    }
}
