package org.functionalbandits.cli.internal.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.functionalbandits.api.InputException;
import org.functionalbandits.api.SampleType;
import org.functionalbandits.cli.internal.read.cells.Labels;
import org.functionalbandits.cli.internal.read.cells.Words;
import org.functionalbandits.cli.internal.read.table.Column;
import org.functionalbandits.cli.internal.read.table.Condition;
import org.functionalbandits.cli.internal.read.table.Names;
import org.functionalbandits.cli.internal.read.table.Table;
import org.functionalbandits.cli.internal.read.text.Notes;
import org.jspecify.annotations.Nullable;

/** Decides whether a table is wide, long or counts. The first rule that fits decides. */
final class Layouts {
    private static final String LONG_ONLY =
            "The file of 'bandit next' must be long: a row for each measurement, under 'arm,value'.";

    private final Table table;
    private final Roles roles;
    private final Request request;
    private final ReadOptions options;
    private final Notes notes;
    private final List<String> names;
    /** The columns that may be arms, names of arms or values. */
    private final List<Column> free = new ArrayList<>();

    private Layouts(Table table, Roles roles, Request request) {
        this.table = table;
        this.roles = roles;
        this.request = request;
        this.options = request.options();
        this.notes = request.notes();
        this.names = table.columns().stream().map(Column::name).toList();
    }

    static Reading read(Table table, Roles roles, Request request) {
        return table.rows() == 0 ? Reading.NOTHING : new Layouts(table, roles, request).decide();
    }

    private Reading decide() {
        Wanted wanted = request.wanted();
        if (options.target != null && wanted.types().stream().noneMatch(SampleType::isPair)) {
            throw new InputException("--target makes pairs, which this functional does not take."
                    + " Add --by mutual-information, or remove --target.");
        }
        boolean isLong =
                roles.arm() != null || roles.value() != null || options.counts != null || wanted.measurements();
        if (!isLong && request.selection().picksAny(names)) {
            request.selection().excludedColumns(names);
            return wide(table.columns());
        }
        if (wanted.measurements() && hasColumnPerArm()) {
            throw notes.error("it has a column for each arm. " + LONG_ONLY);
        }
        findFreeColumns();
        if (wanted.takes(SampleType.NUMBER)
                && !wanted.takes(SampleType.SYMBOL)
                && roles.value() == null
                && options.counts == null) {
            refuseQuantities();
        }
        if (!isLong && options.target != null) {
            return wide(free);
        }
        Column arm = roles.arm() == null ? headedArm() : table.column(roles.arm());
        if (isLong || arm != null) {
            arm = arm == null ? soleNames() : arm;
            return options.counts == null ? asLong(arm) : CountsLayout.read(table, arm, options.counts, request);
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
        return texts.distinct().filter(request.wanted().arms()::contains).count();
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
        Set<Integer> excluded = request.selection().excludedColumns(names);
        List<Column> fixed = request.conditions().stream()
                .filter(Condition::fixesColumn)
                .map(condition -> table.column(condition.column()))
                .toList();
        boolean first = true;
        for (Column column : table.columns()) {
            if (column.name().isEmpty() && column.kind() == Column.Kind.EMPTY) {
                continue;
            }
            String reason = excluded.contains(column.position()) ? "--exclude" : reasonToLeaveOut(column, first);
            first = false;
            if (reason == null && column.isRead() && !fixed.contains(column)) {
                free.add(column);
            } else if (reason != null && !hasRole(column)) {
                notes.leftOut("column " + (column.name().isEmpty() ? column.position() + 1 : Notes.quote(column.name()))
                        + " (" + reason + ")");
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
            notes.warn("Columns that have values but no name were left out. Name those that are arms.");
            return "no name";
        }
        return null;
    }

    private boolean hasRole(Column column) {
        return Stream.of(roles.arm(), roles.value(), options.target, "arm")
                .anyMatch(name -> name != null && Words.folded(name).equals(Words.folded(column.name())));
    }

    private @Nullable Column headedArm() {
        return new Names(names).matches("arm").isEmpty() ? null : table.column("arm");
    }

    /** Returns the column of names of a table that is known to be long. */
    private Column soleNames() {
        Set<String> known = Set.copyOf(request.wanted().arms());
        List<Column> candidates = new ArrayList<>(known.isEmpty() ? free : table.columns());
        if (roles.value() != null) {
            candidates.removeAll(LongLayout.named(table, roles.value()));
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
        if (request.wanted().measurements()
                && (likely.size() > 1 || table.columns().size() == 2)) {
            return likely.isEmpty() ? table.columns().get(0) : likely.get(0);
        }
        if (likely.size() != 1) {
            throw notes.error("it is not clear which column names the arms. Give --arm-column, one of "
                    + Notes.list(names) + "." + (request.wanted().measurements() ? " " + LONG_ONLY : ""));
        }
        return likely.get(0);
    }

    private Reading byContent() {
        Wanted wanted = request.wanted();
        List<Column> numeric = free.stream().filter(Column::isNumeric).toList();
        List<Column> text = new ArrayList<>(those(free, Column.Kind.TEXT));
        boolean referenceIsColumn = wanted.reference()
                .filter(name -> !new Names(names).matches(name).isEmpty())
                .isPresent();
        boolean ofNumbers = !wanted.takes(SampleType.SYMBOL)
                || (wanted.takes(SampleType.NUMBER)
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
            notes.warn("Each of the two columns was read as an arm. If one names the arms, give --arm-column "
                    + Notes.quote(text.get(0).name()) + ".");
        } else if (numeric.size() == 2 && those(numeric, Column.Kind.BOOLEANS).size() == 1) {
            notes.warn("Each of the two columns was read as an arm. If one names the arms, give --arm-column.");
        }
        return wide(free);
    }

    private void setTextAside(List<Column> text, List<Column> numeric) {
        Column first = text.get(0);
        String words =
                "column " + Notes.quote(first.name()) + " holds words, such as " + Notes.quote(first.exampleWord());
        if (numeric.isEmpty()) {
            throw notes.error(words + ", and no column holds the numbers that the functional needs."
                    + " Check --separator and --header, or rank symbols with --by entropy.");
        }
        if (numeric.size() == 1 || (text.size() == 1 && !first.allDiffer())) {
            throw notes.error(words + ". If it names the arms, give --arm-column " + Notes.quote(first.name())
                    + " and --value-column; if the columns of numbers are the arms, give --columns or --exclude.");
        }
        if (text.size() > 1) {
            notes.warn("The columns of numbers were read as the arms. If one of "
                    + Notes.list(text.stream().map(Column::name).toList())
                    + " names the arms, give --arm-column and --value-column.");
        }
        leaveOut(text, "text");
    }

    private void leaveOut(List<Column> columns, String reason) {
        if (!columns.isEmpty()) {
            free.removeAll(Set.copyOf(columns));
            notes.leftOut((columns.size() == 1 ? "column " : "columns ")
                    + Notes.list(columns.stream().map(Column::name).toList()) + " (" + reason + ")");
        }
    }

    private Reading wide(List<Column> columns) {
        return WideLayout.read(table, columns, request);
    }

    private Reading asLong(Column arm) {
        List<Column> values =
                new ArrayList<>(request.wanted().measurements() && free.size() < 2 ? table.columns() : free);
        values.remove(arm);
        return new LongLayout(table, roles, request).read(arm, values);
    }

    private static List<Column> those(List<Column> columns, Column.Kind kind) {
        return columns.stream().filter(column -> column.kind() == kind).toList();
    }
}
