package org.functionalbandits.io.internal.read.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.functionalbandits.io.internal.read.cells.Row;
import org.functionalbandits.io.internal.read.cells.RowReader;
import org.functionalbandits.io.internal.read.table.ClassifiedRow.Look;

/** The first rows of a file, held so that the table can be found among them. */
final class FirstLines {
    /** Room for a long preamble and the start of the table. Of very wide rows, only a few are held. */
    private static final int MOST_LINES = 200;

    private static final int FEWEST_LINES = 4;
    private static final int MOST_BYTES = 1 << 20;
    /** So many rows show what each column holds. */
    private static final int BLOCK_LINES = 40;

    private final List<ClassifiedRow> lines = new ArrayList<>();

    /** Reads from this line of the file on. */
    FirstLines(RowReader rows, int firstLine) throws IOException {
        boolean gap = false;
        long bytes = 0;
        Row row;
        while (lines.size() < (bytes < MOST_BYTES ? MOST_LINES : FEWEST_LINES) && (row = rows.next()) != null) {
            if (row.line() >= firstLine && row.extent() > 0) {
                ClassifiedRow line = new ClassifiedRow(row, gap);
                if (!line.isDecoration()) {
                    if (!lines.isEmpty()) {
                        lines.get(lines.size() - 1).standAbove(line);
                    }
                    lines.add(line);
                    bytes += line.texts().stream()
                            .mapToLong(text -> 8L + text.length())
                            .sum();
                }
            }
            gap = row.extent() == 0;
        }
    }

    List<ClassifiedRow> lines() {
        return lines;
    }

    /** Returns the lines from this one up to a gap, or to a wider line of words. */
    List<ClassifiedRow> block(int first) {
        int end = Math.min(first + 1, lines.size());
        while (end < Math.min(lines.size(), first + BLOCK_LINES)
                && !lines.get(end).afterGap()
                && (lines.get(end).has(Look.NUMBER)
                        || lines.get(end).filled() <= lines.get(first).extent())) {
            end++;
        }
        return lines.subList(Math.min(first, end), end);
    }

    /** Returns the columns in which at least half of the filled cells look so. */
    static BitSet columnsOf(Look look, List<ClassifiedRow> lines) {
        BitSet columns = new BitSet();
        for (int cell = 0, extent = extent(lines); cell < extent; cell++) {
            int alike = 0;
            int filled = 0;
            for (ClassifiedRow line : lines) {
                alike += line.look(cell) == look ? 1 : 0;
                filled += line.look(cell) == Look.BLANK || line.look(cell) == Look.MISSING ? 0 : 1;
            }
            columns.set(cell, alike > 0 && 2 * alike >= filled);
        }
        return columns;
    }

    static int extent(List<ClassifiedRow> lines) {
        return lines.stream().mapToInt(ClassifiedRow::extent).max().orElse(0);
    }
}
