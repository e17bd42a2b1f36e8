package org.functionalbandits.io.internal.read;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.functionalbandits.api.SampleType;
import org.functionalbandits.api.Samples;
import org.functionalbandits.io.internal.CommandText;
import org.functionalbandits.io.internal.read.cells.Labels;
import org.functionalbandits.io.internal.read.cells.Row;
import org.functionalbandits.io.internal.read.cells.Words;
import org.functionalbandits.io.internal.read.table.Column;
import org.functionalbandits.io.internal.read.table.DataTable;
import org.functionalbandits.io.internal.read.text.FileMessages;

/** Warns of numbers that were read correctly, but are probably not what the user means to rank. */
final class ValueWarnings {
    /** Common codes for a missing value; -99.99 is the one in Kenneth French's data library. */
    private static final double[] MARKERS = {-99, -99.9, -99.99, -999, -999.9, -999.99, -9999, -99999, 999, 9999, 99999
    };

    private static final Pattern PRICE_NAME = Pattern.compile("(?:adj\\.? ?)?close\\b.*|price|nav");

    /** The mean step of prices, as a share of their level, stays below this. */
    private static final double LARGEST_STEP = 0.15;

    /** From about so many values on, von Neumann's ratio tells a walk from independent samples. */
    private static final int LONG_SERIES = 20;

    /** In fewer rows the last may be the sum of the others by chance, as in 1, 2, 3. */
    private static final int FEWEST_COUNTED = 4;

    /** Returns that differ by less than this share of their size differ only by the rounding of the prices. */
    private static final double ROUNDING = 1e-3;

    private ValueWarnings() {}

    /** Looks at the direction, the units, markers of missing values and prices. */
    static void ofValues(List<ParsedArm> all, List<Column> columns, DataTable table, ReadContext context) {
        List<ParsedArm> arms = numeric(all);
        FileMessages messages = context.messages();
        if (context.settings().prices) {
            arms.stream()
                    .filter(arm -> isFixedRate(arm.samples()))
                    .findFirst()
                    .ifPresent(arm -> messages.warn(FileMessages.quote(arm.name())
                            + " grows at a fixed rate, so the spread of its returns is only rounding, and a ratio"
                            + " such as Sharpe's means nothing for it. To leave it out, add setting `exclude` "
                            + CommandText.quote(arm.name()) + "."));
            return;
        }
        if (!arms.isEmpty()) {
            if (arms.size() > 1 || context.settings().several != null) {
                ofDirection(columns, context);
            }
            ofUnits(columns, messages);
        }
        if (context.settings().measurements) {
            return;
        }
        for (ParsedArm arm : arms) {
            if (warnOfMarker(arm, messages)) {
                break;
            }
        }
        boolean dated = table.columns().stream().anyMatch(column -> DateColumns.holdsDates(table, column));
        long wandering =
                arms.stream().filter(arm -> wanders(arm.samples(), dated)).count();
        boolean named = dated
                && columns.stream()
                        .anyMatch(column ->
                                PRICE_NAME.matcher(Words.folded(column.name())).matches());
        boolean other =
                columns.stream().allMatch(column -> column.holdsDurations() || ColumnNames.isTime(column.name()));
        if (!other && (2 * wandering > arms.size() || (named && wandering > 0))) {
            messages.warn("The values look like prices, not returns: each is close to the one before."
                    + " If they are, add setting `prices`.");
        }
    }

    /** Warns if the highest wins of what is named as a cost. */
    static void ofDirection(List<Column> columns, ReadContext context) {
        if (!columns.stream().allMatch(Column::holdsDurations)) {
            ofDirectionByName(Column.names(columns), context);
        }
    }

    static void ofDirectionByName(List<String> names, ReadContext context) {
        if (context.settings().assumesRewards
                && !context.settings().takesSymbols()
                && names.stream().allMatch(ColumnNames::isCost)) {
            context.messages()
                    .warn(FileMessages.quote(names.get(0)) + " sounds like a cost, but the highest value wins."
                            + " If less is better, add setting `costs`; if more is, setting `maximize` says so.");
        }
    }

    private static void ofUnits(List<Column> columns, FileMessages messages) {
        Map<String, Column> units = new LinkedHashMap<>();
        for (Column column : columns) {
            if (column.isNumeric() || column.isClock()) {
                units.putIfAbsent(column.unit().isEmpty() ? ColumnNames.unit(column.name()) : column.unit(), column);
            }
        }
        // A unit is often named in only one header, and a currency in only one column.
        if (units.values().stream()
                .noneMatch(column -> column.holdsDurations() || column.unit().equals("%"))) {
            units.remove("");
        }
        if (units.size() > 1) {
            messages.warn("The columns are in different units, and were compared as they stand: "
                    + FileMessages.few(units.entrySet().stream()
                            .map(unit -> unit.getValue().quoted()
                                    + (unit.getKey().isEmpty() ? " in plain numbers" : " in " + unit.getKey()))
                            .toList())
                    + (units.containsKey("%") ? ". A cell of 5% counts as 0.05" : "")
                    + ". Write them all in one unit.");
        }
    }

