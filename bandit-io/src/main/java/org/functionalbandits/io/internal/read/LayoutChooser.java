package org.functionalbandits.io.internal.read;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.functionalbandits.api.SampleType;
import org.functionalbandits.io.internal.read.cells.Labels;
import org.functionalbandits.io.internal.read.table.Column;
import org.functionalbandits.io.internal.read.table.DataTable;
import org.functionalbandits.io.internal.read.table.NameIndex;
import org.functionalbandits.io.internal.read.table.RowFilter;
import org.functionalbandits.io.internal.read.text.FileMessages;
import org.jspecify.annotations.Nullable;

/**
 * The one step that decides what a table is. The settings decide where they can; else the roles of the columns do, where
 * a careful person would be sure. Where not, it stops with a {@link LayoutQuestion}.
 */
final class LayoutChooser {

    private final DataTable table;
    private final ReadContext context;
    private final ReadSettings settings;
    private final FileMessages messages;
    private final List<String> names;

    /** The role of each column that no setting has named or excluded, from left to right. */
    private final Map<Column, ColumnRole> roles = new LinkedHashMap<>();

    private LayoutChooser(DataTable table, ReadContext context) {
        this.table = table;
        this.context = context;
        this.settings = context.settings();
        this.messages = context.messages();
        this.names = Column.names(table.columns());
    }

    static ParsedArms read(DataTable table, ReadContext context) {
        return table.rows() == 0 ? ParsedArms.NOTHING : new LayoutChooser(table, context).decide();
    }

    private ParsedArms decide() {
        ReadSettings.Layout layout = settings.layout();
        boolean picksColumns = context.armFilter().picksAny(names);
        if (layout == ReadSettings.Layout.ROWS
                || (layout == null && picksColumns && settings.armColumn != null && !settings.namesValues())) {
            findRoles();
            return rows(armColumn());
        }
        if (layout == ReadSettings.Layout.LONG || settings.armColumn != null || settings.namesValues()) {
            findRoles();
            return settings.measurements ? measurements() : asLong(armColumn());
        }
        if (picksColumns) {
            context.armFilter().excludedColumns(names);
            return WideLayout.read(table, table.columns(), List.of(), context);
        }
        findRoles();
        if (layout == ReadSettings.Layout.WIDE || settings.target != null) {
            return wide(!settings.takesSymbols());
        }
        return headed("arm") != null ? asLong(headed("arm")) : byContent();
    }

    private void findRoles() {
        Set<Integer> excluded = context.armFilter().excludedColumns(names);
        Set<Column> named = NamedColumns.in(table, settings);
        for (RowFilter condition : context.conditions()) {
            if (condition.fixesColumn()) {
                named.add(table.column(condition.column()));
            }
        }
        for (Column column : table.columns()) {
            if (excluded.contains(column.position())) {
                leaveOut(List.of(column), "setting `exclude`");
            } else if (column.isRead()
                    && !named.contains(column)
                    && !(column.name().isEmpty() && column.kind() == Column.Kind.EMPTY)) {
                roles.put(column, ColumnRole.of(table, column, settings));
            }
        }
    }

    private List<Column> those(ColumnRole role) {
        return roles.keySet().stream()
                .filter(column -> roles.get(column) == role)
                .toList();
    }

    private List<Column> numbers() {
        return those(ColumnRole.MEASUREMENTS).stream()
                .filter(column -> column.kind() != Column.Kind.EMPTY)
                .toList();
    }

    /** A text that is the same throughout tells nothing, unless it is all that could name an arm. */
    private List<Column> labels() {
        List<Column> labels = those(ColumnRole.LABELS);
        List<Column> varying =
                labels.stream().filter(column -> !column.isConstant()).toList();
        return varying.isEmpty()
                        && labels.size() == 1
                        && numbers().size() <= 1
                        && !ColumnNames.isKindOfValue(labels.get(0).name())
                ? labels
                : varying;
    }

