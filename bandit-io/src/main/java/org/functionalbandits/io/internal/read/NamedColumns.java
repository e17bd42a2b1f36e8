package org.functionalbandits.io.internal.read;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.functionalbandits.io.internal.read.cells.Words;
import org.functionalbandits.io.internal.read.table.Column;
import org.jspecify.annotations.Nullable;

/**
 * The columns that the settings name, known before the rows are read so that the others need not be kept.
 *
 * @param named the text of all settings that name columns, if no other column is needed; else empty
 */
record NamedColumns(@Nullable String arm, @Nullable String value, String named) {
    static NamedColumns of(List<String> columns, ReadContext context) {
        ReadSettings settings = context.settings();
        String arm = settings.armColumn;
        String value = settings.valueColumn;
        List<@Nullable String> named = new ArrayList<>();
        if (arm != null && (value != null || settings.counts != null)) {
            Collections.addAll(named, arm, value, settings.counts, settings.target);
        } else if (arm == null
                && value == null
                && settings.counts == null
                && context.armFilter().picksAny(columns)) {
            // The first column is kept since it may hold dates.
            Collections.addAll(
                    named,
                    columns.get(0),
                    settings.target,
                    context.settings().reference().orElse(null));
            named.addAll(settings.columns);
        }
        String text = named.stream().filter(Objects::nonNull).collect(Collectors.joining(","));
        return new NamedColumns(
                arm, value, settings.prices || context.settings().measurements ? "" : Words.folded(text));
    }

    Column.Use use(String column, ReadContext context) {
        String name = Words.folded(column);
        if (name.equals(arm == null ? "arm" : Words.folded(arm))) {
            return Column.Use.NAMES;
        }
        // Keeping a column whose name is only part of another's does no harm. A vector's columns end in [0], [1].
        if (!named.isEmpty()
                && !named.contains(
                        name.endsWith("]") && name.contains("[") ? name.substring(0, name.lastIndexOf('[')) : name)) {
            return Column.Use.NONE;
        }
        return context.settings().prices ? Column.Use.EVERY_VALUE : Column.Use.VALUES;
    }
}
