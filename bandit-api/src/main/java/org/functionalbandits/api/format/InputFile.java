package org.functionalbandits.api.format;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * A file, a folder or standard input, as a {@link DataFormat} sees it. Its content can be read once, by one of {@link
 * #open}, {@link #reader} and {@link #readRows}. Implemented by the host, and may gain any method.
 *
 * @since 1.1
 */
public interface InputFile {
    /** Returns where it is, unless it is a pipe. Use it to walk a folder, or to find a file's neighbours. */
    Optional<Path> path();

    /** Returns whether it is a folder, which has no text and no columns. */
    boolean isFolder();

    /** Returns the start of its text: about 256 kB, which may end in the middle of a line. */
    String head();

    /** Returns its text as UTF-8 with no byte-order mark, however it was packed and encoded. The host closes it. */
    InputStream open();

    /** Returns the text of {@link #open} as characters. */
    default BufferedReader reader() {
        return new BufferedReader(new InputStreamReader(open(), StandardCharsets.UTF_8));
    }

    /** Returns the names of its columns if it is a table, which may be delimited text, a sheet or JSON records. */
    List<String> columns();

    /** Returns the cells of the first row if it is a table with no header, and else none. */
    List<String> headerlessRow();

    /**
     * Streams the rows of its table, without the titles, notes and totals around them.
     *
     * @param columns what to call the columns: {@link #columns}, unless the table has no header
     * @param action takes each row, which is valid only during the call
     */
    void readRows(List<String> columns, Consumer<InputRow> action) throws IOException;
}
