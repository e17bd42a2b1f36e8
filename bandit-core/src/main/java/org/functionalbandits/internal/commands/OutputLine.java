package org.functionalbandits.internal.commands;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.functionalbandits.api.PullException;
import org.functionalbandits.api.Sample;
import org.functionalbandits.api.SampleType;

/** One line of a command's output, of which only a bounded start is kept. Not thread-safe. */
final class OutputLine {
    private static final int MOST_BYTES = 1 << 20;

    private byte[] bytes = new byte[64];
    private int size;
    private boolean tooLong;

    /** A lone carriage return ends a line too, as it does for a progress bar. */
    static boolean isBreak(byte unit) {
        return unit == '\n' || unit == '\r';
    }

    void add(byte unit) {
        if (size == 0 && (unit == ' ' || unit == '\t')) {
            return;
        }
        if (size == MOST_BYTES) {
            tooLong = true;
            return;
        }
        if (size == bytes.length) {
            bytes = Arrays.copyOf(bytes, 2 * size);
        }
        bytes[size++] = unit;
    }

    boolean isBlank() {
        return size == 0;
    }

    void clear() {
        size = 0;
        tooLong = false;
    }

    /** Reads the line as a sample. */
    Sample parse(SampleType type) throws PullException {
        if (tooLong) {
            throw new PullException(
                    "the command printed a line of more than 1 MiB; print the value on a line of its own");
        }
        return SampleParser.parse(text(), type);
    }

    String text() {
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes, 0, size))
                    .toString()
                    .replace("\uFEFF", "")
                    .strip();
        } catch (CharacterCodingException otherEncoding) {
            // Replacement characters would make different symbols equal.
            return new String(bytes, 0, size, StandardCharsets.ISO_8859_1).strip();
        }
    }
}
