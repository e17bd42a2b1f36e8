package org.functionalbandits.io.internal.text;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Columns of text, lined up. A column in which every cell is empty, its heading too, is left out. */
public final class AlignedTable {
    /** A table that is longer than this shows only its top, unless the user asks for all of it. */
    static final int MOST_ROWS = 25;

    private final String alignment;
    private final List<List<String>> rows = new ArrayList<>();

    /** Creates a table with one letter for each column: l for left, r for right. */
    public AlignedTable(String alignment, String... header) {
        this.alignment = alignment;
        add(header);
    }

    /** Adds a row. Cells that it lacks at its end are empty. */
    public void add(String... cells) {
        rows.add(IntStream.range(0, alignment.length())
                .mapToObj(i -> i < cells.length ? cells[i] : "")
                .toList());
    }

    List<String> lines() {
        return padded(SafeText::line, 0).stream()
                .map(row -> ("  " + String.join("   ", row)).stripTrailing())
                .toList();
    }

    List<String> markdownLines() {
        List<List<String>> padded = padded(MarkdownText::escape, 3);
        int[] columns = filledColumns();
        List<String> rule = new ArrayList<>();
        for (int i = 0; i < columns.length; i++) {
            String dashes = "-".repeat(SafeText.width(padded.get(0).get(i)) - 1);
            rule.add(isLeft(columns[i]) ? ":" + dashes : dashes + ":");
        }
        padded.add(1, rule);
        return padded.stream().map(row -> "| " + String.join(" | ", row) + " |").toList();
    }

    private List<List<String>> padded(UnaryOperator<String> escape, int narrowest) {
        List<List<String>> padded = new ArrayList<>();
        rows.forEach(row -> padded.add(new ArrayList<>()));
        for (int column : filledColumns()) {
            List<String> cells =
                    rows.stream().map(row -> escape.apply(row.get(column))).toList();
            int width = cells.stream().mapToInt(SafeText::width).reduce(narrowest, Math::max);
            for (int row = 0; row < cells.size(); row++) {
                String padding = " ".repeat(width - SafeText.width(cells.get(row)));
                padded.get(row).add(isLeft(column) ? cells.get(row) + padding : padding + cells.get(row));
            }
        }
        return padded;
    }

    private int[] filledColumns() {
        return IntStream.range(0, alignment.length())
                .filter(column -> rows.stream().anyMatch(row -> !row.get(column).isEmpty()))
                .toArray();
    }

    private boolean isLeft(int column) {
        return alignment.charAt(column) == 'l';
    }

    /** Returns how many of this many rows to show. */
    public static int shown(int rows, boolean all) {
        return all || rows <= MOST_ROWS ? rows : MOST_ROWS - 5;
    }
}
