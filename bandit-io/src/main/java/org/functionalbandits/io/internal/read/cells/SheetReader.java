package org.functionalbandits.io.internal.read.cells;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.functionalbandits.io.internal.read.text.FileMessages;
import org.jspecify.annotations.Nullable;

/** The rows of one sheet. A formula gives the value that was saved with it, and a date its ISO spelling. */
final class SheetReader implements RowReader {
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^\\]]*]|[\\\\_*].");
    /** Minutes and seconds alone are a duration, which is a number. */
    private static final Pattern DATE_PARTS = Pattern.compile("(?i)[ydh]|mmm");

    /** The serial number of 31 December 9999, the last date of a spreadsheet. */
    private static final double LAST_DAY = 2_958_465;

    private final Iterator<org.dhatim.fastexcel.reader.Row> rows;
    private final FileMessages messages;
    private final Row row = new Row();
    private final Map<Integer, Boolean> dateFormats = new HashMap<>();
    private org.dhatim.fastexcel.reader.@Nullable Row waiting;
    private int line;

    SheetReader(Iterator<org.dhatim.fastexcel.reader.Row> rows, FileMessages messages) {
        this.rows = rows;
        this.messages = messages;
    }

    @Override
    public char separator() {
        return GRID;
    }

    @Override
    public @Nullable Row next() {
        try {
            var next = waiting == null && rows.hasNext() ? rows.next() : waiting;
            if (next == null) {
                return null;
            }
            // Empty rows are not stored; one blank row stands for a run of them.
            boolean skips = next.getRowNum() > line + 1;
            line = skips ? next.getRowNum() - 1 : line + 1;
            waiting = skips ? next : null;
            row.reset(line);
            if (!skips) {
                fill(next);
            }
            return row;
        } catch (RuntimeException e) {
            throw WorkbookReader.damaged(e, messages);
        }
    }

    private void fill(org.dhatim.fastexcel.reader.Row cells) {
        if (cells.getCellCount() > Row.MOST_CELLS) {
            throw messages.error(line, "the row has more cells than a sheet can hold. Save the sheet as CSV.");
        }
        // No row of a grid is a lone cell.
        row.set(1, "");
        for (Cell cell : cells) {
            if (cell != null) {
                set(cell);
            }
        }
        if (cells.isHidden() && row.extent() > 0) {
            messages.warn("Rows that the sheet hides or filters out were read too. Setting `where` picks rows.");
        }
    }

    private void set(Cell cell) {
        if (cell.getValue() instanceof BigDecimal exact) {
            double number = Double.parseDouble(exact.toString());
            if (isDate(cell) && number >= 0 && number <= LAST_DAY) {
                row.set(cell.getColumnIndex(), spellDate(cell, number));
            } else {
                row.set(cell.getColumnIndex(), number);
            }
        } else if (cell.getValue() != null) {
            row.set(cell.getColumnIndex(), cell.getValue().toString());
        } else if (cell.getType() == CellType.ERROR && cell.getRawValue() != null) {
            row.set(cell.getColumnIndex(), cell.getRawValue());
        } else if (cell.getType() == CellType.FORMULA && !"".equals(cell.getRawValue())) {
            throw messages.error(
                    line,
                    "the formula in " + cell.getAddress()
                            + " was saved without its value. Open the workbook in a spreadsheet and save it again.");
        }
    }

    private static String spellDate(Cell cell, double serial) {
        if (serial < 1) {
            return cell.asDate().toLocalTime().toString();
        }
        return serial % 1 == 0
                ? cell.asDate().toLocalDate().toString()
                : cell.asDate().toString();
    }

    private boolean isDate(Cell cell) {
        Integer format = cell.getDataFormatId();
        if (format == null) {
            return false;
        }
        return dateFormats.computeIfAbsent(format, id -> {
            String code = cell.getDataFormatString();
            // ECMA-376, 18.8.30: these are East Asian dates, whose codes are not in the file.
            return code == null
                    ? (id >= 27 && id <= 36) || (id >= 50 && id <= 58)
                    : DATE_PARTS.matcher(LITERALS.matcher(code).replaceAll("")).find();
        });
    }
}
