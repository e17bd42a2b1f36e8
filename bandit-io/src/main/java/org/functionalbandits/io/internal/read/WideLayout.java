package org.functionalbandits.io.internal.read;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.functionalbandits.api.SampleType;
import org.functionalbandits.arm.Sampling;
import org.functionalbandits.io.internal.read.cells.Words;
import org.functionalbandits.io.internal.read.table.Column;
import org.functionalbandits.io.internal.read.table.DataTable;
import org.functionalbandits.io.internal.read.text.FileMessages;

/** Reads a table that has a column for each arm. */
final class WideLayout {
    private WideLayout() {}

    static ParsedArms read(DataTable table, List<Column> candidates, ReadContext context) {
        String targetName = context.settings().target;
        if (targetName == null && context.settings().onlyPairs()) {
            throw context.messages()
                    .error("the functional takes pairs. Name the column that the others are paired with,"
                            + " by setting `target`; or give setting `armColumn` and setting `valueColumn` X,Y.");
        }
        Column target = targetName == null ? null : table.column(targetName);
        List<Column> offered =
                candidates.stream().filter(column -> !column.equals(target)).toList();
        List<Column> columns = context
                .armFilter()
                .pick("column", offered.stream().map(Column::name).toList())
                .stream()
                .map(offered::get)
                .toList();
        requireDistinct(columns, context.messages());
        SampleExtractor extractor = new SampleExtractor(table, context);
        SampleType type = extractor.commonType(columns);
        int[] rows = extractor.inOrder(IntStream.range(0, table.rows()).toArray());
        List<DataArm> arms = new ArrayList<>();
        Set<BitSet> patterns = new HashSet<>();
        for (Column column : columns) {
            SampleExtractor.Drawn drawn = extractor.draw(
                    target == null
                            ? List.of(extractor.side(type, List.of(column)))
                            : extractor.pair(List.of(column), List.of(target)),
                    rows);
            arms.add(DataArm.of(column.name(), drawn.samples()));
            if (patterns.size() < 2 && !drawn.used().isEmpty()) {
                patterns.add(drawn.used());
            }
        }
        if (context.settings().columns.isEmpty()) {
            LayoutWarnings.ofColumns(arms, context.messages());
        }
        Column first = table.columns().get(0);
        if (!columns.contains(first) && !first.equals(target)) {
            LayoutWarnings.ofRows(table, first, context.messages());
        }
        ValueWarnings.ofLastRow(arms, context.messages());
        ValueWarnings.ofValues(arms, table, context);
        String layout = target == null ? "wide" : "wide, paired with " + FileMessages.quote(target.name());
        return ParsedArms.of(
                layout,
                extractor.report(rows.length),
                arms,
                patterns.size() > 1 ? Sampling.DEPENDENT : Sampling.PAIRED);
    }

    private static void requireDistinct(List<Column> columns, FileMessages messages) {
        Map<String, Column> seen = new HashMap<>();
        for (Column column : columns) {
            Column twin = seen.putIfAbsent(Words.canonical(column.name()), column);
            if (twin != null) {
                throw messages.error(
                        "columns " + (twin.position() + 1) + " and " + (column.position() + 1) + " are both named "
                                + FileMessages.quote(column.name()) + ". Rename one, or check setting `header`.");
            }
        }
    }
}
