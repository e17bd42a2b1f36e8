package org.functionalbandits.api.format;

import java.util.Collection;
import org.functionalbandits.api.InputException;

/**
 * One entry of a log: a row of a table, or a record with its tags. The host implements it for tables, where a column
 * may be asked for in any letter case. A format implements it to pass other records to {@link
 * Observations#benchmarkOf}.
 *
 * @since 1.1
 */
public interface InputRow {
    /** Returns the names of its columns. */
    Collection<String> columns();

    /** Returns a cell, which is empty if there is no such column. */
    String text(String column);

    /**
     * Returns a cell as a number, or NaN if it is missing or there is no such column. The host's rows also read
     * numbers as spreadsheets write them, and booleans as 1 and 0.
     *
     * @throws InputException if the cell holds something else
     */
    default double number(String column) {
        String text = text(column);
        try {
            return text.isEmpty() ? Double.NaN : Double.parseDouble(text);
        } catch (NumberFormatException e) {
            throw new InputException("'" + text + "', under '" + column + "', is not a number. Correct it.", e);
        }
    }
}
