package org.functionalbandits.io.internal.read.table;

import java.util.BitSet;
import org.functionalbandits.io.internal.read.cells.Row;

/** The tests that every row of a large file goes through, so they look at few bytes and allocate nothing. */
final class QuickRowChecks {
    private static final String[] TOTALS = {
        "total",
        "totals",
        "grand total",
        "subtotal",
        "overall",
        "sum",
        "summe",
        "gesamt",
        "totale",
        "totaal",
        "average",
        "avg",
        "mean",
        "median",
        "min",
        "max",
        "std",
        "stdev",
        "std dev",
        "count",
        "variance"
    };
    /** The length of "grand total:". */
    private static final int LONGEST_TOTAL = 12;

    private QuickRowChecks() {}

    /** Returns true if a row is surely data, and false if it needs a closer look. */
    static boolean isData(Row row, int width, BitSet numeric, int dateCell) {
        if (row.size() < 2 || startsWith(row, 0, '#', '#') || isTotal(row)) {
            return false;
        }
        if (numeric.isEmpty()) {
            return row.size() == width && !startsWith(row, row.isBlank(0) ? 1 : 0, '-', '-');
        }
        for (int cell = numeric.nextSetBit(0); cell >= 0; cell = numeric.nextSetBit(cell + 1)) {
            // A number starts with a digit, a sign or a currency, but a note with a letter.
            if (!startsWith(row, cell, ':', '~') && !startsWith(row, cell, '!', '#') && hasDigit(row, cell)) {
                return dateCell < 0 || hasDigit(row, dateCell);
            }
        }
        return false;
    }

    static boolean isTotal(Row row) {
        int cell = row.isBlank(0) ? 1 : 0;
        return startsWith(row, cell, 'A', 'z')
                && row.end(cell) - row.start(cell) >= 3
                && row.end(cell) - row.start(cell) <= LONGEST_TOTAL
                && "tsgamcvo".indexOf(row.bytes()[row.start(cell)] | 0x20) >= 0
                && row.bytes()[row.end(cell) - 1] > '9'
                && isTotal(row.bytes(), row.start(cell), row.end(cell));
    }

    private static boolean isTotal(byte[] bytes, int start, int end) {
        int length = end - start - (bytes[end - 1] == ':' ? 1 : 0);
        for (String total : TOTALS) {
            int same = 0;
            while (total.length() == length && same < length && (bytes[start + same] | 0x20) == total.charAt(same)) {
                same++;
            }
            if (same == length) {
                return true;
            }
        }
        return false;
    }

    private static boolean startsWith(Row row, int cell, char lowest, char highest) {
        return !row.isBlank(cell)
                && !row.isNumber(cell)
                && row.bytes()[row.start(cell)] >= lowest
                && row.bytes()[row.start(cell)] <= highest;
    }

    static boolean hasDigit(Row row, int cell) {
        boolean found = row.isNumber(cell);
        for (int at = 0; !found && !row.isBlank(cell) && row.start(cell) + at < row.end(cell); at++) {
            byte next = row.bytes()[row.start(cell) + at];
            found = next >= '0' && next <= '9';
        }
        return found;
    }
}
