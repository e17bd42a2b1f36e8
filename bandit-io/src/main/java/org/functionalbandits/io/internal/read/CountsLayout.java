package org.functionalbandits.io.internal.read;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntToLongFunction;
import org.functionalbandits.api.InputException;
import org.functionalbandits.api.SampleType;
import org.functionalbandits.api.Samples;
import org.functionalbandits.arm.ArmData;
import org.functionalbandits.io.internal.CommandText;
import org.functionalbandits.io.internal.read.cells.NumberParser;
import org.functionalbandits.io.internal.read.cells.Row;
import org.functionalbandits.io.internal.read.table.Column;
import org.functionalbandits.io.internal.read.table.DataTable;
import org.functionalbandits.io.internal.read.text.FileMessages;
import org.jspecify.annotations.Nullable;

/** Reads a table whose rows count how often an arm gave each value. An arm's rows add up. */
final class CountsLayout {
    /** Up to here a double holds every whole number. */
    private static final double MOST_COUNTED = 0x1p53;

    /** A value, or a symbol's code, and how often each row has it. */
    private record Outcome(double value, IntToLongFunction count) {}

    private CountsLayout() {}

    /** Reads the columns of {@code counts}, as in good=1,bad=0. */
    static ParsedArms ofCounts(DataTable table, @Nullable Column arm, String setting, ReadContext context) {
        Map<Column, Outcome> outcomes = new LinkedHashMap<>();
        NumberParser numberParser = new NumberParser();
        boolean symbols = context.settings().takes(SampleType.SYMBOL);
        for (String item : setting.split(",", -1)) {
            int equals = item.lastIndexOf('=');
            String text = item.substring(equals + 1).strip();
            if (!symbols && (equals < 0 || !numberParser.read(text))) {
                throw new InputException("Setting `counts` has " + FileMessages.quote(item)
                        + ". Give each column the number that it counts, as in good=1,bad=0.");
            }
            Column column = table.column(equals < 0 ? item : item.substring(0, equals));
            double value = symbols ? context.symbols().code(text) : numberParser.value();
            if (outcomes.put(column, new Outcome(value, counts(table, column))) != null) {
                throw new InputException("Setting `counts` names " + column.quoted() + " twice. Remove one.");
            }
        }
        for (Column trials : outcomes.keySet()) {
            List<Column> parts = outcomes.keySet().stream()
                    .filter(column -> !column.equals(trials))
                    .toList();
            if (!parts.isEmpty() && parts.stream().allMatch(part -> ColumnValues.isOutOf(table, part, trials))) {
                context.messages()
                        .warn(trials.quoted()
                                + " was counted as an outcome of its own, but looks like the number of trials."
                                + " If it is, give setting `valueColumn` "
                                + CommandText.quote(parts.get(0).name()) + " setting `outOf` "
                                + CommandText.quote(trials.name()) + " in place of setting `counts`.");
            }
        }
        return read(table, arm, "counts", List.copyOf(outcomes.values()), context);
    }

    /** Reads so many ones in so many trials. */
    static ParsedArms outOf(
            DataTable table, @Nullable Column arm, Column successes, Column trials, ReadContext context) {
        IntToLongFunction ones = counts(table, successes);
        IntToLongFunction all = counts(table, trials);
        IntToLongFunction zeros = row -> {
            Column lacking = Double.isNaN(trials.number(row)) ? trials : successes;
            if (Double.isNaN(lacking.number(row)) && all.applyAsLong(row) + ones.applyAsLong(row) > 0) {
                throw table.error(
                        row,
                        lacking,
                        "the count is missing, though the row has the other. Fill it in, or remove the row.");
            }
            if (ones.applyAsLong(row) > all.applyAsLong(row)) {
                throw table.error(
                        row,
                        successes,
                        FileMessages.quote(successes.text(row)) + " is more than the " + all.applyAsLong(row) + " of "
                                + trials.quoted() + ". Correct it, or swap setting `valueColumn` and setting `outOf`.");
            }
            return all.applyAsLong(row) - ones.applyAsLong(row);
        };
        double[] values =
                context.symbols().adapt(new double[] {1, 0}, context.settings()).toArray();
        ValueWarnings.ofDirection(List.of(successes), context);
        return read(
                table,
                arm,
                successes.quoted() + " out of " + trials.quoted(),
                List.of(new Outcome(values[0], ones), new Outcome(values[1], zeros)),
                context);
    }

    private static ParsedArms read(
            DataTable table, @Nullable Column arm, String what, List<Outcome> outcomes, ReadContext context) {
        SampleType type = context.settings().takes(SampleType.SYMBOL) ? SampleType.SYMBOL : SampleType.NUMBER;
        Map<String, int[]> groups = LongLayout.groups(table, arm, "all rows", context);
        RowKeys keys = new RowKeys(table, List.copyOf(groups.values()), List.of(), context);
        List<ParsedArm> arms = new ArrayList<>();
        groups.forEach((name, rows) -> {
            // Rows are added up, unless each has a cluster or an instance of its own.
            Map<Map.Entry<Integer, Double>, Long> tally = new LinkedHashMap<>();
            double total = 0;
            for (Outcome outcome : outcomes) {
                for (int row : rows) {
                    long count = outcome.count().applyAsLong(row);
                    total += count;
                    if (total >= MOST_COUNTED) {
                        throw context.messages()
                                .error(table.line(row), "the counts add up to 2^53 or more, which is the limit.");
                    }
                    if (count > 0) {
                        tally.merge(Map.entry(keys.isEmpty() ? 0 : row, outcome.value()), count, Long::sum);
                    }
                }
            }
            double[] values =
                    tally.keySet().stream().mapToDouble(Map.Entry::getValue).toArray();
            ArmData data = ArmData.of(Samples.view(type, 1, values, values.length))
                    .withCounts(
                            tally.values().stream().mapToLong(Long::longValue).toArray());
            arms.add(new ParsedArm(
                    name,
                    keys.attach(
                            data,
                            tally.keySet().stream().mapToInt(Map.Entry::getKey).toArray()),
                    0));
        });
        return ParsedArms.of(
                what + (arm == null ? "" : " by " + arm.quoted()) + keys.description(),
                FileMessages.count(table.rows(), "row"),
                arms);
    }

    /** Returns a column's counts, of which a missing one is 0. */
    private static IntToLongFunction counts(DataTable table, Column column) {
        IntToDoubleFunction numbers = table.wholeNumbers(column);
        return row -> {
            double count = numbers.applyAsDouble(row);
            if (count < 0 || count % 1 > 0 || count >= MOST_COUNTED) {
                throw table.error(
                        row,
                        column,
                        FileMessages.quote(Row.spell(count))
                                + " is not a count: a whole number from 0, below 2^53. Correct it, or check the settings that name the counts, and setting `decimal`.");
            }
            return (long) count;
        };
    }
}
