package org.functionalbandits.io.internal.read.table;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.functionalbandits.io.internal.read.cells.Row;

/** Numbers the distinct texts of a column from 1, looking them up by their bytes so that no string is made. */
final class TextDictionary {
    private byte[] texts = new byte[0];
    /** The text of code c ends at ends[c], where that of c + 1 starts. */
    private int[] ends = new int[2];

    private int[] slots = new int[2];
    private int size;

    int size() {
        return size;
    }

    /** Returns the code of a text cell, or 0. */
    int find(Row row, int cell) {
        return slots[slot(row.bytes(), row.start(cell), row.end(cell))];
    }

    /** Adds a text cell that is not there yet, and returns its code. */
    int add(Row row, int cell) {
        int length = row.end(cell) - row.start(cell);
        int end = Math.addExact(ends[size], length);
        if (end > texts.length) {
            texts = Arrays.copyOf(texts, Math.max(end, end + end / 2));
        }
        System.arraycopy(row.bytes(), row.start(cell), texts, ends[size], length);
        if (++size == ends.length) {
            ends = Arrays.copyOf(ends, 2 * size);
        }
        ends[size] = end;
        int firstToPlace = size;
        if (2 * size > slots.length) {
            slots = new int[2 * slots.length];
            firstToPlace = 1;
        }
        for (int code = firstToPlace; code <= size; code++) {
            slots[slot(texts, ends[code - 1], ends[code])] = code;
        }
        return size;
    }

    String text(int code) {
        return new String(texts, ends[code - 1], ends[code] - ends[code - 1], StandardCharsets.UTF_8);
    }

    private int slot(byte[] bytes, int start, int end) {
        // FNV-1a, with the high bits folded in.
        int hash = 0x811c9dc5;
        for (int at = start; at < end; at++) {
            hash = (hash ^ bytes[at]) * 0x01000193;
        }
        int slot = (hash ^ (hash >>> 15)) & (slots.length - 1);
        while (slots[slot] != 0 && !Arrays.equals(texts, ends[slots[slot] - 1], ends[slots[slot]], bytes, start, end)) {
            slot = (slot + 1) & (slots.length - 1);
        }
        return slot;
    }
}
