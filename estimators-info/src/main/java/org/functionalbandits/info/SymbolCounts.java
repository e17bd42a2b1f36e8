package org.functionalbandits.info;

import java.util.Arrays;
import java.util.function.Function;
import org.functionalbandits.api.Samples;
import org.jspecify.annotations.Nullable;

/** How often each key occurred. Keys have positions in the order first seen, so no sum depends on their values. */
final class SymbolCounts {
    private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

    private long[] keys = new long[4];
    private long[] counts = new long[4];
    /** An open-addressed table of positions plus one, at most half full. */
    private int[] table = new int[8];

    private int size;
    private long total;

    static SymbolCounts of(Samples symbols) {
        SymbolCounts counter = new SymbolCounts();
        counter.add(symbols, null);
        return counter;
    }

    /** Returns an arm's state for an estimator that needs only the counts of its symbols. */
    static InformationEstimator.ArmState state(Function<SymbolCounts, InformationEstimate> evaluate) {
        SymbolCounts counter = new SymbolCounts();
        return new InformationEstimator.ArmState() {
            @Override
            public void add(Samples samples, long @Nullable [] counts) {
                counter.add(samples, counts);
            }

            @Override
            public InformationEstimate evaluate() {
                return evaluate.apply(counter);
            }
        };
    }

    void add(Samples symbols, long @Nullable [] times) {
        for (int i = 0; i < symbols.size(); i++) {
            add(symbols.symbol(i), times == null ? 1 : times[i]);
        }
    }

    void add(long key, long times) {
        if (times == 0) {
            return;
        }
        int slot = slot(key);
        if (table[slot] == 0) {
            if (size == keys.length) {
                grow();
                slot = slot(key);
            }
            keys[size++] = key;
            table[slot] = size;
        }
        counts[table[slot] - 1] += times;
        total += times;
    }

    private int slot(long key) {
        int mask = table.length - 1;
        int slot = (int) ((key * GOLDEN_RATIO) >>> Long.numberOfLeadingZeros(mask));
        while (table[slot] != 0 && keys[table[slot] - 1] != key) {
            slot = (slot + 1) & mask;
        }
        return slot;
    }

    private void grow() {
        keys = Arrays.copyOf(keys, 2 * size);
        counts = Arrays.copyOf(counts, 2 * size);
        table = new int[4 * size];
        for (int position = 0; position < size; position++) {
            table[slot(keys[position])] = position + 1;
        }
    }

    /** Returns the number of distinct keys. */
    int size() {
        return size;
    }

    double total() {
        return (double) total;
    }

    /** Returns a key's position, or −1 if it never occurred. */
    int positionOf(long key) {
        return table[slot(key)] - 1;
    }

    long keyAt(int position) {
        return keys[position];
    }

    double countAt(int position) {
        return (double) counts[position];
    }

    double countOf(long key) {
        int position = positionOf(key);
        return position < 0 ? 0 : countAt(position);
    }

    /** Returns each key's share, in increasing order: arms with the same counts then tie exactly. */
    double[] sortedShares() {
        double[] shares = new double[size];
        Arrays.setAll(shares, position -> countAt(position) / total());
        Arrays.sort(shares);
        return shares;
    }
}
