package org.functionalbandits.io.internal.read.table;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.functionalbandits.api.InputException;
import org.functionalbandits.api.format.InputRow;
import org.functionalbandits.io.internal.read.cells.NumberParser;
import org.functionalbandits.io.internal.read.cells.Row;
import org.functionalbandits.io.internal.read.cells.Words;
import org.functionalbandits.io.internal.read.text.FileMessages;
import org.jspecify.annotations.Nullable;

/** Shows a table to a data format one row at a time, so that a log of any length needs no more memory than a row. */
public final class StreamedRows implements InputRow {
    private static final int ABSENT = Integer.MAX_VALUE;

    private final List<String> missing;
    private final double[] missingNumbers;
    private final char separator;
    private final FileMessages messages;
    private final NumberParser parser = new NumberParser();
    private final List<String> columns = new ArrayList<>();
    private final Map<String, Integer> positions = new HashMap<>();
    private NumberParser.@Nullable Mark decimal;
    private Row row = new Row();

    /**
     * Prepares to read one table.
     *
     * @param missing the user's markers of a missing value
     * @param decimal the user's choice of decimal mark, if any
     */
    public StreamedRows(
            List<String> missing, NumberParser.@Nullable Mark decimal, char separator, FileMessages messages) {
        this.missing = missing.stream().map(String::strip).toList();
        this.missingNumbers = this.missing.stream()
                .filter(parser::read)
                .mapToDouble(marker -> parser.value())
                .toArray();
        this.decimal = decimal;
        this.separator = separator;
        this.messages = messages;
    }

    /** Returns a builder that keeps no cell, and passes each row to an action. */
    public TableBuilder passingTo(Consumer<InputRow> action) {
        TableBuilder builder = new TableBuilder(
                name -> {
                    columns.add(name);
                    positions.clear();
                    return Column.Use.NONE;
                },
                List.of(),
                missing,
                messages);
        builder.divertRows(next -> {
            row = next;
            action.accept(this);
        });
        return builder;
    }

    @Override
    public Collection<String> columns() {
        return Collections.unmodifiableList(columns);
    }

    @Override
    public String text(String column) {
        String text = row.text(position(column));
        return missing.contains(text) ? "" : text;
    }

    @Override
    public double number(String column) {
        int cell = position(column);
        if (row.isBlank(cell)) {
            return Double.NaN;
        }
        // Words are looked at before dressed numbers, since a log has a boolean in every row.
        if (!parser.readPlain(row, cell)) {
            String text = text(column);
            Words.Meaning meaning = Words.meaning(text);
            if (meaning == Words.Meaning.TRUE || meaning == Words.Meaning.FALSE) {
                return meaning == Words.Meaning.TRUE ? 1 : 0;
            }
            if (meaning == Words.Meaning.ERROR) {
                messages.warn("Column " + FileMessages.quote(columns.get(cell)) + " holds spreadsheet errors, such as "
                        + text + ". They were left out.");
            }
            if (text.isEmpty() || meaning.isMissing()) {
                return Double.NaN;
            }
            if (!parser.read(row, cell)) {
                throw error(cell, " is not a number. Correct it, or name it with setting `missing`.");
            }
        }
        double number = withDecimalMark(cell);
        for (double marker : missingNumbers) {
            if (number == marker) {
                return Double.NaN;
            }
        }
        return number;
    }

    /** A stream cannot wait for later rows to settle 1,234, so only the user and the numbers so far can. */
    private double withDecimalMark(int cell) {
        NumberParser.Mark mark = parser.mark();
        if (mark == NumberParser.Mark.POINT || mark == NumberParser.Mark.COMMA) {
            if (decimal != null && decimal != mark) {
                throw error(cell, " has another decimal mark than was given or seen before. Write all with one mark.");
            }
            decimal = mark;
        } else if (mark == NumberParser.Mark.POINT_OR_THOUSANDS || mark == NumberParser.Mark.COMMA_OR_THOUSANDS) {
            boolean point = mark == NumberParser.Mark.POINT_OR_THOUSANDS;
            if (decimal == null && (!point || separator == ';')) {
                throw error(
                        cell,
                        " can be read in two ways, as its mark may group thousands."
                                + " Give setting `decimal` point or setting `decimal` comma.");
            }
            if (point == (decimal == NumberParser.Mark.COMMA)) {
                return NumberParser.thousands(parser.value());
            }
        }
        return parser.value();
    }

    private InputException error(int cell, String problem) {
        return messages.error(row.line(), columns.get(cell), FileMessages.quote(row.text(cell)) + problem);
    }

    private int position(String column) {
        Integer known = positions.get(column);
        if (known == null) {
            NameIndex names = new NameIndex(columns);
            known = names.matches(column).isEmpty() ? ABSENT : names.require("column", column);
            positions.put(column, known);
        }
        return known;
    }
}
