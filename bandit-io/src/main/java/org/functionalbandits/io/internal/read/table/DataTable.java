package org.functionalbandits.io.internal.read.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.functionalbandits.api.InputException;
import org.functionalbandits.io.internal.read.cells.Durations;
import org.functionalbandits.io.internal.read.cells.NumberParser;
import org.functionalbandits.io.internal.read.cells.NumberParser.Mark;
import org.functionalbandits.io.internal.read.cells.Words;
import org.functionalbandits.io.internal.read.cells.Words.Meaning;
import org.functionalbandits.io.internal.read.text.FileMessages;
import org.jspecify.annotations.Nullable;

/** A table that has been read. It shows each column as numbers, symbols or names, by row, without copying it. */
public final class DataTable {
    /**
     * What tells a column's decimal mark when its own numbers do not.
     *
     * @param elsewhere the mark that all other columns show, if they agree
     */
    record Hints(@Nullable Mark setting, @Nullable Mark elsewhere, char separator) {}

    /**
     * The rows that share a name, in the order in which the names first occur.
     *
     * @param unnamed how many rows have no name
     */
    public record Groups(Map<String, int[]> rows, int unnamed) {}

    /** A double holds every whole number of up to so many digits. */
    private static final int EXACT_DIGITS = 15;

    private final List<Column> columns;
    private final int rows;
    private final LineNumbers lines;
    private final Hints hints;
    private final Set<String> missing;
    private final double[] missingNumbers;
    private final FileMessages messages;

    DataTable(
            List<Column> columns,
            int rows,
            LineNumbers lines,
            Hints hints,
            Set<String> missing,
            FileMessages messages) {
        this.columns = List.copyOf(columns);
        this.rows = rows;
        this.lines = lines;
        this.hints = hints;
        this.missing = missing;
        this.messages = messages;
        NumberParser numberParser = new NumberParser();
        this.missingNumbers = missing.stream()
                .mapToDouble(marker -> numberParser.read(marker) ? numberParser.value() : Double.NaN)
                .toArray();
    }

    /** Returns the columns from left to right. */
    public List<Column> columns() {
        return columns;
    }

    /** Returns the number of rows. */
    public int rows() {
        return rows;
    }

    /** Returns how many of a column's rows were kept. */
    public int rowsKept(Column column) {
        return Math.min(rows, column.mostRows());
    }

    /** Numbers a column's different values from 0, and returns the number in each of the first rows; -1 for a blank. */
    public int[] codes(Column column, int firstRows) {
        long[] keys = IntStream.range(0, firstRows)
                .mapToLong(column::key)
                .filter(key -> key != 0)
                .toArray();
        Arrays.sort(keys);
        int distinct = 0;
        for (long key : keys) {
            if (distinct == 0 || key != keys[distinct - 1]) {
                keys[distinct++] = key;
            }
        }
        int[] codes = new int[firstRows];
        for (int row = 0; row < firstRows; row++) {
            codes[row] = Math.max(-1, Arrays.binarySearch(keys, 0, distinct, column.key(row)));
        }
        return codes;
    }

    /** Returns where a row stands in the file. */
    public int line(int row) {
        return lines.of(row);
    }

    /** Returns an error about one cell. */
    public InputException error(int row, Column column, String message) {
        return messages.error(line(row), column.name(), message);
    }

    /** Returns the column that a setting names, whatever its letter case. */
    public Column column(String name) {
        return columns.get(new NameIndex(columns.stream().map(Column::name).toList()).require("column", name));
    }

    /** Returns the first row with a word that is neither a number nor missing, or -1. */
    public int firstWord(Column column) {
        boolean booleans = column.holds(Meaning.TRUE) || column.holds(Meaning.FALSE);
        if (!booleans && !column.holds(Meaning.WORD)) {
            return -1;
        }
        boolean outcomes = booleans
                && IntStream.range(0, rows)
                        .mapToDouble(column::number)
                        .allMatch(number -> Double.isNaN(number) || number == 0 || number == 1 || isMarker(number));
        for (int row = 0; row < rows; row++) {
            Meaning meaning = column.meaning(row);
            if (meaning == Meaning.WORD || (!outcomes && (meaning == Meaning.TRUE || meaning == Meaning.FALSE))) {
                return row;
            }
        }
        return -1;
    }