    private static boolean isFixedRate(Samples returns) {
        return returns.size() > 2
                && IntStream.range(1, returns.size())
                        .allMatch(i -> Math.abs(returns.number(i) - returns.number(0))
                                < ROUNDING * Math.abs(returns.number(0)));
    }

    /** A marker is suspect if it lies far beyond all other values. */
    private static boolean warnOfMarker(ParsedArm arm, FileMessages messages) {
        Samples samples = arm.samples();
        double marker = Double.NaN;
        double largestOther = 0;
        for (int i = 0; i < samples.size(); i++) {
            double value = samples.number(i);
            if (Math.abs(value) >= 99 && isMarker(value)) {
                marker = value;
            } else {
                largestOther = Math.max(largestOther, Math.abs(value));
            }
        }
        boolean suspect = Math.abs(marker) > 2 * largestOther || marker == -99.99 || marker < -999;
        if (suspect) {
            messages.warn(FileMessages.quote(arm.name()) + " holds " + Row.spell(marker)
                    + ", which often marks a missing value. If it does, add setting `missing` " + Row.spell(marker)
                    + ".");
        }
        return suspect;
    }

    private static boolean isMarker(double value) {
        for (double marker : MARKERS) {
            if (value == marker) {
                return true;
            }
        }
        return false;
    }

    /** Von Neumann's ratio of squared steps to variance is near 2 for independent samples, and near 0 for a walk. */
    private static boolean wanders(Samples samples, boolean dated) {
        int size = samples.size();
        if (size < (dated ? 3 : LONG_SERIES)) {
            return false;
        }
        double first = samples.number(0);
        double sum = 0;
        double squares = 0;
        double steps = 0;
        double squaredSteps = 0;
        for (int i = 1; i < size; i++) {
            double value = samples.number(i);
            if (value <= 0) {
                return false;
            }
            double step = value - samples.number(i - 1);
            sum += value - first;
            squares += (value - first) * (value - first);
            steps += Math.abs(step);
            squaredSteps += step * step;
        }
        double ratio = squaredSteps / (squares - sum * sum / size);
        boolean smallSteps = steps > 0 && steps / (size - 1) < LARGEST_STEP * (first + sum / size);
        return smallSteps && (size < LONG_SERIES ? first > 5 : ratio < (dated ? 1 : 0.5));
    }

    /** Looks, in a wide table, for a counter or a total that has only the values of one, or only the name. */
    static void ofWide(List<ParsedArm> all, List<Column> columns, DataTable table, ReadContext context) {
        List<ParsedArm> arms = numeric(all);
        if (arms.size() < 2) {
            return;
        }
        if (arms.stream().allMatch(arm -> endsInTotal(arm.samples()))) {
            context.messages()
                    .warn(
                            "The last row is the sum of the rows above it. If it is a total, remove it or label it 'Total'.");
        }
        Column last = columns.get(columns.size() - 1);
        boolean many = table.rows() >= FEWEST_COUNTED;
        for (Column column : context.settings().columns.isEmpty() ? columns : List.<Column>of()) {
            boolean counter = many && ColumnValues.isCounter(table, column);
            boolean total = column.equals(last)
                    && columns.size() > 2
                    && (Labels.isTotal(last.name())
                            || (many
                                    && ColumnValues.changes(table.rows(), last::number) > 2
                                    && ColumnValues.summarizes(
                                            table, last, columns.subList(0, columns.size() - 1), false)));
            if (counter || total) {
                context.messages()
                        .warn("Column " + column.quoted()
                                + (counter ? " only counts the rows" : " looks like a total of the others")
                                + ". If it is no arm, leave it out with setting `exclude` "
                                + CommandText.quote(column.name()) + ".");
            }
        }
    }

    private static boolean endsInTotal(Samples samples) {
        double last = samples.number(samples.size() - 1);
        double sum = IntStream.range(0, samples.size() - 1)
                .mapToDouble(samples::number)
                .sum();
        return samples.size() >= FEWEST_COUNTED && Math.abs(sum - last) < 1e-6 * Math.abs(last);
    }

    /** Looks, in a long table, for subtotals among the arms. */
    static void ofArmNames(List<ParsedArm> arms, ReadContext context) {
        List<String> names =
                arms.stream().map(ParsedArm::name).filter(Labels::isTotal).toList();
        if (!names.isEmpty()
                && names.size() < arms.size()
                && !context.settings().measurements
                && context.settings().columns.isEmpty()) {
            context.messages()
                    .warn("Rows that look like totals were read as arms: " + FileMessages.list(names)
                            + ". If they are no arms, leave them out with setting `exclude`.");
        }
    }

    private static List<ParsedArm> numeric(List<ParsedArm> arms) {
        return arms.stream()
                .filter(arm -> arm.samples().type() == SampleType.NUMBER
                        && arm.samples().size() > 0)
                .toList();
    }
}
