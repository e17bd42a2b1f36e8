package org.functionalbandits.io.internal.text;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Columns of text, lined up. */
final class AlignedTable {
    /** A table that is longer than this shows only its top, unless the user asks for all of it. */
    static final int MOST_ROWS = 25;

    private final String alignment;
    private final List<List<String>> rows = new ArrayList<>();

    /** Creates a table with one letter for each column: l for left, r for right. */
    AlignedTable(String alignment, String... header) {
        this.alignment = alignment;
        if (header.length > 0) {
            add(header);
        }
    }

    void add(String... cells) {
        rows.add(Stream.of(cells).map(SafeText::line).toList());
    }

    void print(PrintWriter out) {
        int[] widths = new int[alignment.length()];
        for (List<String> row : rows) {
            for (int column = 0; column < row.size(); column++) {
                widths[column] = Math.max(widths[column], SafeText.width(row.get(column)));
            }
        }
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder("  ");
            for (int column = 0; column < row.size(); column++) {
                String padding = " ".repeat(widths[column] - SafeText.width(row.get(column)));
                if (widths[column] > 0) {
                    line.append(alignment.charAt(column) == 'l' ? row.get(column) + padding : padding + row.get(column))
                            .append("   ");
                }
            }
            out.println(line.toString().stripTrailing());
        }
    }

    /** Returns how many of this many rows to show. */
    static int shown(int rows, boolean all) {
        return all || rows <= MOST_ROWS ? rows : MOST_ROWS - 5;
    }
}
