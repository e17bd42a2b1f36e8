package org.functionalbandits.io.internal.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.functionalbandits.api.SampleType;
import org.functionalbandits.api.Samples;
import org.functionalbandits.arm.ArmData;
import org.functionalbandits.io.internal.read.table.Column;
import org.functionalbandits.io.internal.read.table.DataTable;
import org.functionalbandits.io.internal.read.text.FileMessages;
import org.jspecify.annotations.Nullable;

/** Reads a table that has a row for each arm, with a sample in each column. A column is the same trial for all arms. */
final class RowsLayout {
    private RowsLayout() {}

    static ParsedArms read(DataTable table, @Nullable Column arm, List<Column> candidates, ReadContext context) {
        if (arm == null) {
            throw context.messages()
                    .error("no column names the rows. Give setting `armColumn`, one of "
                            + FileMessages.list(Column.names(table.columns())) + ".");
        }
        ArmFilter filter = context.armFilter();
        Set<Integer> excluded = filter.excludedColumns(Column.names(table.columns()));
        Set<Integer> picked = filter.takeColumns(Column.names(table.columns()));
        List<Column> columns = candidates.stream()
                .filter(column -> !column.equals(arm) && !excluded.contains(column.position()))
                .filter(column -> picked.isEmpty() || picked.contains(column.position()))
                .toList();
        if (columns.isEmpty()) {
            throw context.messages()
                    .error("no column of numbers is left for the samples. Name them with setting `columns`.");
        }
        SampleExtractor extractor = new SampleExtractor(table, context);
        SampleType type = extractor.commonType(columns);
        List<IntToDoubleFunction> cells = extractor.side(type, columns).values();
        int width = columns.size();
        Map<String, int[]> groups = LongLayout.groups(table, arm, "", context);
        boolean oneRowEach = groups.values().stream().allMatch(rows -> rows.length == 1);
        List<ParsedArm> arms = new ArrayList<>();
        groups.forEach((name, rows) -> {
            IntToDoubleFunction value = cell -> cells.get(cell % width).applyAsDouble(rows[cell / width]);
            int[] filled = IntStream.range(0, Math.multiplyExact(rows.length, width))
                    .filter(cell -> !Double.isNaN(value.applyAsDouble(cell)))
                    .toArray();
            extractor.countMissing((long) rows.length * width - filled.length);
            ArmData data = ArmData.of(Samples.view(
                    type, 1, Arrays.stream(filled).mapToDouble(value).toArray(), filled.length));
            if (!oneRowEach) {
                data = data.withClusters(
                        Arrays.stream(filled).map(cell -> cell / width).toArray(), "row");
            } else if (context.settings().several == null) {
                data = data.withInstances(filled);
            }
            arms.add(new ParsedArm(name, data, 0));
        });
        ValueWarnings.ofValues(arms, columns, table, context);
        String layout = "a row for each " + (arm.name().isEmpty() ? "arm" : arm.quoted()) + ", with samples in "
                + FileMessages.list(Column.names(columns));
        return ParsedArms.of(layout, extractor.report(table.rows()), arms).measuring(extractor.facts(columns));
    }
}