    private @Nullable Column headed(String name) {
        return new NameIndex(names).matches(name).isEmpty() ? null : table.column(name);
    }

    private ParsedArms byContent() {
        List<Column> numbers = numbers();
        List<Column> labels = labels();
        boolean referenceIsColumn = settings.reference != null && headed(settings.reference) != null;
        boolean ofNumbers = !settings.takes(SampleType.SYMBOL)
                || (settings.takes(SampleType.NUMBER)
                        && numbers.size() > 1
                        && labels.size() == 1
                        && labels.get(0).allDiffer());
        if (numbers.size() == 1 && !referenceIsColumn && (ofNumbers || labels.size() == 1)) {
            Column arm = armColumn();
            if (arm != null
                    && ColumnNames.areOptions(List.of(arm.name(), numbers.get(0).name()))) {
                table.refuseQuantity(arm);
            }
            return arm == null ? wide(true) : asLong(arm);
        }
        if (!ofNumbers) {
            if (labels.size() == 2 && numbers.isEmpty()) {
                messages.warn(
                        "Each of the two columns was read as an arm. If one names the arms, give setting `armColumn` "
                                + labels.get(0).quoted() + ".");
            }
            return wide(false);
        }
        if (numbers.isEmpty() && !labels.isEmpty()) {
            Column last = labels.get(labels.size() - 1);
            table.refuseQuantity(last);
            throw messages.error(
                    "column " + last.quoted() + " holds words, such as " + FileMessages.quote(last.exampleWord())
                            + ", and no column holds the numbers that the functional needs."
                            + " Check setting `separator` and setting `header`, or rank symbols with setting `by` entropy.");
        }
        if (labels.isEmpty() && settings.types.equals(Set.of(SampleType.NUMBER))) {
            refuseCodes(numbers);
        }
        LabelCheck check = new LabelCheck(table, numbers, context);
        if (!labels.isEmpty()
                && !referenceIsColumn
                && !check.labelTrials(labels, !those(ColumnRole.DATES).isEmpty())) {
            if (labels.size() == 1
                    && ColumnNames.isArm(labels.get(0).name())
                    && !check.trials().isEmpty()) {
                return rows(labels.get(0));
            }
            throw check.ask(labels);
        }
        leaveOutSummaries();
        if (numbers().size() > 1 && settings.types.equals(Set.of(SampleType.NUMBER))) {
            new ArmColumnCheck(table, numbers(), context).check();
        }
        return wide(true);
    }

    /** Ids or numbers may name the arms too: beside numbered trials, or under a header such as "variant". */
    private void refuseCodes(List<Column> numbers) {
        List<Column> trials = new LabelCheck(table, numbers, context).trials();
        List<Column> codes = Stream.concat(
                        those(ColumnRole.IDS).stream()
                                .filter(id -> !trials.isEmpty() && !id.name().isEmpty()),
                        numbers.stream()
                                .filter(column -> trials.isEmpty()
                                        ? numbers.size() > 2
                                                && ColumnNames.isArm(column.name())
                                                && ColumnValues.areWhole(table, column)
                                                && ColumnNames.standsApart(column.name(), names)
                                                && !ColumnNames.areOptions(Column.names(numbers))
                                        : column.equals(numbers.get(0)) && !trials.contains(column)))
                .toList();
        if (!codes.isEmpty()) {
            throw new LabelCheck(
                            table,
                            numbers.stream()
                                    .filter(column -> !codes.contains(column))
                                    .toList(),
                            context)
                    .ask(codes);
        }
    }

    /** A row's samples are in the columns that the user picked; else in all of numbers, or only in the numbered trials among them. */
    private ParsedArms rows(@Nullable Column arm) {
        if (context.armFilter().picksAny(names)) {
            return RowsLayout.read(table, arm, table.columns(), context);
        }
        roles.remove(arm);
        leaveOutSummaries();
        List<Column> trials = new LabelCheck(table, numbers(), context).trials();
        leaveOut(
                numbers().stream()
                        .filter(column -> !trials.isEmpty() && !trials.contains(column))
                        .toList(),
                "no trial");
        leaveOutRoles();
        return RowsLayout.read(table, arm, trials.isEmpty() ? numbers() : trials, context);
    }

