package org.functionalbandits.io.internal.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.functionalbandits.api.InputException;
import org.functionalbandits.api.SampleType;
import org.functionalbandits.io.internal.read.cells.Labels;
import org.functionalbandits.io.internal.read.cells.Words;
import org.functionalbandits.io.internal.read.table.Column;
import org.functionalbandits.io.internal.read.table.DataTable;
import org.functionalbandits.io.internal.read.table.NameIndex;
import org.functionalbandits.io.internal.read.table.RowFilter;
import org.functionalbandits.io.internal.read.text.FileMessages;
import org.jspecify.annotations.Nullable;

/** Decides whether a table is wide, long or counts. The first rule that fits decides. */
final class LayoutChooser {
    private static final String LONG_ONLY =
            "The file of 'bandit next' must be long: a row for each measurement, under 'arm,value'.";

    private final DataTable table;
    private final NamedColumns namedColumns;
    private final ReadContext context;
    private final ReadSettings settings;
    private final FileMessages messages;
    private final List<String> names;
    /** The columns that may be arms, names of arms or values. */
    private final List<Column> free = new ArrayList<>();

    private LayoutChooser(DataTable table, NamedColumns namedColumns, ReadContext context) {
        this.table = table;
        this.namedColumns = namedColumns;
        this.context = context;
        this.settings = context.settings();
        this.messages = context.messages();
        this.names = table.columns().stream().map(Column::name).toList();
    }

    static ParsedArms read(DataTable table, NamedColumns namedColumns, ReadContext context) {
        return table.rows() == 0 ? ParsedArms.NOTHING : new LayoutChooser(table, namedColumns, context).decide();
    }

    private ParsedArms decide() {

        if (settings.target != null && settings.types.stream().noneMatch(SampleType::isPair)) {
            throw new InputException("Setting `target` makes pairs, which this functional does not take."
                    + " Add setting `by` mutual-information, or remove setting `target`.");
        }
        boolean isLong = namedColumns.arm() != null
                || namedColumns.value() != null
                || settings.counts != null
                || settings.measurements;
        if (!isLong && context.armFilter().picksAny(names)) {
            context.armFilter().excludedColumns(names);
            return wide(table.columns());
        }
        if (settings.measurements && hasColumnPerArm()) {
            throw messages.error("it has a column for each arm. " + LONG_ONLY);
        }
        findFreeColumns();
        if (settings.takes(SampleType.NUMBER)
                && !settings.takes(SampleType.SYMBOL)
                && namedColumns.value() == null
                && settings.counts == null) {
            refuseQuantities();
        }
        if (!isLong && settings.target != null) {
            return wide(free);
        }
        Column arm = namedColumns.arm() == null ? headedArm() : table.column(namedColumns.arm());
        if (isLong || arm != null) {
            arm = arm == null ? soleNames() : arm;
            return settings.counts == null ? asLong(arm) : CountsLayout.read(table, arm, settings.counts, context);
        }
        return byContent();
    }

    /** The arms' names head the columns, or stand in a first row that was taken for data, and are not in the next. */
    private boolean hasColumnPerArm() {
        if (knownArms(names.stream()) > 1) {
            return knownArms(cells(0)) == 0;
        }
        return table.rows() > 1 && knownArms(cells(0)) > 1 && knownArms(cells(1)) == 0;
    }

    private Stream<String> cells(int row) {
        return table.columns().stream().map(column -> column.text(row));
    }

    private long knownArms(Stream<String> texts) {
        return texts.distinct().filter(context.settings().arms::contains).count();
    }

    /** Where no column holds numbers, units or durations are the likely cause. Values tend to stand on the right. */
    private void refuseQuantities() {
        if (free.stream().allMatch(column -> column.kind() == Column.Kind.TEXT)) {
            // Durations pass for times of day, and so are not among the free columns.
            List<Column> suspects = free.size() > 1 ? free : table.columns();
            for (int at = suspects.size() - 1; at >= 0; at--) {
                if (!hasRole(suspects.get(at))) {
                    table.refuseQuantity(suspects.get(at));
                }
            }
        }
    }

    private void findFreeColumns() {
        Set<Integer> excluded = context.armFilter().excludedColumns(names);
        List<Column> fixed = context.conditions().stream()
                .filter(RowFilter::fixesColumn)
                .map(condition -> table.column(condition.column()))
                .toList();
        boolean first = true;
        for (Column column : table.columns()) {
            if (column.name().isEmpty() && column.kind() == Column.Kind.EMPTY) {
                continue;
            }
            String reason =
                    excluded.contains(column.position()) ? "setting `exclude`" : reasonToLeaveOut(column, first);
            first = false;
            if (reason == null && column.isRead() && !fixed.contains(column)) {
                free.add(column);
            } else if (reason != null && !hasRole(column)) {
                messages.leftOut("column "
                        + (column.name().isEmpty() ? column.position() + 1 : FileMessages.quote(column.name())) + " ("
                        + reason + ")");
            }
        }
    }

    private @Nullable String reasonToLeaveOut(Column column, boolean first) {
        if (DateColumns.holdsDates(table, column)) {
            return "dates";
        }
        if (first && Labels.isIndex(column.name())) {
            return "an index";
        }
        if (column.name().isEmpty()) {
            messages.warn("Columns that have values but no name were left out. Name those that are arms.");
            return "no name";
        }
        return null;
    }

