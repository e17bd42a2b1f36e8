package org.functionalbandits.risk;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Distinct numbers in increasing order, each with how often it occurred. Immutable. */
final class SortedCounts {
    static final SortedCounts EMPTY = new SortedCounts(new double[0], new long[0], 0);

    private final double[] values;
    /** How many numbers are at most the value at the same index. Null if none repeats, to halve the memory. */
    private final long @Nullable [] totals;

    private SortedCounts(double[] values, long[] totals, int size) {
        this.values = size == values.length ? values : Arrays.copyOf(values, size);
        this.totals = size == 0 || totals[size - 1] == size ? null : Arrays.copyOf(totals, size);
    }

    /** Counts the first {@code count} numbers of an array, which it takes over. */
    static SortedCounts of(double[] numbers, int count) {
        Arrays.sort(numbers, 0, count);
        long[] totals = new long[count];
        int size = 0;
        for (int i = 0; i < count; i++) {
            if (size == 0 || numbers[i] != numbers[size - 1]) {
                numbers[size++] = numbers[i];
            }
            totals[size - 1] = i + 1L;
        }
        return new SortedCounts(numbers, totals, size);
    }

    /** Counts numbers that each occur as often as their count says. */
    static SortedCounts of(double[] numbers, long[] counts) {
        double[] present = IntStream.range(0, numbers.length)
                .filter(i -> counts[i] > 0)
                .mapToDouble(i -> numbers[i])
                .toArray();
        double[] distinct = of(present, present.length).values;
        long[] totals = new long[distinct.length];
        for (int i = 0; i < numbers.length; i++) {
            if (counts[i] > 0) {
                totals[Arrays.binarySearch(distinct, numbers[i])] += counts[i];
            }
        }
        for (int i = 1; i < totals.length; i++) {
            totals[i] += totals[i - 1];
        }
        return new SortedCounts(distinct, totals, distinct.length);
    }

    SortedCounts plus(SortedCounts other) {
        if (size() == 0 || other.size() == 0) {
            return size() == 0 ? other : this;
        }
        double[] merged = new double[size() + other.size()];
        long[] sums = new long[merged.length];
        int mine = 0;
        int theirs = 0;
        int size = 0;
        while (mine < size() || theirs < other.size()) {
            boolean takeMine = theirs == other.size() || (mine < size() && values[mine] <= other.values[theirs]);
            double next = takeMine ? values[mine++] : other.values[theirs];
            if (theirs < other.size() && other.values[theirs] == next) {
                theirs++;
            }
            merged[size] = next;
            sums[size++] = before(mine) + other.before(theirs);
        }
        return new SortedCounts(merged, sums, size);
    }

    /** Returns how many distinct values there are. */
    int size() {
        return values.length;
    }

    long total() {
        return before(size());
    }

    double value(int index) {
        return values[index];
    }

    long count(int index) {
        return before(index + 1) - before(index);
    }

    /** Returns the number with this rank, from 1. */
    double at(long rank) {
        if (totals == null) {
            return values[(int) rank - 1];
        }
        int found = Arrays.binarySearch(totals, rank);
        return values[found >= 0 ? found : -found - 1];
    }

    private long before(int index) {
        return totals == null || index == 0 ? index : totals[index - 1];
    }
}
