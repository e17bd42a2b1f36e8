package org.functionalbandits.io.internal.read.cells;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.util.BitSet;
import java.util.List;
import javax.xml.stream.XMLStreamException;
import org.functionalbandits.io.internal.read.text.FileMessages;
import org.jspecify.annotations.Nullable;

/** The rows of one sheet. A formula gives the value that was saved with it, a date its ISO spelling, and a duration its seconds. */
final class SheetReader implements RowReader {
    /** A sheet ends at column XFD. */
    private static final int MOST_COLUMNS = 16_384;

    private final XmlPart xml;
    private final WorkbookReader workbook;
    private final boolean calculated;
    private final FileMessages messages;
    private final Row row = new Row();
    private final BitSet hiddenColumns = new BitSet();
    private int line;

    /** The number of the row whose element has been entered and not yet read, or 0. */
    private int waiting;

    /** @param calculated whether the values that were saved with its formulas are their results */
    SheetReader(XmlPart xml, WorkbookReader workbook, boolean calculated, FileMessages messages) {
        this.xml = xml;
        this.workbook = workbook;
        this.calculated = calculated;
        this.messages = messages;
    }

    @Override
    public char separator() {
        return GRID;
    }

    @Override
    public @Nullable Row next() {
        try {
            if (waiting == 0 && !enterRow()) {
                return null;
            }
            // Empty rows are not stored; one blank row stands for a run of them.
            boolean skips = waiting > line + 1;
            line = skips ? waiting - 1 : line + 1;
            row.reset(line);
            if (!skips) {
                waiting = 0;
                fill();
            }
            return row;
        } catch (XMLStreamException | RuntimeException e) {
            throw WorkbookReader.damaged(e, messages);
        }
    }

    private boolean enterRow() throws XMLStreamException {
        while (xml.next("")) {
            if (xml.name().equals("row")) {
                waiting = Math.max(line + 1, xml.attribute("r").isEmpty() ? 0 : Integer.parseInt(xml.attribute("r")));
                return true;
            }
            if (xml.name().equals("col") && xml.isSet("hidden")) {
                hiddenColumns.set(
                        Integer.parseInt(xml.attribute("min")) - 1,
                        Math.min(MOST_COLUMNS, Integer.parseInt(xml.attribute("max"))));
            }
        }
        return false;
    }

    private void fill() throws XMLStreamException {
        boolean hidden = xml.isSet("hidden");
        // No row of a grid is a lone cell.
        row.set(1, "");
        for (int column = -1; xml.next("row"); ) {
            if (xml.name().equals("c")) {
                String address = xml.attribute("r");
                column = address.isEmpty() ? column + 1 : columnOf(address);
                if (column < 0 || column >= MOST_COLUMNS) {
                    throw new XMLStreamException("a cell lies outside the sheet");
                }
                readCell(column, address);
            }
        }
        if (hidden && row.extent() > 0) {
            messages.warn("Rows that the sheet hides or filters out were read too. Setting `where` picks rows.");
        }
        List<String> shown = hiddenColumns.stream()
                .filter(column -> !row.isBlank(column))
                .mapToObj(row::text)
                .toList();
        if (!shown.isEmpty()) {
            messages.warn("Hidden columns were read too, such as " + FileMessages.list(shown)
                    + ". Setting `exclude` leaves a column out.");
            hiddenColumns.clear();
        }
    }

    private static int columnOf(String address) {
        int column = 0;
        for (int at = 0; at < address.length() && address.charAt(at) >= 'A' && column <= MOST_COLUMNS; at++) {
            column = 26 * column + Character.toUpperCase(address.charAt(at)) - 'A' + 1;
        }
        return column - 1;
    }

    private void readCell(int column, String address) throws XMLStreamException {
        String type = xml.attribute("t");
        String style = xml.attribute("s");
        boolean formula = false;
        String value = null;
        while (xml.next("c")) {
            formula |= xml.name().equals("f");
            value = xml.name().equals("v") ? xml.text() : xml.name().equals("is") ? xml.string() : value;
        }
        if (formula && (!calculated || value == null || (value.isBlank() && !type.equals("str")))) {
            throw messages.error(
                    line,
                    "the formula in " + FileMessages.quote(address) + " was saved without its value, as scripts that"
                            + " write workbooks do. Open the workbook in a spreadsheet, recalculate it and save it again.");
        }
        if (value == null || value.isBlank()) {
            return;
        }
        switch (type) {
            case "s" -> row.set(column, workbook.string(Integer.parseInt(value.strip())));
            case "b" -> row.set(column, Boolean.toString(value.equals("1") || value.equals("true")));
            case "", "n" -> {
                double number = JavaDoubleParser.parseDouble(value);
                String spelled = style.isEmpty() ? null : workbook.spell(number, Integer.parseInt(style));
                if (spelled == null) {
                    row.set(column, number);
                } else {
                    row.set(column, spelled);
                }
            }
            default -> row.set(column, value);
        }
    }
}
