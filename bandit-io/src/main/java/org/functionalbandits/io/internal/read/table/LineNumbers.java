package org.functionalbandits.io.internal.read.table;

/** Where each row stands in its file. Most rows follow the one before, so only the jumps are kept. */
final class LineNumbers {
    private final GrowingInts rows = new GrowingInts();
    private final GrowingInts lines = new GrowingInts();
    private int jumps;
    private int expected = -1;

    /** Adds the next row. */
    void add(int row, int line) {
        if (line != expected) {
            rows.set(jumps, row);
            lines.set(jumps++, line);
        }
        expected = line + 1;
    }

    int of(int row) {
        int jump = jumps - 1;
        while (rows.get(jump) > row) {
            jump--;
        }
        return lines.get(jump) + row - rows.get(jump);
    }
}
