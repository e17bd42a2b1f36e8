package org.functionalbandits.cli.internal.read;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.functionalbandits.cli.internal.read.cells.Words;
import org.functionalbandits.cli.internal.read.table.Column;
import org.functionalbandits.cli.internal.read.text.Notes;
import org.jspecify.annotations.Nullable;

/**
 * The columns that the flags or the format name, known before the rows are read so that the others need not be kept.
 *
 * @param jmeter whether the table is JMeter's log
 * @param named the text of all flags that name columns, if no other column is needed; else empty
 */
record Roles(@Nullable String arm, @Nullable String value, boolean jmeter, String named) {
    static Roles of(List<String> columns, Request request) {
        ReadOptions options = request.options();
        boolean jmeter = JmeterLog.matches(columns);
        String arm = options.armColumn == null && jmeter ? JmeterLog.ARM : options.armColumn;
        String value = options.valueColumn == null && jmeter ? JmeterLog.VALUE : options.valueColumn;
        if (!options.anyGiven()) {
            refuseSummaries(columns, request.notes());
        }
        List<@Nullable String> named = new ArrayList<>();
        if (arm != null && (value != null || options.counts != null)) {
            Collections.addAll(named, arm, value, options.counts, options.target, jmeter ? JmeterLog.SUCCESS : null);
        } else if (arm == null
                && value == null
                && options.counts == null
                && request.selection().picksAny(columns)) {
            // The first column is kept since it may hold dates.
            Collections.addAll(
                    named,
                    columns.get(0),
                    options.target,
                    request.wanted().reference().orElse(null));
            named.addAll(options.columns);
        }
        String text = named.stream().filter(Objects::nonNull).collect(Collectors.joining(","));
        return new Roles(
                arm, value, jmeter, options.prices || request.wanted().measurements() ? "" : Words.folded(text));
    }

    /** Ranking the columns of these would give an answer that means nothing. */
    private static void refuseSummaries(List<String> columns, Notes notes) {
        if (columns.containsAll(List.of("command", "mean", "stddev", "median"))) {
            throw notes.error("hyperfine's CSV holds summaries, not the runs. Export them with --export-json.");
        }
        if (columns.containsAll(List.of("Benchmark", "Mode", "Score"))) {
            throw notes.error("JMH's CSV and text hold summaries, not the iterations. Export them with -rf json.");
        }
    }

    Column.Use use(String column, Request request) {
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
        return request.options().prices ? Column.Use.EVERY_VALUE : Column.Use.VALUES;
    }
}
