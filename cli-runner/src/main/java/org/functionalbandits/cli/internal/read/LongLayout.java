package org.functionalbandits.cli.internal.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.functionalbandits.api.SampleType;
import org.functionalbandits.api.Samples;
import org.functionalbandits.cli.internal.read.cells.Words;
import org.functionalbandits.cli.internal.read.table.Column;
import org.functionalbandits.cli.internal.read.table.Names;
import org.functionalbandits.cli.internal.read.table.Table;
import org.functionalbandits.cli.internal.read.text.Notes;
import org.jspecify.annotations.Nullable;

/** Reads a table that has a row for each sample, with a column that names its arm. */
final class LongLayout {
    private final Table table;
    private final Roles roles;
    private final Request request;
    private final Wanted wanted;
    private final Notes notes;
    private final Sampler sampler;

    LongLayout(Table table, Roles roles, Request request) {
        this.table = table;
        this.roles = roles;
        this.request = request;
        this.wanted = request.wanted();
        this.notes = request.notes();
        this.sampler = new Sampler(table, request);
    }

    /** Returns the columns that --value-column names. A JSON list's name stands for all of its items. */
    static List<Column> named(Table table, String flag) {
        Names names = new Names(table.columns().stream().map(Column::name).toList());
        List<Column> columns = new ArrayList<>();
        for (String name : names.split(flag)) {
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
    Reading read(Column arm, List<Column> left) {
        String targetName = request.options().target;
        Column target = targetName == null ? null : table.column(targetName);
        List<Column> values = roles.value() == null
                ? valueColumns(
                        left.stream().filter(column -> !column.equals(target)).toList())
                : named(table, roles.value());
        if (values.contains(arm)) {
            throw notes.error("column " + Notes.quote(arm.name())
                    + " cannot hold both the arms and the values. Change --arm-column or --value-column.");
        }
        List<Sampler.Side> sides = sides(values, target);
        IntPredicate failed = roles.jmeter() ? JmeterLog.failures(table, notes) : row -> false;
        List<DataArm> arms = new ArrayList<>();
        long used = 0;
        for (Map.Entry<String, int[]> group : groups(table, arm, request)) {
            int[] all = group.getValue();
            int[] rows =
                    roles.jmeter() ? Arrays.stream(all).filter(failed.negate()).toArray() : all;
            Samples samples = sampler.draw(sides, sampler.inOrder(rows)).samples();
            arms.add(new DataArm(group.getKey(), samples, Optional.empty(), all.length - rows.length));
            used += rows.length;
        }
        String layout = (roles.jmeter() ? "JMeter's log, " : "long, ")
                + Notes.list(values.stream().map(Column::name).toList()) + " by " + Notes.quote(arm.name());
        Reading reading = Reading.of(layout, sampler.report(used), arms);
        if (roles.jmeter()) {
            return JmeterLog.measuring(reading, values.get(0).name());
        }
        if (!wanted.measurements() && request.options().columns.isEmpty()) {
            Strays.ofArms(arms, notes);
        }
        Suspicions.ofValues(arms, table, request);
        return reading;
    }

    /** Returns the rows of each arm that the flags leave. */
    static List<Map.Entry<String, int[]>> groups(Table table, Column arm, Request request) {
        Table.Groups groups = table.groups(arm);
        if (groups.unnamed() > 0) {
            int row = IntStream.range(0, table.rows())
                    .filter(index -> arm.text(index).isEmpty())
                    .findFirst()
                    .orElse(-1);
            if (row >= 0 && 2L * groups.unnamed() >= table.rows()) {
                throw table.error(row, arm, "the cell is blank, like most in its column. Name the arm in every row.");
            }
            request.notes().leftOut(Notes.count(groups.unnamed(), "row") + " with no arm");
            if (row >= 0) {
                request.notes()
                        .warn("Rows that name no arm were left out, first "
                                + request.notes().place(table.line(row)) + ".");
            }
        }
        List<Map.Entry<String, int[]>> all = List.copyOf(groups.rows().entrySet());
        return request.selection().pick("arm", List.copyOf(groups.rows().keySet())).stream()
                .map(all::get)
                .toList();
    }

    private List<Column> valueColumns(List<Column> left) {
        List<Column> usable = left.stream()
                .filter(column -> column.isNumeric()
                        || (column.kind() == Column.Kind.TEXT
                                && (wanted.takes(SampleType.SYMBOL) || wanted.onlyPairs())))
                .toList();
        List<Column> headed = left.stream()
                .filter(column -> Words.folded(column.name()).equals("value"))
                .toList();
        if (headed.size() == 1 && (wanted.measurements() || usable.isEmpty())) {
            return headed;
        }
        List<Column> chosen = usable.isEmpty() ? left : usable;
        boolean oneList = chosen.stream().map(LongLayout::listName).distinct().count() == 1
                && !listName(chosen.get(0)).isEmpty();
        boolean onePair = chosen.size() == 2 && wanted.onlyPairs() && request.options().target == null;
        if (chosen.size() != 1 && !oneList && !onePair) {
            throw notes.error(
                    chosen.isEmpty()
                            ? "no column is left for the values. Name it with --value-column, or check --separator."
                            : "several columns could hold the values: "
                                    + Notes.list(
                                            chosen.stream().map(Column::name).toList())
                                    + ". Name one with --value-column"
                                    + (wanted.takes(SampleType.VECTOR) ? ", or X,Y,Z for a vector." : "."));
        }
        if (chosen.size() < left.size()) {
            notes.leftOut(Notes.count(left.size() - chosen.size(), "other column"));
        }
        return chosen;
    }

    private List<Sampler.Side> sides(List<Column> values, @Nullable Column target) {
        if (target != null) {
            return sampler.pair(values, List.of(target));
        }
        if (!wanted.onlyPairs()) {
            return List.of(
                    values.size() > 1 ? sampler.vector(values) : sampler.side(sampler.commonType(values), values));
        }
        if (values.size() != 2) {
            throw notes.error(
                    "the functional takes pairs. Give --value-column X,Y, or name the other side with --target.");
        }
        return sampler.pair(values.subList(0, 1), values.subList(1, 2));
    }
}
