package org.functionalbandits.io.internal.read.table;

import java.util.BitSet;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.functionalbandits.io.internal.read.cells.NumberParser.Mark;
import org.functionalbandits.io.internal.read.cells.Row;
import org.functionalbandits.io.internal.read.text.FileMessages;

/** What one column's numbers show of the decimal mark, and the one place where 1,234 and 1.234 are settled. */
final class DecimalMarks {
    private record Example(String text, int line) {}

    private final Map<Mark, Example> examples = new EnumMap<>(Mark.class);
    private final BitSet pointDoubts = new BitSet(0);
    private final BitSet commaDoubts = new BitSet(0);

    void add(Mark mark, Row row, int cell, int index) {
        if (!has(mark)) {
            examples.put(mark, new Example(row.text(cell), row.line()));
        }
        if (mark == Mark.POINT_OR_THOUSANDS) {
            pointDoubts.set(index);
        } else if (mark == Mark.COMMA_OR_THOUSANDS) {
            commaDoubts.set(index);
        }
    }

    boolean hasDoubtfulComma(int index) {
        return commaDoubts.get(index);
    }

    boolean has(Mark mark) {
        return examples.containsKey(mark);
    }

    /**
     * Returns the rows whose mark groups thousands. The user's setting decides, then this column's other numbers, then
     * the other columns', then the separator.
     */
    BitSet thousands(String column, DataTable.Hints hints, FileMessages messages) {
        Mark decimal = hints.setting();
        if (decimal == null && (has(Mark.POINT) || has(Mark.COMMA))) {
            boolean pointFirst = !has(Mark.COMMA)
                    || (has(Mark.POINT)
                            && example(Mark.POINT).line() < example(Mark.COMMA).line());
            decimal = pointFirst ? Mark.POINT : Mark.COMMA;
        }
        if (decimal == null) {
            decimal = hints.elsewhere() == null ? unaided(column, hints.separator(), messages) : hints.elsewhere();
        }
        Mark other = decimal == Mark.POINT ? Mark.COMMA : Mark.POINT;
        if (has(other)) {
            throw messages.error(
                    example(other).line(),
                    column,
                    FileMessages.quote(example(other).text()) + " has a decimal " + word(other) + ", but "
                            + (hints.setting() == null
                                    ? FileMessages.quote(example(decimal).text()) + " has a " + word(decimal)
                                            + ". Write them all with one mark."
                                    : "setting `decimal` is " + word(decimal) + ". Correct the cell or the setting."));
        }
        return decimal == Mark.POINT ? commaDoubts : pointDoubts;
    }

    private Mark unaided(String column, char separator, FileMessages messages) {
        boolean comma = has(Mark.COMMA_OR_THOUSANDS);
        if (!comma && (separator != ';' || !has(Mark.POINT_OR_THOUSANDS))) {
            return Mark.POINT;
        }
        Example doubt = example(comma ? Mark.COMMA_OR_THOUSANDS : Mark.POINT_OR_THOUSANDS);
        // Semicolons come from where both marks are in use. A fixed three decimals then leave no bare number.
        if (separator != ';' || has(Mark.NONE) || (comma && has(Mark.POINT_OR_THOUSANDS))) {
            throw messages.error(
                    doubt.line(),
                    column,
                    FileMessages.quote(doubt.text()) + " can be read in two ways, as its mark may group thousands."
                            + " Give setting `decimal` point or setting `decimal` comma.");
        }
        Mark decimal = comma ? Mark.COMMA : Mark.POINT;
        messages.warn("Numbers such as " + (comma ? "1,234" : "1.234") + " were read with a decimal " + word(decimal)
                + ". If it groups thousands, give setting `decimal` " + (comma ? "point." : "comma."));
        return decimal;
    }

    private Example example(Mark mark) {
        return Objects.requireNonNull(examples.get(mark));
    }

    private static String word(Mark mark) {
        return mark.name().toLowerCase(Locale.ROOT);
    }
}