    /** Returns a column's numbers, with 1 and 0 for booleans and NaN for what is missing. */
    public IntToDoubleFunction numbers(Column column) {
        return numbers(column, hints);
    }

    /** Returns the numbers of a column of counts. They have no fraction, so 1,234 is over a thousand, and 10.000 may be. */
    public IntToDoubleFunction wholeNumbers(Column column) {
        if (hints.elsewhere() != null || hints.separator() == ';') {
            return numbers(column);
        }
        // The semicolon asks for the rule of such files, under which a point before three digits is in doubt too.
        return numbers(
                column,
                new Hints(hints.setting(), column.marks().has(Mark.POINT_OR_THOUSANDS) ? null : Mark.POINT, ';'));
    }

    private IntToDoubleFunction numbers(Column column, Hints marks) {
        refuseFreeText(column);
        if (column.isClock()) {
            return clockDurations(column);
        }
        int word = firstWord(column);
        if (word >= 0) {
            refuseQuantity(column);
            throw error(
                    word,
                    column,
                    FileMessages.quote(column.text(word))
                            + " is not a number. Correct it, or name it with setting `missing`"
                            + (word == 0
                                    ? "; if this row names the columns, give setting `header` " + line(0) + "."
                                    : "."));
        }
        warnOfOddCells(column);
        BitSet thousands = column.marks().thousands(column.name(), marks, messages);
        return row -> {
            double number = column.number(row);
            if (Double.isNaN(number)) {
                Meaning meaning = column.meaning(row);
                return meaning == Meaning.TRUE ? 1 : meaning == Meaning.FALSE ? 0 : Double.NaN;
            }
            number = thousands.get(row) ? NumberParser.thousands(number) : number;
            return isMarker(number) ? Double.NaN : number;
        };
    }

    private IntToDoubleFunction clockDurations(Column column) {
        if (column.exampleWord().matches("\\d+:\\d\\d")) {
            messages.warn("Times such as " + FileMessages.quote(column.exampleWord())
                    + " were read as minutes and seconds. If they are hours and minutes, add :00 to each.");
        }
        return row -> {
            double seconds =
                    column.meaning(row) == Meaning.WORD ? Durations.ofClock(column.text(row)) : column.number(row);
            if (column.meaning(row) == Meaning.WORD
                    ? Double.isNaN(seconds)
                    : !Double.isNaN(seconds) && seconds != 0 && !column.units().containsKey(NumberParser.SECONDS)) {
                throw error(
                        row,
                        column,
                        FileMessages.quote(column.text(row)) + " is not written as the other durations are, such as "
                                + FileMessages.quote(column.exampleWord())
                                + ". Correct it, or name it with setting `missing`.");
            }
            return seconds;
        };
    }

    /** Refuses a column whose first word is a number with a unit that is not read. */
    public void refuseQuantity(Column column) {
        int row = firstWord(column);
        String text = row < 0 ? "" : column.text(row);
        if (Words.hasUnit(text)) {
            throw error(
                    row,
                    column,
                    FileMessages.quote(text)
                            + " is not a number, as only units of time are read. Write plain numbers, all in one unit.");
        }
    }

    private void warnOfOddCells(Column column) {
        if (column.holds(Meaning.ERROR)) {
            int row = IntStream.range(0, rows)
                    .filter(index -> column.meaning(index) == Meaning.ERROR)
                    .findFirst()
                    .orElseThrow();
            messages.warn("Column " + FileMessages.quote(column.name()) + " holds spreadsheet errors, such as "
                    + column.text(row) + " on " + messages.place(line(row)) + ". They were left out.");
        }
        List<Integer> firsts = column.units().values().stream()
                .filter(row -> !isMarker(column.number(row)))
                .toList();
        boolean plainAmongMoney = firsts.size() == 2
                && column.units().containsKey("")
                && !column.holdsDurations()
                && !column.unit().equals("%");
        if (firsts.size() > 1 && !plainAmongMoney) {
            String mix = FileMessages.quote(column.text(firsts.get(0))) + " on " + messages.place(line(firsts.get(0)))
                    + " and " + FileMessages.quote(column.text(firsts.get(1))) + " on "
                    + messages.place(line(firsts.get(1)));
            if (column.units().containsKey(NumberParser.SECONDS)) {
                throw messages.error("column " + column.quoted() + " mixes times that have a unit with other numbers: "
                        + mix + ". Give each its unit.");
            }
            messages.warn("Column " + column.quoted() + " mixes units: " + mix + ". "
                    + (column.units().containsKey("%")
                            ? "Only a cell with % was divided by 100."
                            : "Currencies were not converted."));
        }
    }

