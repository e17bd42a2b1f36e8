package org.functionalbandits.io.internal.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.functionalbandits.api.SampleType;
import org.functionalbandits.api.Samples;
import org.functionalbandits.io.internal.read.cells.Words;
import org.functionalbandits.io.internal.read.table.Column;
import org.functionalbandits.io.internal.read.table.DataTable;
import org.functionalbandits.io.internal.read.table.NameIndex;
import org.functionalbandits.io.internal.read.text.FileMessages;
import org.jspecify.annotations.Nullable;

/** Reads a table that has a row for each sample, with a column that names its arm. */
final class LongLayout {
    private final DataTable table;
    private final NamedColumns namedColumns;
    private final ReadContext context;
    private final ReadSettings settings;
    private final FileMessages messages;
    private final SampleExtractor extractor;

    LongLayout(DataTable table, NamedColumns namedColumns, ReadContext context) {
        this.table = table;
        this.namedColumns = namedColumns;
        this.context = context;
        this.settings = context.settings();
        this.messages = context.messages();
        this.extractor = new SampleExtractor(table, context);
    }

    /** Returns the columns that {@code valueColumn} names. A JSON list's name stands for all of its items. */
    static List<Column> named(DataTable table, String setting) {
        NameIndex names =
                new NameIndex(table.columns().stream().map(Column::name).toList());
        List<Column> columns = new ArrayList<>();
        for (String name : names.split(setting)) {
            List<Column> items = table.columns().stream()
                    .filter(column -> Words.folded(listName(column)).equals(Words.folded(name)))
                    .toList();
            columns.addAll(items.isEmpty() || !names.matches(name).isEmpty() ? List.of(table.column(name)) : items);
        }
        return columns;
    }

    /** Returns x for the column x[0], and else nothing. */
    private static String listName(Column column) {
        return column.name().matches("(?s).+\\[\\d+]")
                ? column.name().substring(0, column.name().lastIndexOf('['))
                : "";
    }

    /** @param left the columns that may hold the values */
    ParsedArms read(Column arm, List<Column> left) {
        String targetName = context.settings().target;
        Column target = targetName == null ? null : table.column(targetName);
        List<Column> values = namedColumns.value() == null
                ? valueColumns(
                        left.stream().filter(column -> !column.equals(target)).toList())
                : named(table, namedColumns.value());
        if (values.contains(arm)) {
            throw messages.error(
                    "column " + FileMessages.quote(arm.name())
                            + " cannot hold both the arms and the values. Change setting `armColumn` or setting `valueColumn`.");
        }
        List<SampleExtractor.Side> sides = sides(values, target);
        List<DataArm> arms = new ArrayList<>();
        long used = 0;
        for (Map.Entry<String, int[]> group : groups(table, arm, context)) {
            int[] rows = group.getValue();
            Samples samples = extractor.draw(sides, extractor.inOrder(rows)).samples();
            arms.add(DataArm.of(group.getKey(), samples));
            used += rows.length;
        }
        String layout = "long, "
                + FileMessages.list(values.stream().map(Column::name).toList()) + " by "
                + FileMessages.quote(arm.name());
        ParsedArms reading = ParsedArms.of(layout, extractor.report(used), arms);
        if (!settings.measurements && context.settings().columns.isEmpty()) {
            LayoutWarnings.ofArms(arms, messages);
        }
        ValueWarnings.ofValues(arms, table, context);
        return reading;
    }

    /** Returns the rows of each arm that the settings leave. */
    static List<Map.Entry<String, int[]>> groups(DataTable table, Column arm, ReadContext context) {
        DataTable.Groups groups = table.groups(arm);
        if (groups.unnamed() > 0) {
            int row = IntStream.range(0, table.rows())
                    .filter(index -> arm.text(index).isEmpty())
                    .findFirst()
                    .orElse(-1);
            if (row >= 0 && 2L * groups.unnamed() >= table.rows()) {
                throw table.error(row, arm, "the cell is blank, like most in its column. Name the arm in every row.");
            }
            context.messages().leftOut(FileMessages.count(groups.unnamed(), "row") + " with no arm");
            if (row >= 0) {
                context.messages()
                        .warn("Rows that name no arm were left out, first "
                                + context.messages().place(table.line(row)) + ".");
            }
        }
        List<Map.Entry<String, int[]>> all = List.copyOf(groups.rows().entrySet());
        return context.armFilter().pick("arm", List.copyOf(groups.rows().keySet())).stream()
                .map(all::get)
                .toList();
    }

    private List<Column> valueColumns(List<Column> left) {
        List<Column> usable = left.stream()
                .filter(column -> column.isNumeric()
                        || (column.kind() == Column.Kind.TEXT
                                && (settings.takes(SampleType.SYMBOL) || settings.onlyPairs())))
                .toList();
        List<Column> headed = left.stream()
                .filter(column -> Words.folded(column.name()).equals("value"))
                .toList();
        if (headed.size() == 1 && (settings.measurements || usable.isEmpty())) {
            return headed;
        }
        List<Column> chosen = usable.isEmpty() ? left : usable;
        boolean oneList = chosen.stream().map(LongLayout::listName).distinct().count() == 1
                && !listName(chosen.get(0)).isEmpty();
        boolean onePair = chosen.size() == 2 && settings.onlyPairs() && context.settings().target == null;
        if (chosen.size() != 1 && !oneList && !onePair) {
            throw messages.error(
                    chosen.isEmpty()
                            ? "no column is left for the values. Name it with setting `valueColumn`, or check setting `separator`."
                            : "several columns could hold the values: "
                                    + FileMessages.list(
                                            chosen.stream().map(Column::name).toList())
                                    + ". Name one with setting `valueColumn`"
                                    + (settings.takes(SampleType.VECTOR) ? ", or X,Y,Z for a vector." : "."));
        }
        if (chosen.size() < left.size()) {
            messages.leftOut(FileMessages.count(left.size() - chosen.size(), "other column"));
        }
        return chosen;
    }

    private List<SampleExtractor.Side> sides(List<Column> values, @Nullable Column target) {
        if (target != null) {
            return extractor.pair(values, List.of(target));
        }
        if (!settings.onlyPairs()) {
            return List.of(
                    values.size() > 1
                            ? extractor.vector(values)
                            : extractor.side(extractor.commonType(values), values));
        }
        if (values.size() != 2) {
            throw messages.error(
                    "the functional takes pairs. Give setting `valueColumn` X,Y, or name the other side with setting `target`.");
        }
        return extractor.pair(values.subList(0, 1), values.subList(1, 2));
    }
}
