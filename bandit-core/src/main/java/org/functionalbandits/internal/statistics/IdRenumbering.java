package org.functionalbandits.internal.statistics;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntUnaryOperator;

/** Renumbers ids, so that they can index an array. */
public final class IdRenumbering {
    private IdRenumbering() {}

    /** Returns the ids, none of which is negative, numbered from 0 in the order in which each first comes. */
    public static int[] closely(int[] ids) {
        int[] numbers = new int[ids.length];
        int size = size(ids);
        if (size < 0 || size / 4 > ids.length) {
            Map<Integer, Integer> seen = new HashMap<>();
            Arrays.setAll(numbers, i -> seen.computeIfAbsent(ids[i], id -> seen.size()));
            return numbers;
        }
        int[] oneMore = new int[size];
        for (int i = 0, next = 0; i < ids.length; i++) {
            if (oneMore[ids[i]] == 0) {
                oneMore[ids[i]] = ++next;
            }
            numbers[i] = oneMore[ids[i]] - 1;
        }
        return numbers;
    }

    /** Returns one more than the highest id. */
    public static int size(int[] ids) {
        int highest = -1;
        for (int id : ids) {
            highest = Math.max(highest, id);
        }
        return highest + 1;
    }

    /** Returns the ids of the first positions. */
    static int[] first(int count, IntUnaryOperator ids) {
        int[] values = new int[count];
        Arrays.setAll(values, ids);
        return values;
    }
}