    private boolean isMarker(double number) {
        for (double marker : missingNumbers) {
            if (number == marker) {
                return true;
            }
        }
        return false;
    }

    /** Returns what tells a column's symbols apart: a number, a text, or null for a cell that is missing. */
    public IntFunction<@Nullable Object> symbols(Column column) {
        refuseFreeText(column);
        @Nullable Object[] keys = new Object[column.texts() + 1];
        boolean naIsCode = column.hasCodeNa();
        if (naIsCode) {
            messages.warn("'NA' stands among other codes in column " + column.quoted()
                    + ", so it was read as one. If it marks a missing value, add setting `missing` NA.");
        }
        return row -> {
            int code = column.code(row);
            double number = column.number(row);
            if (Double.isNaN(number) ? column.meaning(row) == Meaning.MISSING : isMarker(number)) {
                return naIsCode && column.text(row).equals("NA") ? "NA" : null;
            }
            if (code == 0) {
                return number + 0.0;
            }
            if (keys[code] == null) {
                keys[code] = key(column, row);
            }
            return keys[code];
        };
    }

    /** 1 and 1.0 are one symbol, but codes such as 001 and long ids are not numbers. */
    private static Object key(Column column, int row) {
        String text = column.text(row);
        Meaning meaning = column.meaning(row);
        if (meaning == null) {
            boolean code = text.chars().allMatch(Character::isDigit)
                    && (text.length() > EXACT_DIGITS || (text.length() > 1 && text.startsWith("0")));
            return code ? text : column.number(row) + 0.0;
        }
        return column.kind() == Column.Kind.BOOLEANS ? meaning.name() : Words.canonical(text);
    }

    /** Groups the rows by a column of names. Only a blank cell or the user's marker is no name: "None" is one. */
    public Groups groups(Column column) {
        refuseFreeText(column);
        if (column.lostSpelling()) {
            throw messages.error("column " + FileMessages.quote(column.name())
                    + " mixes numbers and words. If it names the arms, say so with setting `armColumn`.");
        }
        Map<String, Integer> numbered = new HashMap<>();
        List<String> names = new ArrayList<>();
        int[] groupOfCode = new int[column.texts() + 1];
        IntUnaryOperator groupOf = row -> {
            int code = column.code(row);
            if (code == 0 || groupOfCode[code] == 0) {
                groupOfCode[code] = number(column.text(row), numbered, names);
            }
            return groupOfCode[code];
        };
        GrowingInts sizes = new GrowingInts();
        for (int row = 0; row < rows; row++) {
            int group = groupOf.applyAsInt(row);
            sizes.set(group, sizes.get(group) + 1);
        }
        int[][] members = new int[names.size() + 1][];
        Arrays.setAll(members, group -> new int[sizes.get(group)]);
        int[] filled = new int[members.length];
        for (int row = 0; row < rows; row++) {
            int group = groupOf.applyAsInt(row);
            members[group][filled[group]++] = row;
        }
        Map<String, int[]> groups = new LinkedHashMap<>();
        for (String name : names) {
            groups.put(name, members[groups.size() + 1]);
        }
        return new Groups(groups, members[0].length);
    }

    /** Returns a name's number, from 1, or 0 for no name. */
    private int number(String name, Map<String, Integer> numbered, List<String> names) {
        if (name.isEmpty() || missing.contains(name)) {
            return 0;
        }
        if (numbered.putIfAbsent(Words.canonical(name), names.size() + 1) == null) {
            names.add(name);
        }
        return numbered.getOrDefault(Words.canonical(name), 0);
    }

    private void refuseFreeText(Column column) {
        if (column.isFreeText()) {
            throw messages.error("column " + FileMessages.quote(column.name()) + " has more than the limit of "
                    + FileMessages.count(Column.MOST_TEXTS, "different text")
                    + ". Leave it out with setting `exclude`.");
        }
    }
}