    /** Returns the column that names the arms, or null if the table is all of one arm. */
    private @Nullable Column armColumn() {
        if (settings.armColumn != null || headed("arm") != null) {
            return table.column(Objects.requireNonNullElse(settings.armColumn, "arm"));
        }
        List<Column> candidates = labels();
        if (candidates.isEmpty()
                && (settings.counts != null
                        || settings.outOf != null
                        || settings.layout() == ReadSettings.Layout.ROWS)) {
            candidates = those(ColumnRole.IDS);
        }
        List<Column> likely = candidates.stream()
                .filter(column -> !ColumnNames.isTrial(column.name()))
                .toList();
        if (likely.size() == 1 || candidates.size() == 1) {
            return likely.isEmpty() ? candidates.get(0) : likely.get(0);
        }
        if (candidates.isEmpty()) {
            candidates = roles.keySet().stream()
                    .filter(column -> column.isNumeric() && roles.get(column) != ColumnRole.DATES)
                    .filter(column -> roles.get(column) == ColumnRole.IDS
                            ? settings.several == null
                            : settings.namesValues() || numbers().size() > 1)
                    .filter(column -> ColumnNames.isArm(column.name())
                            || (ColumnValues.hasFewValues(table, column) && ColumnValues.distinct(table, column) > 1))
                    .toList();
            likely = candidates.stream()
                    .filter(column -> ColumnNames.isArm(column.name()))
                    .toList();
            if (likely.size() == 1 || candidates.isEmpty()) {
                return likely.isEmpty() ? null : likely.get(0);
            }
        }
        LayoutQuestion question = new LayoutQuestion(context);
        candidates.stream()
                .sorted(Comparator.comparing(column -> !ColumnNames.isArm(column.name())))
                .forEach(column -> question.add(column.quoted() + " names the arms", "armColumn", column.name()));
        throw question.add("All rows are of one arm", "exclude", String.join(",", Column.names(candidates)))
                .ask("it is not clear which column names the arms.");
    }

    private ParsedArms measurements() {
        MeasurementsCheck.refuseWide(table, context);
        Column arm = settings.armColumn != null || headed("arm") != null
                ? armColumn()
                : MeasurementsCheck.armColumn(table, labels(), context);
        // A session's first rows are too few to tell ids from values.
        if (table.columns().size() == 2) {
            roles.replaceAll(
                    (column, role) -> column.kind() == Column.Kind.TEXT ? ColumnRole.LABELS : ColumnRole.MEASUREMENTS);
        }
        return asLong(arm);
    }

    private ParsedArms asLong(@Nullable Column arm) {
        roles.remove(arm);
        refuseMixedRows();
        if (settings.counts != null) {
            return CountsLayout.ofCounts(table, arm, settings.counts, context);
        }
        List<Column> values =
                settings.valueColumn != null ? NamedColumns.values(table, settings.valueColumn) : valueColumns(arm);
        values.forEach(roles::remove);
        if (settings.outOf != null) {
            return CountsLayout.outOf(table, arm, values.get(0), table.column(settings.outOf), context);
        }
        ParsedArms arms = LongLayout.read(table, arm, values, List.copyOf(roles.keySet()), context);
        roles.keySet()
                .removeIf(column ->
                        settings.valueColumn != null || arms.layout().endsWith("paired by " + column.quoted()));
        leaveOutRoles();
        return arms;
    }

