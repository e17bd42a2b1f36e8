package org.functionalbandits.io.internal.read.table;

import java.util.Arrays;

/** A sequence of ints that grows as it is set. What was not set is 0. */
final class GrowingInts {
    private int[] values = {};

    int get(int index) {
        return index < values.length ? values[index] : 0;
    }

    void set(int index, int value) {
        if (index >= values.length) {
            values = Arrays.copyOf(values, 2 * index + 2);
        }
        values[index] = value;
    }
}
