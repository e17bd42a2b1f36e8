package org.functionalbandits.io.internal.read.text;

import java.io.EOFException;
import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.functionalbandits.api.InputException;

/** A stream whose first bytes can be looked at before it is read. It never seeks, so a pipe will do. */
public final class PeekableInput extends PushbackInputStream {
    /** It holds the rows by which a separator is chosen, even where they are thousands of cells wide. */
    private static final int HEAD_BYTES = 1 << 18;
    /** A huge folder must not delay the error for a mistyped name. */
    private static final int MOST_NEIGHBOURS = 1000;

    private static final String UNPACK = "is compressed. Unpack it first; '-' reads from a pipe.";
    private static final String EXPORT = " Export it as CSV.";
    private static final Map<String, String> UNREADABLE = Map.of(
            "\u00d0\u00cf\u0011\u00e0",
            "is an old .xls workbook, or has a password. Save it as .xlsx or CSV, with no password.",
            "\u001f\u008b",
            "is compressed twice. Unpack it once.",
            "\u00fd7zXZ",
            UNPACK,
            "(\u00b5/\u00fd",
            UNPACK,
            "BZh91AY",
            UNPACK,
            "PAR1\u0015",
            "is a Parquet file." + EXPORT,
            "SQLite format",
            "is a database." + EXPORT,
            "%PDF-",
            "is a PDF." + EXPORT);

    private final byte[] head;

    /** Reads the first bytes of a stream, and leaves them to be read again. */
    public PeekableInput(InputStream bytes) throws IOException {
        super(bytes, HEAD_BYTES);
        head = readNBytes(HEAD_BYTES);
        unread(head);
    }

    /** Opens a file, or says why it cannot be opened. */
    public static PeekableInput open(Path file) throws IOException {
        if (Files.isDirectory(file)) {
            throw new InputException(file + " is a folder. Name a file in it.");
        }
        try {
            return new PeekableInput(new FileInputStream(file.toFile()));
        } catch (FileNotFoundException e) {
            throw new InputException(
                    Files.exists(file)
                            ? "Cannot open " + file + ". Check that you may read it."
                            : "The file " + file + " does not exist." + nearest(file),
                    e);
        }
    }

    private static String nearest(Path file) {
        Path folder = file.toAbsolutePath().getParent();
        try (Stream<Path> files = Files.list(folder)) {
            List<String> names = files.limit(MOST_NEIGHBOURS)
                    .map(path -> path.getFileName().toString())
                    .toList();
            String advice = String.valueOf(
                    InputException.unknown("file", file.getFileName().toString(), names)
                            .getMessage());
            int guess = advice.indexOf(" Did you mean");
            return guess < 0 ? " Check its path." : advice.substring(guess, advice.indexOf("'?", guess) + 2);
        } catch (IOException noFolder) {
            return " Check its path.";
        }
    }

    /** Returns the first 256 kB, or all that there is. */
    public byte[] head() {
        return head.clone();
    }

    /** Returns whether the head is all that there is. */
    boolean isShort() {
        return head.length < HEAD_BYTES;
    }

    /** Returns whether the bytes start as those of a zip archive, such as a workbook. */
    public boolean isZip() {
        return startsWith("PK\u0003\u0004");
    }

    /** Returns whether the bytes start as those of a gzip. */
    public boolean isGzip() {
        return startsWith("\u001f\u008b");
    }

    /** Returns what this gzip holds. Any damage is a {@link java.util.zip.ZipException}. Closing it leaves this stream open. */
    public PeekableInput unpacked() throws IOException {
        InputStream packed = new FilterInputStream(this) {
            /** Gzips may be joined, and the JDK reads the next only if bytes are available, which a pipe may deny. */
            @Override
            public int available() {
                return 1;
            }

            @Override
            public void close() {}
        };
        try {
            return new PeekableInput(new GZIPInputStream(packed, HEAD_BYTES) {
                @Override
                public int read(byte[] target, int offset, int length) throws IOException {
                    try {
                        return super.read(target, offset, length);
                    } catch (EOFException e) {
                        throw cutShort(e);
                    }
                }
            });
        } catch (EOFException e) {
            throw cutShort(e);
        }
    }

    private static IOException cutShort(EOFException cause) {
        IOException damage = new ZipException("the gzip is cut short");
        damage.initCause(cause);
        return damage;
    }

    /** Refuses the binary formats that people mistake for ones that can be read. */
    public void refuseOtherFormats(FileMessages messages) {
        UNREADABLE.forEach((magic, problem) -> {
            if (startsWith(magic)) {
                throw messages.error("it " + problem);
            }
        });
    }

    /** Returns whether the bytes start with these, which are given one to a character. */
    boolean startsWith(String magic) {
        return new String(head, 0, Math.min(head.length, magic.length()), StandardCharsets.ISO_8859_1).equals(magic);
    }
}
