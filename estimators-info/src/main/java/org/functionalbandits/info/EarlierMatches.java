package org.functionalbandits.info;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.functionalbandits.api.Samples;

/** For each position of a sequence, the longest run from there that also starts earlier. The two may overlap. */
final class EarlierMatches {
    private EarlierMatches() {}

    /**
     * The best earlier match is a neighbour, in sorted order, among the suffixes that start earlier. So the suffixes
     * leave a sorted list from the last to the first, each noting what it shares with its neighbours.
     */
    static int[] lengths(Samples symbols) {
        int n = symbols.size();
        int[] rank = suffixRanks(symbols);
        int[] shared = sharedWithPrevious(symbols, rank);
        int[] previous = IntStream.range(-1, n + 1).toArray();
        int[] next = IntStream.range(1, n + 3).toArray();
        int[] lengths = new int[n];
        for (int position = n - 1; position >= 0; position--) {
            int leaving = rank[position];
            int after = next[leaving];
            lengths[position] = Math.max(shared[leaving], shared[after]);
            shared[after] = Math.min(shared[leaving], shared[after]);
            previous[after] = previous[leaving];
            next[previous[leaving]] = after;
        }
        return lengths;
    }

    /** Ranks the suffixes from 1, by prefixes of doubling length (Manber and Myers). */
    private static int[] suffixRanks(Samples symbols) {
        int n = symbols.size();
        long[] keys = new long[n];
        Arrays.setAll(keys, symbols::symbol);
        int[] rank = new int[n];
        for (int length = 1; ; length *= 2) {
            long[] sorted = keys.clone();
            Arrays.sort(sorted);
            int distinct = 0;
            for (int i = 0; i < n; i++) {
                if (i == 0 || sorted[i] != sorted[distinct - 1]) {
                    sorted[distinct++] = sorted[i];
                }
            }
            for (int i = 0; i < n; i++) {
                rank[i] = Arrays.binarySearch(sorted, 0, distinct, keys[i]) + 1;
            }
            if (distinct == n) {
                return rank;
            }
            for (int i = 0; i < n; i++) {
                keys[i] = ((long) rank[i] << Integer.SIZE) | (i < n - length ? rank[i + length] : 0);
            }
        }
    }

    /** Returns, by rank, how many symbols each suffix shares with the one ranked before it (Kasai and others). */
    private static int[] sharedWithPrevious(Samples symbols, int[] rank) {
        int n = symbols.size();
        int[] start = new int[n + 1];
        start[0] = n;
        for (int i = 0; i < n; i++) {
            start[rank[i]] = i;
        }
        int[] shared = new int[n + 2];
        int length = 0;
        for (int i = 0; i < n; i++) {
            int other = start[rank[i] - 1];
            while (Math.max(i, other) + length < n && symbols.symbol(i + length) == symbols.symbol(other + length)) {
                length++;
            }
            shared[rank[i]] = length;
            length = Math.max(0, length - 1);
        }
        return shared;
    }
}
