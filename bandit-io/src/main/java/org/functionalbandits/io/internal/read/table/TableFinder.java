package org.functionalbandits.io.internal.read.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.functionalbandits.api.InputException;
import org.functionalbandits.io.internal.read.cells.Row;
import org.functionalbandits.io.internal.read.cells.RowReader;
import org.functionalbandits.io.internal.read.table.ClassifiedRow.Look;
import org.functionalbandits.io.internal.read.text.FileMessages;
import org.jspecify.annotations.Nullable;

/** The first table among the rows of a text or a sheet: its column names at once, and its rows on demand. */
public final class TableFinder {
    /**
     * What is known of a table beforehand.
     *
     * @param header the user's {@code header}: a line, or "none"
     * @param measurements whether it is a growing log, of which no row may be taken for a note
     * @param arms names that only rows of data hold
     * @param headers whether a row of words has a name that a setting gives, or that only columns have
     */
    public record Expected(
            @Nullable String header, boolean measurements, Set<String> arms, Predicate<List<String>> headers) {}

    private final RowReader rows;
    private final Expected expected;
    private final FileMessages messages;
    private final @Nullable ClassifiedRow header;
    private final List<ClassifiedRow> body;
    private final List<String> names;
    private final int linesAbove;

    /** Reads as far as is needed to find the table. */
    public TableFinder(RowReader rows, Expected expected, FileMessages messages) throws IOException {
        this.rows = rows;
        this.expected = expected;
        this.messages = messages;
        int headerLine = headerLine(expected.header());
        FirstLines head = new FirstLines(rows, headerLine);
        List<ClassifiedRow> lines = head.lines();
        if (headerLine > 0 && !lines.isEmpty() && lines.get(0).row().line() != headerLine) {
            throw messages.error(
                    headerLine, "setting `header` names it, but it is blank. Give the row of the column names.");
        }
        HeaderSearch.Start start = expected.header() == null
                ? new HeaderSearch(head, expected, messages).find()
                : new HeaderSearch.Start(0, headerLine > 0 && !lines.isEmpty());
        int at = start.position();
        linesAbove = Math.max(at, headerLine - 1);
        header = start.named() ? lines.get(at) : null;
        body = lines.subList(start.named() ? at + 1 : at, lines.size());
        List<ClassifiedRow> block = head.block(start.named() ? at + 1 : at);
        names = header == null
                ? IntStream.rangeClosed(1, FirstLines.extent(block))
                        .mapToObj(n -> "column " + n)
                        .toList()
                : names(header, at > 0 && !header.afterGap() ? lines.get(at - 1) : null, block);
    }

    private static int headerLine(@Nullable String setting) {
        if (setting == null || setting.equalsIgnoreCase("none")) {
            return 0;
        }
        if (!setting.matches("[1-9][0-9]{0,8}")) {
            throw new InputException(
                    "Setting `header` is " + FileMessages.quote(setting) + ". Give a row's number, from 1, or 'none'.");
        }
        return Integer.parseInt(setting);
    }

    private static List<String> names(ClassifiedRow header, @Nullable ClassifiedRow above, List<ClassifiedRow> block) {
        List<String> names = new ArrayList<>(header.texts());
        // NumPy writes its header as a comment.
        if (names.get(0).startsWith("# ") && !names.get(0).startsWith("# of ")) {
            names.set(0, names.get(0).substring(2).strip());
        } else if (names.get(0).equals("#") && names.size() == FirstLines.extent(block) + 1) {
            names.remove(0);
        }
        if (hasRowNames(header, block)) {
            names.add(0, "");
        } else if (header.hasRepeats() && above != null && above.filled() > 1 && !above.has(Look.NUMBER)) {
            String group = "";
            BitSet numeric = FirstLines.columnsOf(Look.NUMBER, block);
            for (int cell = 0; cell < header.extent(); cell++) {
                group = above.row().isBlank(cell) ? group : above.row().text(cell);
                if (numeric.get(cell)) {
                    names.set(cell, (group + " " + names.get(cell)).strip());
                }
            }
        }
        return List.copyOf(names);
    }

    /** Returns whether each row starts with a name that has no header, as R writes them. */
    static boolean hasRowNames(ClassifiedRow header, List<ClassifiedRow> block) {
        List<ClassifiedRow> full =
                block.stream().filter(line -> line.filled() > 1).toList();
        return !full.isEmpty()
                && full.stream()
                        .allMatch(line -> line.row().mayBeNamed()
                                && line.row().size() == header.row().size() + 1)
                && full.stream().anyMatch(line -> line.extent() > header.row().size())
                && full.stream().map(ClassifiedRow::firstText).distinct().count() == full.size();
    }

    /** Returns the column names, which are "column 1" and so on where there is no header. */
    public List<String> names() {
        return names;
    }

    /** Returns the cells of the first row if there is no header, and else none. */
    public List<String> headerlessRow() {
        return header == null && !body.isEmpty() ? body.get(0).texts() : List.of();
    }

    /** Adds the columns, under these names, and then the rows. */
    public void read(List<String> columnNames, TableBuilder table) throws IOException {
        columnNames.forEach(table::addColumn);
        if (linesAbove > 0) {
            messages.leftOut(messages.lines(linesAbove) + " above the table");
        }
        if (header == null
                && !body.isEmpty()
                && columnNames.equals(names)
                && names.size() > 1
                && expected.header() == null
                && !expected.measurements()) {
            messages.warn("No row names the columns, so they are 'column 1' and so on. If "
                    + messages.place(body.get(0).row().line()) + " does, give setting `header` "
                    + body.get(0).row().line() + ".");
        }
        RowClassifier sorter = new RowClassifier(
                header, body, columnNames.size(), rows.separator(), expected.measurements(), table, messages);
        boolean more = true;
        for (int at = 0; more && at < body.size(); at++) {
            if (body.get(at).afterGap() && at > 0) {
                sorter.gap();
            }
            more = sorter.take(body.get(at).row());
        }
        for (Row row = rows.next(); more && row != null; row = rows.next()) {
            more = sorter.take(row);
        }
        sorter.finish();
    }
}
