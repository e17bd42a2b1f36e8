package org.functionalbandits.io.internal.read.cells;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The rows of a text or a sheet, blank ones included. */
public interface RowReader {
    /** The separator that stands for any run of spaces and tabs. */
    char SPACES = ' ';

    /** The separator of a sheet, whose cells cannot slip into the wrong column. */
    char GRID = 0;

    /** Returns the next row, which is valid until the next call, or null at the end. */
    @Nullable
    Row next() throws IOException;

    /** Returns what separates the cells. */
    char separator();
}
