package org.functionalbandits.io.internal.read.cells;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.BitSet;
import org.functionalbandits.io.internal.read.text.FileMessages;
import org.jspecify.annotations.Nullable;

/**
 * Splits UTF-8 text into cells as RFC 4180 does, with any separator and any line end. It is not a CSV library because
 * those make a string of every cell, which costs more than all the rest of reading.
 */
public final class DelimitedReader implements RowReader {
    /** In bytes. Without a limit, an open quote would pull the whole file into memory. */
    private static final int LONGEST_ROW = 16 << 20;

    private static final int UNFINISHED = -1;

    private final InputStream text;
    private final byte separator;
    private final FileMessages messages;
    private final Row row = new Row();
    private final BitSet escaped = new BitSet();
    private byte[] buffer = new byte[1 << 16];
    private int position;
    private int limit;
    private boolean ended;
    private int line = 1;
    private int breaksInCells;

    /** Reads rows with this ASCII separator. */
    public DelimitedReader(InputStream text, char separator, FileMessages messages) {
        this.text = text;
        this.separator = (byte) separator;
        this.messages = messages;
    }

    @Override
    public char separator() {
        return (char) separator;
    }

    @Override
    public @Nullable Row next() throws IOException {
        int end;
        while ((end = split()) == UNFINISHED) {
            if (ended) {
                return null;
            }
            fill();
        }
        position = end;
        line += 1 + breaksInCells;
        if (!escaped.isEmpty()) {
            return unescaped();
        }
        return row;
    }

    /** Moves the unfinished row to the front and reads on, so that it can be split again from its start. */
    private void fill() throws IOException {
        limit -= position;
        System.arraycopy(buffer, position, buffer, 0, limit);
        position = 0;
        if (limit >= LONGEST_ROW) {
            throw messages.error(
                    line,
                    "the row is longer than the limit of 16 MB. Check that the file is a table"
                            + " with a line for each row, and that its quotes are closed.");
        }
        if (limit == buffer.length) {
            buffer = Arrays.copyOf(buffer, 2 * limit);
        }
        limit += text.readNBytes(buffer, limit, buffer.length - limit);
        ended = limit < buffer.length;
    }

    /** Splits the row at the position, and returns where the next one starts. */
    private int split() {
        if (position == limit) {
            return UNFINISHED;
        }
        row.reset(line, buffer);
        escaped.clear();
        breaksInCells = 0;
        for (int at = position; ; at++) {
            at = skipPadding(at);
            if (separator == SPACES) {
                row.markMayBeNamed();
            }
            if (separator != SPACES || (at < limit && !isBreak(buffer[at]))) {
                at = at < limit && buffer[at] == '"' ? quotedCell(at) : plainCell(at, at);
            }
            if (row.size() > Row.MOST_CELLS) {
                throw messages.error(
                        line,
                        "the row has more than the limit of " + FileMessages.count(Row.MOST_CELLS, "cell")
                                + ". Give each sample a row of its own, under 'arm,value'.");
            }
            if (at == limit) {
                return ended ? at : UNFINISHED;
            }
            if (isBreak(buffer[at])) {
                return afterBreak(at);
            }
        }
    }

    private int plainCell(int start, int from) {
        int at = from;
        while (at < limit && !endsCell(buffer[at])) {
            at++;
        }
        row.addSlice(start, at);
        return at;
    }

    private int quotedCell(int open) {
        int breaks = 0;
        int close = open + 1;
        for (; close < limit; close++) {
            if (buffer[close] == '"') {
                if (close + 1 == limit || buffer[close + 1] != '"') {
                    break;
                }
                escaped.set(row.size());
                close++;
            } else if (buffer[close] == '\n' || (buffer[close] == '\r' && !isAt(close + 1, '\n'))) {
                breaks++;
            }
        }
        if (close == limit && !ended) {
            return limit;
        }
        int after = close == limit || separator == SPACES ? close + 1 : skipPadding(close + 1);
        boolean closed = close < limit && (after == limit || endsCell(buffer[after]));
        if (!closed && (breaks > 0 || close == limit)) {
            throw messages.error(
                    line + breaksInCells,
                    "the quote that opens cell " + (row.size() + 1) + " is not closed. Close it, or remove it.");
        }
        if (!closed) {
            // As in: "Best" funds of the year
            escaped.clear(row.size());
            return plainCell(open, close);
        }
        if (row.size() == 0) {
            row.markMayBeNamed();
        }
        breaksInCells += breaks;
        row.addSlice(open + 1, close);
        return after;
    }

    private Row unescaped() {
        Row copy = row.copy();
        escaped.stream().forEach(cell -> copy.set(cell, row.text(cell).replace("\"\"", "\"")));
        return copy;
    }

    /** Python's csv module ends lines with CR CR LF on Windows, which is one break too. */
    private int afterBreak(int at) {
        if (buffer[at] == '\n') {
            return at + 1;
        }
        if (at + 2 >= limit && !ended) {
            return UNFINISHED;
        }
        if (isAt(at + 1, '\r') && isAt(at + 2, '\n')) {
            return at + 3;
        }
        return isAt(at + 1, '\n') ? at + 2 : at + 1;
    }

    private int skipPadding(int from) {
        int at = from;
        while (at < limit && (buffer[at] == ' ' || (buffer[at] == '\t' && separator != '\t'))) {
            at++;
        }
        return at;
    }

    private boolean isAt(int at, char expected) {
        return at < limit && buffer[at] == expected;
    }

    private boolean endsCell(byte next) {
        return next == separator || (next <= '\r' && (isBreak(next) || (next == '\t' && separator == SPACES)));
    }

    private static boolean isBreak(byte next) {
        return next == '\n' || next == '\r';
    }
}
