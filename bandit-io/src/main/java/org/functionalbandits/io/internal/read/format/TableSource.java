package org.functionalbandits.io.internal.read.format;

import java.io.IOException;
import java.util.List;
import org.functionalbandits.io.internal.read.cells.RowReader;
import org.functionalbandits.io.internal.read.table.TableBuilder;
import org.functionalbandits.io.internal.read.text.FileMessages;
import org.functionalbandits.io.internal.read.text.PeekableInput;

/**
 * A table whose header has been found, and whose rows are still to be read.
 *
 * @param headerlessRow the cells of the first row if there is no header, and else none
 */
public record TableSource(List<String> names, List<String> headerlessRow, char separator, Body body) {
    static final TableSource NONE = new TableSource(List.of(), List.of(), RowReader.GRID, (names, table) -> {});

    /** Reads the rows, once. */
    public interface Body {
        /** Adds the columns, under these names, and then the rows. */
        void read(List<String> names, TableBuilder table) throws IOException;
    }

    /** Finds a table in a text. */
    public interface Finder {
        /** Reads as far as the header. */
        TableSource find(PeekableInput text, FileMessages messages) throws IOException;
    }
}
