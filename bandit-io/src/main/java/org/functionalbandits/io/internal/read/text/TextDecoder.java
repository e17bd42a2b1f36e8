package org.functionalbandits.io.internal.read.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.CoderResult;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import org.functionalbandits.api.InputException;
import org.jspecify.annotations.Nullable;

/**
 * A file's text as valid UTF-8 with no byte-order mark, whatever it was saved in. The encoding is guessed here alone:
 * the mark decides, then the user's setting, then the zero bytes of UTF-16. All else is UTF-8, in which a byte that does
 * not fit is taken as windows-1252.
 */
public final class TextDecoder extends InputStream {
    private static final int BUFFER = 1 << 16;
    /** In bytes: a few lines, which are enough to show the zeros of UTF-16. */
    private static final int SNIFFED = 512;

    private final PeekableInput source;
    private final FileMessages messages;
    private final CharsetDecoder decoder;
    private final CharsetEncoder encoder =
            StandardCharsets.UTF_8.newEncoder().onMalformedInput(CodingErrorAction.REPLACE);
    private final boolean mayGuess;
    private final ByteBuffer raw = ByteBuffer.allocate(BUFFER).flip();
    private final CharBuffer characters = CharBuffer.allocate(BUFFER);
    private final ByteBuffer ready = ByteBuffer.allocate(3 * BUFFER).flip();
    private boolean started;
    private boolean guessed;

    /** Decodes a source, in the encoding that the user named, if any. */
    public TextDecoder(PeekableInput source, @Nullable String encoding, FileMessages messages) {
        this.source = source;
        this.messages = messages;
        Charset charset = charset(source, encoding, messages);
        this.decoder = charset.newDecoder();
        this.mayGuess = encoding == null && charset.equals(StandardCharsets.UTF_8);
    }

    private static Charset charset(PeekableInput source, @Nullable String encoding, FileMessages messages) {
        Charset named = encoding == null ? null : named(encoding);
        if (source.startsWith("\u00ff\u00fe\0\0") || source.startsWith("\0\0\u00fe\u00ff")) {
            return Charset.forName("UTF-32");
        }
        if (source.startsWith("\u00ff\u00fe") || source.startsWith("\u00fe\u00ff")) {
            return StandardCharsets.UTF_16;
        }
        if (source.startsWith("\u00ef\u00bb\u00bf")) {
            return StandardCharsets.UTF_8;
        }
        return named == null ? unmarked(source.head(), messages) : named;
    }

    private static Charset named(String encoding) {
        try {
            return Charset.forName(encoding);
        } catch (IllegalArgumentException e) {
            throw new InputException(
                    "Unknown setting `encoding` " + FileMessages.quote(encoding)
                            + ". Use a name such as UTF-8, windows-1250, windows-1251, GBK or Shift_JIS.",
                    e);
        }
    }

    private static Charset unmarked(byte[] head, FileMessages messages) {
        int length = Math.min(head.length, SNIFFED);
        int[] zeros = new int[2];
        int controls = 0;
        for (int i = 0; i < length; i++) {
            zeros[i % 2] += head[i] == 0 ? 1 : 0;
            // 1 separates Hive's cells.
            controls += (head[i] > 1 && head[i] < '\b') || (head[i] > '\r' && head[i] < 0x1a) ? 1 : 0;
        }
        if (zeros[1] > length / 4 && zeros[0] <= length / 16) {
            return StandardCharsets.UTF_16LE;
        }
        if (zeros[0] > length / 4 && zeros[1] <= length / 16) {
            return StandardCharsets.UTF_16BE;
        }
        if (controls > 3 + length / 64 || zeros[0] + zeros[1] > length / 2) {
            throw messages.error("it is not text. Save it as CSV, JSON or xlsx.");
        }
        return StandardCharsets.UTF_8;
    }

    /** Returns whether any byte so far was taken as windows-1252. */
    public boolean guessed() {
        return guessed;
    }

    /** Returns whether this part of the text shows the guess to be wrong: Western words have no three accents in a row. */
    public boolean garbles(String part) {
        int run = 0;
        for (int i = 0; guessed && i < part.length() && run < 3; i++) {
            run = part.charAt(i) < 0x80 ? 0 : run + 1;
        }
        return run == 3;
    }

    @Override
    public int read() throws IOException {
        return hasMore() ? ready.get() & 0xff : -1;
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
        if (length == 0) {
            return 0;
        }
        if (!hasMore()) {
            return -1;
        }
        int count = Math.min(length, ready.remaining());
        ready.get(target, offset, count);
        return count;
    }

    private boolean hasMore() throws IOException {
        boolean ended = false;
        while (!ready.hasRemaining() && !ended) {
            raw.compact();
            int count = source.read(raw.array(), raw.position(), raw.remaining());
            ended = count < 0;
            raw.position(raw.position() + Math.max(0, count)).flip();
            if (!mayGuess || !started || !copyAscii()) {
                decode(ended);
            }
        }
        return ready.hasRemaining();
    }

    /** Most text is ASCII, which needs no decoding. */
    private boolean copyAscii() {
        long bits = 0;
        int at = raw.position();
        for (; at + Long.BYTES <= raw.limit(); at += Long.BYTES) {
            bits |= raw.getLong(at);
        }
        for (; at < raw.limit(); at++) {
            bits |= raw.get(at);
        }
        if ((bits & 0x8080808080808080L) != 0) {
            return false;
        }
        ready.clear().put(raw).flip();
        return true;
    }

    private void decode(boolean ended) {
        characters.clear();
        for (CoderResult result = decoder.decode(raw, characters, false);
                result.isError() || (ended && raw.hasRemaining());
                result = decoder.decode(raw, characters, false)) {
            if (!mayGuess) {
                throw messages.error(
                        "it is not valid " + decoder.charset() + ". Name its encoding with setting `encoding`.");
            }
            guessed = true;
            characters.put(new String(new byte[] {raw.get()}, Charset.forName("windows-1252")));
        }
        characters.flip();
        if (!started && characters.hasRemaining()) {
            started = true;
            characters.position(characters.get(0) == '\ufeff' ? 1 : 0);
        }
        encoder.encode(characters, ready.clear(), false);
        ready.flip();
    }
}
