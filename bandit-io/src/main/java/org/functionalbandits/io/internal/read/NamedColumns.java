package org.functionalbandits.io.internal.read;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.functionalbandits.io.internal.read.cells.Words;
import org.functionalbandits.io.internal.read.table.Column;
import org.functionalbandits.io.internal.read.table.DataTable;
import org.functionalbandits.io.internal.read.table.NameIndex;
import org.jspecify.annotations.Nullable;

/** The columns that the settings name. They are known before the rows are read, so that the others need not be kept. */
final class NamedColumns {
    private final ReadSettings settings;

    /** The text of all settings that name columns, if no other column is needed; else empty. */
    private final String named;

    private final Set<String> picked = new HashSet<>();

    NamedColumns(List<String> columns, ReadContext context) {
        settings = context.settings();
        boolean allNamed = settings.armColumn != null && (settings.valueColumn != null || settings.counts != null);
        if (settings.armColumn == null
                && !settings.namesValues()
                && settings.layout == null
                && context.armFilter().picksAny(columns)) {
            // The first column is kept since it may hold dates.
            picked.add(columns.get(0));
            context.armFilter().picked(columns).forEach(position -> picked.add(columns.get(position)));
            allNamed = true;
        }
        named = !allNamed || settings.prices || settings.measurements
                ? ""
                : Words.folded(Stream.of(
                                Stream.of(
                                        settings.valueColumn,
                                        settings.counts,
                                        settings.outOf,
                                        settings.target,
                                        settings.reference,
                                        ","),
                                settings.furtherMetrics.stream(),
                                settings.columns.stream())
                        .flatMap(names -> names)
                        .filter(Objects::nonNull)
                        .collect(Collectors.joining(",")));
    }

    Column.Use use(String column) {
        String name = Words.folded(column);
        if (is(name, Objects.requireNonNullElse(settings.armColumn, "arm")) || is(name, settings.groupColumn)) {
            return Column.Use.NAMES;
        }
        if (is(name, settings.clusterColumn) || is(name, settings.instanceColumn)) {
            return Column.Use.KEYS;
        }
        // Keeping a column whose name is only part of another's does no harm. A vector's columns end in [0], [1].
        if (named.isEmpty() || picked.contains(column) || named.contains(name.replaceFirst("\\[\\d+]$", ""))) {
            return settings.prices ? Column.Use.EVERY_VALUE : Column.Use.VALUES;
        }
        if (settings.armColumn == null) {
            return Column.Use.NONE;
        }
        return ColumnNames.isInstance(column) ? Column.Use.VALUES : Column.Use.FIRST_ROWS;
    }

    private static boolean is(String folded, @Nullable String setting) {
        return setting != null && folded.equals(Words.folded(setting));
    }

    /** Returns the columns that have a part already, and so are no arms. */
    static Set<Column> in(DataTable table, ReadSettings settings) {
        Set<Column> columns = new HashSet<>(metrics(table, settings).values());
        Stream.of(
                        settings.armColumn,
                        settings.target,
                        settings.outOf,
                        settings.clusterColumn,
                        settings.instanceColumn,
                        settings.groupColumn)
                .filter(Objects::nonNull)
                .forEach(name -> columns.add(table.column(name)));
        if (settings.valueColumn != null) {
            columns.addAll(values(table, settings.valueColumn));
        }
        return columns;
    }

    /** Returns the column of each further metric, by the user's name for it. */
    static Map<String, Column> metrics(DataTable table, ReadSettings settings) {
        Map<String, Column> metrics = new LinkedHashMap<>();
        for (String metric : settings.furtherMetrics) {
            metrics.put(
                    metric,
                    table.columns().get(new NameIndex(Column.names(table.columns())).require("metric", metric)));
        }
        return metrics;
    }

    /** Returns the columns that {@code valueColumn} names. A JSON list's name stands for all of its items. */
    static List<Column> values(DataTable table, String setting) {
        NameIndex names = new NameIndex(Column.names(table.columns()));
        List<Column> columns = new ArrayList<>();
        for (String name : names.split(setting)) {
            List<Column> items = table.columns().stream()
                    .filter(column -> is(Words.folded(listName(column)), name))
                    .toList();
            columns.addAll(items.isEmpty() || !names.matches(name).isEmpty() ? List.of(table.column(name)) : items);
        }
        return columns;
    }

    /** Returns whether these are the items of one JSON list. */
    static boolean isOneList(List<Column> columns) {
        return columns.stream().map(NamedColumns::listName).distinct().count() == 1
                && !listName(columns.get(0)).isEmpty();
    }

    /** Returns x for the column x[0], and else nothing. */
    private static String listName(Column column) {
        return column.name().matches("(?s).+\\[\\d+]")
                ? column.name().substring(0, column.name().lastIndexOf('['))
                : "";
    }
}
