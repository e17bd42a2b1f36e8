package org.functionalbandits.cli.internal.read;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.functionalbandits.api.SampleType;
import org.functionalbandits.arm.Sampling;
import org.functionalbandits.cli.internal.read.cells.Words;
import org.functionalbandits.cli.internal.read.table.Column;
import org.functionalbandits.cli.internal.read.table.Table;
import org.functionalbandits.cli.internal.read.text.Notes;

/** Reads a table that has a column for each arm. */
final class WideLayout {
    private WideLayout() {}

    static Reading read(Table table, List<Column> candidates, Request request) {
        String targetName = request.options().target;
        if (targetName == null && request.wanted().onlyPairs()) {
            throw request.notes()
                    .error("the functional takes pairs. Name the column that the others are paired with,"
                            + " by --target; or give --arm-column and --value-column X,Y.");
        }
        Column target = targetName == null ? null : table.column(targetName);
        List<Column> offered =
                candidates.stream().filter(column -> !column.equals(target)).toList();
        List<Column> columns = request
                .selection()
                .pick("column", offered.stream().map(Column::name).toList())
                .stream()
                .map(offered::get)
                .toList();
        requireDistinct(columns, request.notes());
        Sampler sampler = new Sampler(table, request);
        SampleType type = sampler.commonType(columns);
        int[] rows = sampler.inOrder(IntStream.range(0, table.rows()).toArray());
        List<DataArm> arms = new ArrayList<>();
        Set<BitSet> patterns = new HashSet<>();
        for (Column column : columns) {
            Sampler.Drawn drawn = sampler.draw(
                    target == null
                            ? List.of(sampler.side(type, List.of(column)))
                            : sampler.pair(List.of(column), List.of(target)),
                    rows);
            arms.add(DataArm.of(column.name(), drawn.samples()));
            if (patterns.size() < 2 && !drawn.used().isEmpty()) {
                patterns.add(drawn.used());
            }
        }
        if (request.options().columns.isEmpty()) {
            Strays.ofColumns(arms, request.notes());
        }
        Column first = table.columns().get(0);
        if (!columns.contains(first) && !first.equals(target)) {
            Strays.ofRows(table, first, request.notes());
        }
        Suspicions.ofLastRow(arms, request.notes());
        Suspicions.ofValues(arms, table, request);
        String layout = target == null ? "wide" : "wide, paired with " + Notes.quote(target.name());
        return Reading.of(
                layout, sampler.report(rows.length), arms, patterns.size() > 1 ? Sampling.DEPENDENT : Sampling.PAIRED);
    }

    private static void requireDistinct(List<Column> columns, Notes notes) {
        Map<String, Column> seen = new HashMap<>();
        for (Column column : columns) {
            Column twin = seen.putIfAbsent(Words.canonical(column.name()), column);
            if (twin != null) {
                throw notes.error("columns " + (twin.position() + 1) + " and " + (column.position() + 1)
                        + " are both named " + Notes.quote(column.name()) + ". Rename one, or check --header.");
            }
        }
    }
}