    private boolean hasRole(Column column) {
        return Stream.of(namedColumns.arm(), namedColumns.value(), settings.target, "arm")
                .anyMatch(name -> name != null && Words.folded(name).equals(Words.folded(column.name())));
    }

    private @Nullable Column headedArm() {
        return new NameIndex(names).matches("arm").isEmpty() ? null : table.column("arm");
    }

    /** Returns the column of names of a table that is known to be long. */
    private Column soleNames() {
        Set<String> known = Set.copyOf(context.settings().arms);
        List<Column> candidates = new ArrayList<>(known.isEmpty() ? free : table.columns());
        if (namedColumns.value() != null) {
            candidates.removeAll(LongLayout.named(table, namedColumns.value()));
        }
        List<Column> likely = known.isEmpty()
                ? those(candidates, Column.Kind.TEXT)
                : candidates.stream()
                        .filter(column ->
                                IntStream.range(0, table.rows()).allMatch(row -> known.contains(column.text(row))))
                        .toList();
        if (likely.isEmpty() && !known.isEmpty()) {
            likely = those(free, Column.Kind.TEXT);
        }
        if (context.settings().measurements
                && (likely.size() > 1 || table.columns().size() == 2)) {
            return likely.isEmpty() ? table.columns().get(0) : likely.get(0);
        }
        if (likely.size() != 1) {
            throw messages.error("it is not clear which column names the arms. Give setting `armColumn`, one of "
                    + FileMessages.list(names) + "." + (context.settings().measurements ? " " + LONG_ONLY : ""));
        }
        return likely.get(0);
    }

    private ParsedArms byContent() {

        List<Column> numeric = free.stream().filter(Column::isNumeric).toList();
        List<Column> text = new ArrayList<>(those(free, Column.Kind.TEXT));
        boolean referenceIsColumn = settings.reference()
                .filter(name -> !new NameIndex(names).matches(name).isEmpty())
                .isPresent();
        boolean ofNumbers = !settings.takes(SampleType.SYMBOL)
                || (settings.takes(SampleType.NUMBER)
                        && numeric.size() > 1
                        && text.size() == 1
                        && text.get(0).allDiffer());
        if (ofNumbers && text.stream().filter(column -> !column.isConstant()).count() + numeric.size() > 1) {
            leaveOut(text.stream().filter(Column::isConstant).toList(), "the same text throughout");
            text.removeIf(Column::isConstant);
        }
        if (text.size() == 1 && numeric.size() == 1 && !referenceIsColumn) {
            return asLong(text.get(0));
        }
        if (ofNumbers && !text.isEmpty()) {
            setTextAside(text, numeric);
        } else if (free.size() == 2 && numeric.size() != 2 && !text.isEmpty()) {
            messages.warn("Each of the two columns was read as an arm. If one names the arms, give setting `armColumn` "
                    + FileMessages.quote(text.get(0).name()) + ".");
        } else if (numeric.size() == 2 && those(numeric, Column.Kind.BOOLEANS).size() == 1) {
            messages.warn(
                    "Each of the two columns was read as an arm. If one names the arms, give setting `armColumn`.");
        }
        return wide(free);
    }

    private void setTextAside(List<Column> text, List<Column> numeric) {
        Column first = text.get(0);
        String words = "column " + FileMessages.quote(first.name()) + " holds words, such as "
                + FileMessages.quote(first.exampleWord());
        if (numeric.isEmpty()) {
            throw messages.error(words + ", and no column holds the numbers that the functional needs."
                    + " Check setting `separator` and setting `header`, or rank symbols with setting `by` entropy.");
        }
        if (numeric.size() == 1 || (text.size() == 1 && !first.allDiffer())) {
            throw messages.error(
                    words + ". If it names the arms, give setting `armColumn` " + FileMessages.quote(first.name())
                            + " and setting `valueColumn`; if the columns of numbers are the arms, give setting `columns` or setting `exclude`.");
        }
        if (text.size() > 1) {
            messages.warn("The columns of numbers were read as the arms. If one of "
                    + FileMessages.list(text.stream().map(Column::name).toList())
                    + " names the arms, give setting `armColumn` and setting `valueColumn`.");
        }
        leaveOut(text, "text");
    }

    private void leaveOut(List<Column> columns, String reason) {
        if (!columns.isEmpty()) {
            free.removeAll(Set.copyOf(columns));
            messages.leftOut((columns.size() == 1 ? "column " : "columns ")
                    + FileMessages.list(columns.stream().map(Column::name).toList()) + " (" + reason + ")");
        }
    }

    private ParsedArms wide(List<Column> columns) {
        return WideLayout.read(table, columns, context);
    }

    private ParsedArms asLong(Column arm) {
        List<Column> values =
                new ArrayList<>(context.settings().measurements && free.size() < 2 ? table.columns() : free);
        values.remove(arm);
        return new LongLayout(table, namedColumns, context).read(arm, values);
    }

    private static List<Column> those(List<Column> columns, Column.Kind kind) {
        return columns.stream().filter(column -> column.kind() == kind).toList();
    }
}