    /** Rows of several metrics, or in several units, must not be pooled. */
    private void refuseMixedRows() {
        for (Column kind : those(ColumnRole.LABELS)) {
            if (!kind.isConstant() && (ColumnNames.isKindOfValue(kind.name()) || kind.holdsUnitsOfTime())) {
                LayoutQuestion question = new LayoutQuestion(context);
                table.groups(kind)
                        .rows()
                        .keySet()
                        .forEach(text -> question.add(
                                "Only the rows of " + FileMessages.quote(text), "where", kind.name() + "=" + text));
                throw question.add("All rows, as they stand", "exclude", kind.name())
                        .ask("column " + kind.quoted()
                                + " says that the rows are of different metrics or in different units.");
            }
        }
    }

    private List<Column> valueColumns(@Nullable Column arm) {
        List<Column> usable = settings.takesSymbols()
                ? roles.keySet().stream()
                        .filter(column -> roles.get(column) == ColumnRole.LABELS
                                || numbers().contains(column))
                        .toList()
                : numbers();
        Column headed = headed("value");
        if (headed != null && !headed.equals(arm) && (settings.measurements || usable.isEmpty())) {
            return List.of(headed);
        }
        if (usable.isEmpty() && settings.furtherMetrics.size() == 1) {
            return List.of(table.column(settings.furtherMetrics.get(0)));
        }
        // With no numbers, the last column is read so that its fault is named. Values tend to stand on the right.
        List<Column> left = List.copyOf(roles.keySet());
        if (usable.isEmpty() && !left.isEmpty()) {
            return List.of(left.get(left.size() - 1));
        }
        if (usable.isEmpty()) {
            throw messages.error(
                    "no column is left for the values. Name it with setting `valueColumn`, or check setting `separator`.");
        }
        if (usable.size() == 1
                || NamedColumns.isOneList(usable)
                || (usable.size() == 2 && settings.onlyPairs() && settings.target == null)) {
            return usable;
        }
        LayoutQuestion question = new LayoutQuestion(context);
        new LabelCheck(table, usable, context).offerValues(question, arm, false);
        if (settings.takes(SampleType.VECTOR)) {
            question.add("Together they make a vector", "valueColumn", String.join(",", Column.names(usable)));
        }
        throw question.ask("several columns could hold the values: " + FileMessages.list(Column.names(usable)) + ".");
    }

    private ParsedArms wide(boolean ofNumbers) {
        List<Column> arms = roles.keySet().stream()
                .filter(column -> roles.get(column) == ColumnRole.MEASUREMENTS
                        || (!ofNumbers && roles.get(column) == ColumnRole.LABELS))
                .toList();
        arms.forEach(roles::remove);
        leaveOutRoles();
        return WideLayout.read(table, arms, List.copyOf(roles.keySet()), context);
    }

    /** Leaves out a column such as "Total" if it is the sum or the mean of the others, with the statistics beside it. */
    private void leaveOutSummaries() {
        Map<Boolean, List<Column>> named =
                numbers().stream().collect(Collectors.partitioningBy(column -> Labels.isSummary(column.name())));
        List<Column> summaries = named.getOrDefault(true, List.of());
        List<Column> others = named.getOrDefault(false, List.of());
        if (others.size() > 1
                && summaries.stream().anyMatch(column -> ColumnValues.summarizes(table, column, others, true))) {
            summaries.forEach(roles::remove);
            leaveOut(summaries, "a summary of the others");
        }
    }

    private void leaveOutRoles() {
        for (ColumnRole role : ColumnRole.values()) {
            leaveOut(role == ColumnRole.MEASUREMENTS ? List.of() : those(role), role.description());
        }
        if (!those(ColumnRole.UNNAMED).isEmpty()) {
            messages.warn("Columns that have values but no name were left out. Name those that are arms.");
        }
    }

    private void leaveOut(List<Column> columns, String reason) {
        if (!columns.isEmpty()) {
            messages.leftOut((columns.size() == 1 ? "column " : "columns ")
                    + FileMessages.few(columns.stream().map(Column::quoted).toList()) + " (" + reason + ")");
        }
    }
}
