package org.functionalbandits.io.internal.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.functionalbandits.api.InputException;
import org.functionalbandits.api.SampleType;
import org.functionalbandits.arm.ArmData;
import org.functionalbandits.arm.Sampling;
import org.functionalbandits.io.internal.CommandText;
import org.functionalbandits.io.internal.read.cells.Words;
import org.functionalbandits.io.internal.read.table.Column;
import org.functionalbandits.io.internal.read.table.DataTable;
import org.functionalbandits.io.internal.read.text.FileMessages;

/** Reads a table that has a column for each arm. A row is the same instance for all of them. */
final class WideLayout {
    private WideLayout() {}

    /** @param others the columns that are no arms */
    static ParsedArms read(DataTable table, List<Column> candidates, List<Column> others, ReadContext context) {
        ReadSettings settings = context.settings();
        if (settings.target == null && settings.onlyPairs()) {
            throw context.messages()
                    .error("the functional takes pairs. Name the column that the others are paired with,"
                            + " by setting `target`; or give setting `armColumn` and setting `valueColumn` X,Y.");
        }
        Column target = settings.target == null ? null : table.column(settings.target);
        Set<Column> named = NamedColumns.in(table, settings);
        List<Column> offered =
                candidates.stream().filter(column -> !named.contains(column)).toList();
        List<Column> columns = context.armFilter().pick("column", Column.names(offered)).stream()
                .map(offered::get)
                .toList();
        requireDistinct(columns, context.messages());

        SampleExtractor extractor = new SampleExtractor(table, context);
        SampleType type = extractor.commonType(columns);
        int[] rows = extractor.inOrder(IntStream.range(0, table.rows()).toArray());
        RowKeys keys = new RowKeys(table, List.of(rows), others, context);
        boolean sorted = extractor.isSorted(rows, columns, target);
        List<ParsedArm> arms = new ArrayList<>();
        int[] firstRows = {};
        boolean gaps = false;
        for (Column column : columns) {
            List<SampleExtractor.Side> sides;
            try {
                sides = target == null
                        ? List.of(extractor.side(type, List.of(column)))
                        : extractor.sides(List.of(column), target);
            } catch (InputException fault) {
                throw columns.size() < 2 || !String.valueOf(fault.getMessage()).contains(column.quoted())
                        ? fault
                        : new InputException(
                                fault.getMessage() + " To go on without the column, add setting `exclude` "
                                        + CommandText.quote(column.name()) + ".",
                                fault);
            }
            SampleExtractor.Drawn drawn = extractor.draw(sides, rows, Map.of());
            ArmData data = keys.attach(ArmData.of(drawn.samples()), drawn.rows());
            if (!keys.hasInstances() && settings.several == null && columns.size() > 1) {
                data = data.withInstances(drawn.rows());
            }
            arms.add(new ParsedArm(column.name(), sorted ? data.unordered() : data, 0));
            firstRows = firstRows.length == 0 ? drawn.rows() : firstRows;
            gaps |= drawn.rows().length > 0 && !Arrays.equals(firstRows, drawn.rows());
        }
        ValueWarnings.ofWide(arms, columns, table, context);
        ValueWarnings.ofValues(arms, columns, table, context);
        String layout = (target == null ? "wide" : "wide, paired with " + target.quoted()) + keys.description();
        return ParsedArms.of(layout, extractor.report(rows.length), arms, gaps ? Sampling.DEPENDENT : Sampling.PAIRED)
                .measuring(extractor.facts(columns));
    }

    private static void requireDistinct(List<Column> columns, FileMessages messages) {
        Map<String, Column> seen = new HashMap<>();
        for (Column column : columns) {
            Column twin = seen.putIfAbsent(Words.canonical(column.name()), column);
            if (twin != null) {
                throw messages.error("columns " + (twin.position() + 1) + " and " + (column.position() + 1)
                        + " are both named " + column.quoted() + ". Rename one, or check setting `header`.");
            }
        }
    }
}
