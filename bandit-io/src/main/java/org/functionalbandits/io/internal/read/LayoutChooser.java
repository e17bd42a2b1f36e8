package org.functionalbandits.io.internal.read;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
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

/**
 * The one step that decides what a table is. The settings decide where they can; else the roles of the columns do, where
 * a careful person would be sure. Where not, it stops and lists the {@link Readings}.
 */
final class LayoutChooser {
    /** So many different labels, and twice as many as there are columns, are those of trials: people compare fewer options. */
    private static final int MANY_LABELS = 20;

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
            return RowsLayout.read(table, armColumn(), picksColumns ? table.columns() : trialColumns(), context);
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
        if (!labels.isEmpty() && !referenceIsColumn && !labelTrials(labels, numbers)) {
            boolean rows = labels.size() == 1 && ColumnNames.isArm(labels.get(0).name()) && areTrials(numbers);
            if (rows) {
                return RowsLayout.read(table, labels.get(0), trialColumns(), context);
            }
            throw askOfLabels(labels, numbers);
        }
        leaveOutSummaries();
        if (numbers().size() > 1 && settings.types.equals(Set.of(SampleType.NUMBER))) {
            new ArmColumnCheck(table, numbers(), context).check();
        }
        return wide(true);
    }

    /** Returns whether the texts plainly label the trials, so that the columns of numbers are the arms. */
    private boolean labelTrials(List<Column> labels, List<Column> numbers) {
        List<String> headers = Column.names(numbers);
        if (areTrials(numbers)
                || headers.stream().allMatch(Labels::isSummary)
                || labels.stream().anyMatch(label -> ColumnNames.isArm(label.name()))
                || !new ArmColumnCheck(table, numbers, context).byQuantity().isEmpty()) {
            return false;
        }
        return labels.stream().filter(Column::allDiffer).anyMatch(label -> {
            List<String> texts = IntStream.range(0, Math.min(table.rows(), MANY_LABELS))
                    .mapToObj(label::text)
                    .toList();
            boolean numbered = texts.size() > 1
                    && ColumnNames.shareStem(texts)
                    && !ColumnNames.areOptions(texts)
                    && texts.stream().allMatch(text -> text.matches("(?is)(?!v\\d).*\\d.*"));
            return ColumnNames.isTrial(label.name())
                    || numbered
                    || texts.stream().allMatch(ColumnNames::isOneTrial)
                    || ColumnNames.areOptions(headers)
                    || !those(ColumnRole.DATES).isEmpty()
                    || (table.rows() >= Math.max(MANY_LABELS, 2 * numbers.size())
                            && !Words.folded(label.name()).equals("name"));
        });
    }

    /** Returns whether most of these columns are numbered trials, such as folds. */
    private static boolean areTrials(List<Column> columns) {
        long trials =
                Column.names(columns).stream().filter(ColumnNames::isOneTrial).count();
        return trials > 1 && 2 * trials >= columns.size();
    }

    /** Returns the columns that hold a row's samples, without a mean or a rank that stands beside numbered trials. */
    private List<Column> trialColumns() {
        leaveOutSummaries();
        List<Column> numbers = numbers();
        List<Column> trials = numbers.stream()
                .filter(column -> !areTrials(numbers) || ColumnNames.isOneTrial(column.name()))
                .toList();
        leaveOut(numbers.stream().filter(column -> !trials.contains(column)).toList(), "no trial");
        leaveOutRoles();
        return trials;
    }

    private InputException askOfLabels(List<Column> labels, List<Column> numbers) {
        Readings readings = new Readings(context);
        Column label = labels.stream()
                .filter(column -> ColumnNames.isArm(column.name()))
                .findFirst()
                .orElse(labels.get(0));
        Map<Set<String>, List<Column>> quantities = new ArmColumnCheck(table, numbers, context).byQuantity();
        offerValues(readings, label, numbers, quantities.isEmpty() && (label.allDiffer() || areTrials(numbers)));
        return readings.add("Each column of numbers is an arm", "layout", "wide")
                .ask("column " + label.quoted() + " holds words, such as " + FileMessages.quote(label.text(0))
                        + (quantities.isEmpty()
                                ? ", which may name the arms or only label the rows."
                                : ", and the others seem to measure different things, such as "
                                        + ArmColumnCheck.examples(quantities) + "."));
    }

    /** Offers each way in which these columns can be the samples of the arms that one column names. */
    private void offerValues(Readings readings, @Nullable Column arm, List<Column> values, boolean rows) {
        List<String> naming = arm == null || settings.armColumn != null ? List.of() : List.of("armColumn", arm.name());
        BiConsumer<String, List<String>> offer = (meaning, more) -> readings.add(
                meaning, Stream.concat(naming.stream(), more.stream()).toArray(String[]::new));
        String by = arm == null ? "" : "Each " + (arm.name().isEmpty() ? "label" : arm.quoted()) + " is an arm, and ";
        for (Column trials : values.stream()
                .filter(column -> ColumnNames.isNumberOfTrials(column.name()))
                .toList()) {
            values.stream()
                    .filter(count -> settings.outOf == null && ColumnValues.isOutOf(table, count, trials))
                    .forEach(count -> offer.accept(
                            by + count.quoted() + " counts its successes out of " + trials.quoted(),
                            List.of("valueColumn", count.name(), "outOf", trials.name())));
        }
        if (rows && arm != null && settings.layout == null && !settings.namesValues()) {
            offer.accept(by + "its row holds its samples", List.of("layout", "rows"));
        }
        values.stream()
                .sorted(Comparator.comparing(
                        column -> !ColumnNames.words(column.name()).contains("close")))
                .limit(rows ? 1 : values.size())
                .forEach(value ->
                        offer.accept(by + value.quoted() + " holds the samples", List.of("valueColumn", value.name())));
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
        Readings readings = new Readings(context);
        candidates.stream()
                .sorted(Comparator.comparing(column -> !ColumnNames.isArm(column.name())))
                .forEach(column -> readings.add(column.quoted() + " names the arms", "armColumn", column.name()));
        throw readings.add("All rows are of one arm", "exclude", String.join(",", Column.names(candidates)))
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
                Readings readings = new Readings(context);
                table.groups(kind)
                        .rows()
                        .keySet()
                        .forEach(text -> readings.add(
                                "Only the rows of " + FileMessages.quote(text), "where", kind.name() + "=" + text));
                throw readings.add("All rows, as they stand", "exclude", kind.name())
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
        Readings readings = new Readings(context);
        offerValues(readings, arm, usable, areTrials(usable));
        if (settings.takes(SampleType.VECTOR)) {
            readings.add("Together they make a vector", "valueColumn", String.join(",", Column.names(usable)));
        }
        throw readings.ask("several columns could hold the values: " + FileMessages.list(Column.names(usable)) + ".");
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
