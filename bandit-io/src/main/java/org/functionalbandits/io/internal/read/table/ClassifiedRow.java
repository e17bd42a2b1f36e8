package org.functionalbandits.io.internal.read.table;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.functionalbandits.io.internal.read.cells.DateParser;
import org.functionalbandits.io.internal.read.cells.NumberParser;
import org.functionalbandits.io.internal.read.cells.Row;
import org.functionalbandits.io.internal.read.cells.Words;

/** A row that is not blank, with what each of its cells looks like: the evidence for where a table starts and ends. */
final class ClassifiedRow {
    enum Look {
        BLANK,
        MISSING,
        NUMBER,
        DATE,
        WORD
    }

    /** A column's name seldom has six words. */
    private static final int SENTENCE_SPACES = 5;

    private static final Pattern RULE = Pattern.compile("[-=_+: ]+");
    private static final Pattern UNIT = Pattern.compile(
            "\\[.*]|\\(.*\\)|[-%\\p{Sc}]|in .{1,4}|[mun\u00b5\u03bc][smgl]|sec|min|kg|cm|km|[KMG]i?B|USD|EUR|GBP|\u00b0[CF]");

    private final Row row;
    private final boolean afterGap;
    private final Look[] looks;

    ClassifiedRow(Row row, boolean afterGap) {
        this.row = row.copy();
        this.afterGap = afterGap;
        this.looks = new Look[row.extent()];
        NumberParser numberParser = new NumberParser();
        Arrays.setAll(looks, cell -> classify(row, cell, numberParser));
    }

    private static Look classify(Row row, int cell, NumberParser numberParser) {
        if (row.isBlank(cell)) {
            return Look.BLANK;
        }
        if (numberParser.read(row, cell)) {
            return Look.NUMBER;
        }
        if (Words.meaning(row.text(cell)).isMissing()) {
            return Look.MISSING;
        }
        return DateParser.isDate(row.text(cell)) ? Look.DATE : Look.WORD;
    }

    /** Takes "10ms" for a name where a plain number stands below it, as in a header of time limits. */
    void standAbove(ClassifiedRow below) {
        NumberParser numberParser = new NumberParser();
        for (int cell = 0; cell < looks.length; cell++) {
            if (looks[cell] == Look.NUMBER
                    && numberParser.read(row, cell)
                    && numberParser.unit().equals(NumberParser.SECONDS)
                    && numberParser.read(below.row, cell)
                    && !numberParser.unit().equals(NumberParser.SECONDS)
                    && numberParser.value() != 0) {
                looks[cell] = Look.WORD;
            }
        }
    }

    Row row() {
        return row;
    }

    /** Returns whether a blank row comes just before it. */
    boolean afterGap() {
        return afterGap;
    }

    int extent() {
        return looks.length;
    }

    Look look(int cell) {
        return cell < looks.length ? looks[cell] : Look.BLANK;
    }

    boolean has(Look look) {
        return Arrays.asList(looks).contains(look);
    }

    IntStream filledCells() {
        return IntStream.range(0, looks.length).filter(cell -> looks[cell] != Look.BLANK);
    }

    int filled() {
        return (int) filledCells().count();
    }

    int firstCell() {
        return filledCells().findFirst().orElse(0);
    }

    String firstText() {
        return row.text(firstCell());
    }

    List<String> texts() {
        return IntStream.range(0, row.size()).mapToObj(row::text).toList();
    }

    boolean hasRepeats() {
        return filledCells().mapToObj(row::text).distinct().count() < filled();
    }

    /** Returns whether it is a comment. An arm may be named #1 or #ff0000, so the sign alone does not tell. */
    boolean isComment() {
        String text = firstText();
        return text.startsWith("# ")
                || text.startsWith("##")
                || (text.equals("#") && row.mayBeNamed())
                || (text.startsWith("#") && filled() == 1 && look(firstCell()) == Look.WORD);
    }

    /** Returns whether it has a cell as long as a sentence. */
    boolean isProse() {
        return texts().stream()
                .anyMatch(text -> text.chars().filter(next -> next == ' ').count() >= SENTENCE_SPACES);
    }

    /** Returns whether it only draws a line, fences code, or tells Excel the separator. */
    boolean isDecoration() {
        return firstText().startsWith("```")
                || (row.line() == 1 && firstText().startsWith("sep="))
                || (firstText().length() >= 3
                        && filledCells()
                                .allMatch(cell -> RULE.matcher(row.text(cell)).matches()));
    }

    /** Returns whether it has units, and nothing else, in these columns. */
    boolean isUnits(BitSet columns) {
        List<String> cells = distinctTexts(columns);
        // yfinance repeats the one ticker under each column.
        return (firstText().equals("Ticker") && cells.size() == 1)
                || (cells.stream().allMatch(cell -> UNIT.matcher(cell).matches() || cell.equals("s"))
                        && cells.stream().anyMatch(cell -> !cell.equals("-")));
    }

    List<String> distinctTexts(BitSet columns) {
        return filledCells().filter(columns::get).mapToObj(row::text).distinct().toList();
    }
}
