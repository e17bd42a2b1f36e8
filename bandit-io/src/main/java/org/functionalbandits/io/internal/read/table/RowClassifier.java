package org.functionalbandits.io.internal.read.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.functionalbandits.io.internal.read.cells.Labels;
import org.functionalbandits.io.internal.read.cells.Row;
import org.functionalbandits.io.internal.read.cells.RowReader;
import org.functionalbandits.io.internal.read.table.ClassifiedRow.Look;
import org.functionalbandits.io.internal.read.text.FileMessages;
import org.jspecify.annotations.Nullable;

/**
 * Sorts the rows below a header into data, notes and totals, and sees where the table ends. Whether a row is a footer
 * or a fault depends on what follows it, so doubtful rows are held until that is known.
 */
final class RowClassifier {
    private enum Role {
        DATA,
        COMMENT,
        NOTE,
        /** A row that stands where no row of data would. */
        TOTAL,
        /** A row that has only the name of a total, so that its values must decide. */
        NAMED_TOTAL
    }

    private record Held(ClassifiedRow line, Role role) {
        boolean isTotal() {
            return role == Role.TOTAL || role == Role.NAMED_TOTAL;
        }
    }

    /** No footer is so long, so these rows are data. */
    private static final int MOST_HELD = 1000;

    private static final Pattern NAME_AND_NUMBER = Pattern.compile("[^\\s;|]+[\\s;|]+[-+]?[\\d.,]+");

    private final List<String> header;
    private final int width;
    private final char separator;
    private final boolean measurements;
    private final TableBuilder table;
    private final FileMessages messages;
    private final BitSet numeric;
    private final int dateCell;
    /** Whether the first column numbers the rows. Its cells are never read, so a word there would go unseen. */
    private final boolean indexed;

    private final List<Held> held = new ArrayList<>();
    private final Set<String> seenTotals = new HashSet<>();
    private final Set<String> totals = new LinkedHashSet<>();
    private final List<String> mistyped = new ArrayList<>();
    private final List<String> kept = new ArrayList<>();
    private boolean gap;
    private boolean spaced;
    private long noteLines;
    private int firstShortLine;
    private int firstLongLine;

    RowClassifier(
            @Nullable ClassifiedRow header,
            List<ClassifiedRow> first,
            int width,
            char separator,
            boolean measurements,
            TableBuilder table,
            FileMessages messages) {
        this.header = header == null ? List.of() : header.texts();
        this.width = width;
        this.separator = separator;
        this.measurements = measurements;
        this.table = table;
        this.messages = messages;
        int end = Math.min(1, first.size());
        while (end < first.size()
                && (first.get(end).has(Look.NUMBER) || !first.get(end).afterGap())) {
            end++;
        }
        this.numeric = FirstLines.columnsOf(Look.NUMBER, first.subList(0, end));
        this.dateCell = FirstLines.columnsOf(Look.DATE, first.subList(0, end)).get(0) ? 0 : -1;
        this.indexed =
                numeric.get(0) && header != null && Labels.isIndex(header.row().text(0));
    }

    void gap() {
        gap = true;
    }

    /** Takes the next row, and returns whether the table goes on. */
    boolean take(Row row) {
        if (row.extent() == 0) {
            gap = true;
            return true;
        }
        if (!gap
                && held.isEmpty()
                && ((QuickRowChecks.isData(row, width, numeric, dateCell) && !lacksIndex(row))
                        || table.hasSeen(row, 0))) {
            add(row);
            return true;
        }
        ClassifiedRow line = new ClassifiedRow(row, gap);
        if (line.isDecoration()) {
            return true;
        }
        boolean repeatsHeader = line.texts().equals(header) && (gap || (!numeric.isEmpty() && line.has(Look.WORD)));
        if (repeatsHeader && gap && !measurements) {
            return stopAt(line);
        }
        Role role = repeatsHeader ? Role.COMMENT : role(line);
        if (role != Role.DATA && held.size() < MOST_HELD) {
            held.add(new Held(line, role));
            return true;
        }
        if (!measurements && startsAnotherTable(line)) {
            return stopAt(line);
        }
        release();
        add(row);
        spaced |= gap;
        gap = false;
        return true;
    }

