package org.functionalbandits.io.internal.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import org.functionalbandits.api.InputException;
import org.functionalbandits.api.SampleType;
import org.functionalbandits.api.Samples;
import org.functionalbandits.arm.ArmData;
import org.functionalbandits.io.internal.read.cells.NumberParser;
import org.functionalbandits.io.internal.read.cells.Row;
import org.functionalbandits.io.internal.read.table.Column;
import org.functionalbandits.io.internal.read.table.DataTable;
import org.functionalbandits.io.internal.read.text.FileMessages;

/** Reads a table that has a row for each arm, and a column for how often it gave each value. */
final class CountsLayout {
    /** Up to here a double holds every whole number. */
    private static final double MOST_COUNTED = 0x1p53;

    private CountsLayout() {}

    static ParsedArms read(DataTable table, Column arm, String setting, ReadContext context) {
        if (context.settings().prices
                || context.settings().valueColumn != null
                || context.settings().onlyPairs()) {
            throw new InputException(
                    "Setting `counts` gives single values. Remove setting `prices`, setting `valueColumn` and setting `target`.");
        }
        Map<Column, Double> values = parse(table, setting, context);
        Map<Column, IntToDoubleFunction> counts = new HashMap<>();
        values.keySet().forEach(column -> counts.put(column, table.numbers(column)));
        SampleType type = context.settings().takes(SampleType.SYMBOL) ? SampleType.SYMBOL : SampleType.NUMBER;
        List<DataArm> arms = new ArrayList<>();
        for (Map.Entry<String, int[]> group : LongLayout.groups(table, arm, context)) {
            Map<Double, Long> tally = new LinkedHashMap<>();
            values.forEach((column, value) -> {
                long count = sum(table, column, Objects.requireNonNull(counts.get(column)), group.getValue());
                if (count > 0) {
                    tally.merge(value, count, Long::sum);
                }
            });
            double[] samples =
                    tally.keySet().stream().mapToDouble(Double::doubleValue).toArray();
            long[] times = tally.values().stream().mapToLong(Long::longValue).toArray();
            arms.add(new DataArm(
                    group.getKey(),
                    ArmData.of(Samples.view(type, 1, samples, samples.length)).withCounts(times),
                    0));
        }
        return ParsedArms.of(
                "counts by " + FileMessages.quote(arm.name()), FileMessages.count(table.rows(), "row"), arms);
    }

    /** Returns each column's value, or its symbol's code. */
    private static Map<Column, Double> parse(DataTable table, String setting, ReadContext context) {
        Map<Column, Double> values = new LinkedHashMap<>();
        NumberParser numberParser = new NumberParser();
        boolean symbols = context.settings().takes(SampleType.SYMBOL);
        for (String item : setting.split(",", -1)) {
            int equals = item.lastIndexOf('=');
            String value = item.substring(equals + 1).strip();
            if (!symbols && (equals < 0 || !numberParser.read(value))) {
                throw new InputException("Setting `counts` has " + FileMessages.quote(item)
                        + ". Give each column the number that it counts, as in good=1,bad=0.");
            }
            Column column = table.column(equals < 0 ? item : item.substring(0, equals));
            if (values.put(column, symbols ? context.symbols().code(value) : numberParser.value()) != null) {
                throw new InputException(
                        "Setting `counts` names " + FileMessages.quote(column.name()) + " twice. Remove one.");
            }
        }
        return values;
    }

    private static long sum(DataTable table, Column column, IntToDoubleFunction counts, int[] rows) {
        double sum = 0;
        for (int row : rows) {
            double count = counts.applyAsDouble(row);
            if (Double.isNaN(count)) {
                continue;
            }
            sum += count;
            if (count < 0 || count % 1 != 0 || sum >= MOST_COUNTED) {
                throw table.error(
                        row,
                        column,
                        FileMessages.quote(Row.spell(count))
                                + " is not a count: a whole number from 0, below 2^53 in all."
                                + " Correct it, or check setting `counts` and setting `decimal`.");
            }
        }
        return (long) sum;
    }
}
