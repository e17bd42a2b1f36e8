package org.functionalbandits.io.internal.read.cells;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/**
 * One row of trimmed cells, reused for the next row so that reading allocates nothing. A cell is a slice of UTF-8
 * bytes or, in formats that have real numbers, a double. Cells past the end are blank.
 */
public final class Row {
    /** The most cells in a row. */
    public static final int MOST_CELLS = 200_000;

    /** The start of a cell that is stored as a number. */
    private static final int NUMBER = -1;
    /** No-break, zero-width and ideographic spaces, and the byte-order mark of a file that was appended to another. */
    private static final byte[][] WIDE_SPACES = {utf8("\u00a0"), utf8("\u200b"), utf8("\u3000"), utf8("\ufeff")};

    private byte[] bytes = new byte[0];
    private int[] starts = new int[4];
    private int[] ends = new int[4];
    private double[] numbers = new double[4];
    private int used;
    private int size;
    private int line;
    private boolean mayBeNamed;

    /** Empties the row, to hold the cells of another line. */
    public void reset(int newLine) {
        line = newLine;
        size = 0;
        used = 0;
        mayBeNamed = false;
    }

    /** Empties the row, to hold slices of this buffer. */
    void reset(int newLine, byte[] buffer) {
        reset(newLine);
        bytes = buffer;
    }

    void addSlice(int start, int end) {
        if (size == starts.length) {
            grow(size);
        }
        slice(size++, start, end);
    }

    /** Sets a cell to a text. */
    public void set(int cell, String text) {
        byte[] encoded = utf8(text);
        if (used + encoded.length > bytes.length) {
            bytes = Arrays.copyOf(bytes, 2 * (used + encoded.length));
        }
        System.arraycopy(encoded, 0, bytes, used, encoded.length);
        reach(cell);
        slice(cell, used, used + encoded.length);
        used += encoded.length;
    }

    /** Sets a cell to a number; NaN leaves it blank. */
    public void set(int cell, double number) {
        reach(cell);
        starts[cell] = Double.isNaN(number) ? 0 : NUMBER;
        ends[cell] = 0;
        numbers[cell] = number;
    }

    private void reach(int cell) {
        if (cell >= starts.length) {
            grow(cell);
        }
        for (; size <= cell; size++) {
            starts[size] = 0;
            ends[size] = 0;
        }
    }

    private void grow(int cell) {
        starts = Arrays.copyOf(starts, 2 * cell + 1);
        ends = Arrays.copyOf(ends, starts.length);
        numbers = Arrays.copyOf(numbers, starts.length);
    }

    private void slice(int cell, int from, int to) {
        int start = from;
        int end = to;
        // Bytes are signed, so this also holds for all that is not ASCII.
        while (start < end && bytes[start] <= ' ' && space(start, end, true) > 0) {
            start += space(start, end, true);
        }
        while (start < end && bytes[end - 1] <= ' ' && space(start, end, false) > 0) {
            end -= space(start, end, false);
        }
        starts[cell] = start;
        ends[cell] = end;
    }

    /** Returns the length of the space at one end of a slice, or 0. */
    private int space(int start, int end, boolean leading) {
        byte edge = bytes[leading ? start : end - 1];
        if (edge >= 0) {
            return edge == ' ' || edge == '\t' || edge == '\r' || edge == '\n' || edge == 0 || edge == 0x1a ? 1 : 0;
        }
        for (byte[] space : WIDE_SPACES) {
            int from = leading ? start : end - space.length;
            if (space.length <= end - start
                    && Arrays.equals(bytes, from, from + space.length, space, 0, space.length)) {
                return space.length;
            }
        }
        return 0;
    }

    /** Returns a copy that outlives the next row. */
    public Row copy() {
        Row copy = new Row();
        copy.reset(line);
        copy.mayBeNamed = mayBeNamed;
        for (int cell = 0; cell < size; cell++) {
            if (isNumber(cell)) {
                copy.set(cell, numbers[cell]);
            } else {
                copy.set(cell, text(cell));
            }
        }
        return copy;
    }

    /** Returns where in the file the row starts, from 1. */
    public int line() {
        return line;
    }

    /** Returns the number of cells, blank ones included. */
    public int size() {
        return size;
    }

    /** Returns the number of cells up to the last one that is filled. */
    public int extent() {
        int extent = size;
        while (extent > 0 && isBlank(extent - 1)) {
            extent--;
        }
        return extent;
    }

    /** Returns whether the first cell is written as R writes a row's name: quoted, or set off by spaces. */
    public boolean mayBeNamed() {
        return mayBeNamed;
    }

    void markMayBeNamed() {
        mayBeNamed = true;
    }

    /** Returns whether a cell holds nothing. */
    public boolean isBlank(int cell) {
        return cell >= size || starts[cell] == ends[cell];
    }

    /** Returns whether a cell is stored as a number, not as text. */
    public boolean isNumber(int cell) {
        return cell < size && starts[cell] == NUMBER;
    }

    /** Returns a cell that is stored as a number. */
    public double number(int cell) {
        return numbers[cell];
    }

    /** Returns any cell as text. */
    public String text(int cell) {
        if (isBlank(cell)) {
            return "";
        }
        return isNumber(cell)
                ? spell(numbers[cell])
                : new String(bytes, starts[cell], ends[cell] - starts[cell], StandardCharsets.UTF_8);
    }

    /** Returns the buffer that the text cells are slices of. */
    public byte[] bytes() {
        return bytes;
    }

    /** Returns where a text cell starts in the buffer. */
    public int start(int cell) {
        return starts[cell];
    }

    /** Returns where a text cell ends in the buffer. */
    public int end(int cell) {
        return ends[cell];
    }

    /** Returns a number as people write it: 3, not 3.0. */
    public static String spell(double number) {
        return Double.isFinite(number) && Math.abs(number) < 1e21
                ? BigDecimal.valueOf(number).stripTrailingZeros().toPlainString()
                : Double.toString(number);
    }

    private static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }
}