    private Role role(ClassifiedRow line) {
        Row row = line.row();
        int first = line.firstCell();
        if (line.isComment() && (!line.has(Look.NUMBER) || row.size() != width)) {
            return Role.COMMENT;
        }
        if (!held.isEmpty() && continuesTotals(line)) {
            return Role.NAMED_TOTAL;
        }
        if (line.has(Look.NUMBER) && line.look(first) == Look.WORD && !measurements) {
            // Below the first gap, a new name among names that repeat is a footer such as "Rows exported,120".
            boolean footer = gap && !spaced && !table.isEmpty() && (numeric.get(first) || table.hasRepeats(first));
            boolean misplaced = footer || lacksIndex(row);
            boolean total = (misplaced || QuickRowChecks.isTotal(row))
                    && !table.hasSeen(row, first)
                    && seenTotals.add(line.firstText());
            if (first == dateCell && !QuickRowChecks.hasDigit(row, first)) {
                return Role.TOTAL;
            }
            return !total
                    ? Role.DATA
                    : misplaced || numeric.get(first) || table.hasRepeats(first) ? Role.TOTAL : Role.NAMED_TOTAL;
        }
        if (table.isEmpty() && held.isEmpty() && !line.has(Look.NUMBER) && line.isUnits(numeric)) {
            if (line.distinctTexts(numeric).size() > 1) {
                messages.warn("The columns are in different units, " + FileMessages.list(line.distinctTexts(numeric))
                        + ", and were not converted.");
            }
            return Role.COMMENT;
        }
        if (line.has(Look.NUMBER) || line.look(first) != Look.WORD || table.hasSeen(row, first) || width < 2) {
            return Role.DATA;
        }
        return isNote(line) ? Role.NOTE : Role.DATA;
    }

    private boolean lacksIndex(Row row) {
        return indexed && !row.isBlank(0) && !QuickRowChecks.hasDigit(row, 0);
    }

    /** Below a total, a new label is one more summary if it names a statistic or stands where no word belongs. */
    private boolean continuesTotals(ClassifiedRow line) {
        int first = line.firstCell();
        boolean misplaced = line.look(first) == Look.WORD && (numeric.get(first) || first == dateCell);
        return held.stream().anyMatch(Held::isTotal)
                && line.filled() > 1
                && (Labels.isSummary(line.firstText()) || (misplaced && line.has(Look.NUMBER)))
                && !table.hasSeen(line.row(), first)
                && seenTotals.add(line.firstText());
    }

    /** Judges a row that starts with a new word and holds no number. */
    private boolean isNote(ClassifiedRow line) {
        String text = line.firstText();
        boolean prose = text.contains(": ")
                || text.endsWith(":")
                || text.chars().filter(c -> c == ' ').count() > 1;
        boolean alone = line.row().size() == 1;
        if (numeric.isEmpty()) {
            return (gap && (line.row().size() != width || (prose && line.filled() == 1))) || (prose && alone);
        }
        boolean wordForNumber =
                line.filledCells().anyMatch(cell -> numeric.get(cell) && line.look(cell) != Look.MISSING);
        // Words in several cells are a note if they leave others blank or are phrases. "c,timeout" is a fault.
        if (wordForNumber
                && line.filled() > 1
                && !measurements
                && !table.isEmpty()
                && (line.filled() < width
                        || prose
                        || line.texts().stream().anyMatch(cell -> cell.contains(" "))
                        || text.matches("(?i)notes?|sources?")
                        || line.distinctTexts(numeric).size() > 1)) {
            return true;
        }
        if (gap) {
            return wordForNumber || (line.filled() == 1 && (prose || alone)) || line.firstCell() == dateCell;
        }
        return line.filled() == 1
                && (prose || (alone && (!wordForNumber || text.contains(" "))) || line.firstCell() == dateCell);
    }

    private boolean startsAnotherTable(ClassifiedRow line) {
        return !table.isEmpty()
                && gap
                && (line.extent() > width
                        || held.stream()
                                .anyMatch(row ->
                                        row.role() == Role.NOTE && row.line().afterGap()));
    }

    private boolean stopAt(ClassifiedRow line) {
        int from = held.stream()
                .filter(row -> row.role() == Role.NOTE)
                .map(Held::line)
                .findFirst()
                .orElse(line)
                .row()
                .line();
        messages.warn("Only the first table was read. Another starts at " + messages.place(from)
                + "; setting `header`, with the row of its column names, reads that one.");
        return false;
    }

    /** Data has followed the held rows, so those that stand where values belong are values, or faults. */
    private void release() {
        for (Held row : held) {
            ClassifiedRow line = row.line();
            boolean data = switch (row.role()) {
                case TOTAL, NAMED_TOTAL -> line.firstCell() != dateCell;
                case NOTE -> line.filledCells().anyMatch(numeric::get) && !table.isEmpty();
                default -> false;
            };
            if (data && row.isTotal() && table.isSummedUpBy(line.row(), false)) {
                keep(line);
            }
            if (data) {
                add(line.row());
            } else {
                skip(row, true);
            }
        }
        held.clear();
    }

    private void keep(ClassifiedRow line) {
        kept.add(FileMessages.quote(line.firstText()) + " on "
                + messages.place(line.row().line()));
    }

    private void skip(Held row, boolean amongData) {
        ClassifiedRow line = row.line();
        if (row.role() == Role.NOTE
                && !line.afterGap()
                && line.filled() > 1
                && line.filledCells().anyMatch(numeric::get)) {
            messages.warn("Left out as a note, since it holds only words: "
                    + messages.place(line.row().line()) + " (" + FileMessages.quote(line.firstText()) + ").");
        }
        if (row.role() == Role.NOTE
                && line.filledCells().anyMatch(cell -> QuickRowChecks.hasDigit(line.row(), cell))
                && (amongData
                        || measurements
                        || (!line.afterGap()
                                && NAME_AND_NUMBER.matcher(line.firstText()).matches()))) {
            mistyped.add(messages.place(line.row().line()) + " (" + FileMessages.quote(line.firstText()) + ")");
        }
        if (row.isTotal()) {
            totals.add(row.line().firstText());
        }
        noteLines++;
    }

    private void add(Row row) {
        if (row.size() != width) {
            checkWidth(row);
        }
        table.add(row);
    }

    private void checkWidth(Row row) {
        if (row.extent() > width && separator == RowReader.GRID) {
            firstLongLine = firstLongLine == 0 ? row.line() : firstLongLine;
        } else if (row.extent() > width || separator == RowReader.SPACES) {
            throw messages.error(
                    row.line(),
                    "the row has " + FileMessages.count(row.extent(), "cell") + ", but the table has "
                            + FileMessages.count(width, "column") + ". Quote a cell that holds the separator,"
                            + " or check setting `separator` and setting `header`.");
        } else if (row.size() < width && separator != RowReader.GRID && firstShortLine == 0) {
            boolean unnamedRest = header.stream().skip(row.size()).allMatch(String::isEmpty) && !header.isEmpty();
            firstShortLine = unnamedRest ? 0 : row.line();
        }
    }

    /** Leaves out what trails the data, and reports it. */
    void finish() {
        boolean amongTotals = false;
        for (Held row : held) {
            amongTotals = amongTotals
                    || row.role() == Role.TOTAL
                    || (row.isTotal() && table.isSummedUpBy(row.line().row(), true));
            if (row.isTotal() && !amongTotals) {
                keep(row.line());
                add(row.line().row());
            } else {
                skip(row, false);
            }
        }
        if (!mistyped.isEmpty()) {
            messages.warn("Left out as notes, though they hold numbers: " + FileMessages.few(mistyped)
                    + ". If they are data, check their separators; if not, start them with '# '.");
        }
        if (!kept.isEmpty()) {
            messages.warn("Read as data, though named as totals are: " + FileMessages.few(kept)
                    + ". If they are summaries, remove them.");
        }
        if (!totals.isEmpty()) {
            messages.warn("Rows that look like totals or a footer were left out: " + FileMessages.list(totals) + ".");
        }
        if (noteLines > 0) {
            messages.leftOut(messages.lines(noteLines) + " of notes, units or totals");
        }
        if (firstShortLine > 0) {
            messages.warn("Some rows have too few cells, first " + messages.place(firstShortLine)
                    + ". Their last columns were taken as missing.");
        }
        if (firstLongLine > 0) {
            messages.warn(
                    "Cells to the right of the table were left out, first in " + messages.place(firstLongLine) + ".");
        }
    }
}
