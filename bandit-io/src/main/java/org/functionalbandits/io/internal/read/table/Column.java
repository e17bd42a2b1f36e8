package org.functionalbandits.io.internal.read.table;

import java.util.Arrays;
import java.util.Set;
import java.util.stream.IntStream;
import org.functionalbandits.io.internal.read.cells.DateParser;
import org.functionalbandits.io.internal.read.cells.NumberParser;
import org.functionalbandits.io.internal.read.cells.Row;
import org.functionalbandits.io.internal.read.cells.Words;
import org.functionalbandits.io.internal.read.cells.Words.Meaning;
import org.jspecify.annotations.Nullable;

/** One column's cells: numbers as doubles, and all else as codes of its distinct texts. */
public final class Column {
    /** The most distinct texts that a column of names or symbols may have. */
    public static final int MOST_TEXTS = 1_000_000;

    /** How much of a column is needed. */
    public enum Use {
        /** Only its name. */
        NONE,
        /** Its cells, unless they turn out to be free text. */
        VALUES,
        /** Its cells, however many texts they are. */
        EVERY_VALUE,
        /** Its cells as they are spelled, since 1.10 and 1.1 are different names. */
        NAMES
    }

    /** What most of a column's filled cells are. */
    public enum Kind {
        EMPTY,
        NUMBERS,
        BOOLEANS,
        DATES,
        TEXT
    }

    /** A column that starts with numbers may yet prove to hold names, so its first spellings are kept. */
    private static final int SPELLINGS_KEPT = 1024;

    /** Columns of names stand on the left, and a very wide table cannot afford the spellings of all. */
    private static final int COLUMNS_SPELLED = 64;
    /** Trying a text as a date is slow, and so many give a clear majority. */
    private static final int TEXTS_TRIED_AS_DATES = 100;

    private final String name;
    private final int position;
    private final Use use;
    private final Set<String> missing;
    private final PagedDoubles numbers = new PagedDoubles();
    private final DecimalMarks marks = new DecimalMarks();
    private final TextDictionary dictionary = new TextDictionary();
    /** By code; null for the spelling of a number. */
    private @Nullable Meaning[] meanings = {Meaning.MISSING};

    private GrowingInts codes = new GrowingInts();
    private int numberCount;
    private int wordCount;
    private int booleanCount;
    private int percentages;
    private int firstBareRow = -1;
    private boolean lostSpelling;
    private boolean freeText;
    private @Nullable Kind kind;

    Column(String name, int position, Use use, Set<String> missing) {
        this.name = name;
        this.position = position;
        this.use = use;
        this.missing = missing;
    }

    /** Returns its header, which may be empty. */
    public String name() {
        return name;
    }

    /** Returns its place in the row, from 0. */
    public int position() {
        return position;
    }

    /** Returns whether its cells were kept. */
    public boolean isRead() {
        return use != Use.NONE;
    }

    void add(Row row, int cell, int index, NumberParser numberParser) {
        if (row.isBlank(cell)) {
            return;
        }
        boolean spell = !row.isNumber(cell) && !freeText && keepsSpelling();
        if (!spell && numberParser.readPlain(row, cell)) {
            lostSpelling |= !row.isNumber(cell);
            addNumber(row, cell, index, numberParser);
        } else if (freeText) {
            wordCount++;
        } else {
            addText(row, cell, index, numberParser, spell);
        }
    }

    private boolean keepsSpelling() {
        return use == Use.NAMES
                || wordCount > numberCount
                || (position < COLUMNS_SPELLED && dictionary.size() < SPELLINGS_KEPT);
    }

    private void addText(Row row, int cell, int index, NumberParser numberParser, boolean spell) {
        int code = dictionary.find(row, cell);
        if ((code == 0 || meanings[code] == null) && numberParser.read(row, cell)) {
            addNumber(row, cell, index, numberParser);
            lostSpelling |= !spell;
            if (spell) {
                codes.set(index, code == 0 ? enter(row, cell, null) : code);
            }
            return;
        }
        if (code == 0) {
            String text = row.text(cell);
            code = enter(row, cell, missing.contains(text) ? Meaning.MISSING : Words.meaning(text));
        }
        Meaning meaning = meanings[code];
        wordCount += meaning == Meaning.WORD ? 1 : 0;
        booleanCount += meaning == Meaning.TRUE || meaning == Meaning.FALSE ? 1 : 0;
        if (!freeText) {
            codes.set(index, code);
        }
    }

    private int enter(Row row, int cell, @Nullable Meaning meaning) {
        int code = dictionary.add(row, cell);
        if (code == meanings.length) {
            meanings = Arrays.copyOf(meanings, 2 * code);
        }
        meanings[code] = meaning;
        if (code > MOST_TEXTS && use != Use.EVERY_VALUE) {
            freeText = true;
            codes = new GrowingInts();
        }
        return code;
    }

    private void addNumber(Row row, int cell, int index, NumberParser numberParser) {
        numbers.set(index, numberParser.value());
        marks.add(numberParser.mark(), row, cell, index);
        numberCount++;
        if (numberParser.isPercentage()) {
            percentages++;
        } else if (firstBareRow < 0 && numberParser.value() != 0 && !row.isNumber(cell)) {
            firstBareRow = index;
        }
    }

    /** Returns what it holds. A tie goes to numbers, so that the words among them are reported. */
    public Kind kind() {
        if (kind == null) {
            if (numberCount > 0 && numberCount >= wordCount + booleanCount) {
                kind = Kind.NUMBERS;
            } else if (wordCount == 0) {
                kind = booleanCount > 0 ? Kind.BOOLEANS : Kind.EMPTY;
            } else {
                kind = holdsDates() ? Kind.DATES : Kind.TEXT;
            }
        }
        return kind;
    }

    private boolean holdsDates() {
        int balance = 0;
        for (int code = 1; code <= Math.min(dictionary.size(), TEXTS_TRIED_AS_DATES); code++) {
            if (meanings[code] == Meaning.WORD) {
                balance += DateParser.isDate(dictionary.text(code)) ? 1 : -1;
            }
        }
        return balance > 0;
    }

    /** Returns whether it holds numbers or booleans. */
    public boolean isNumeric() {
        return kind() == Kind.NUMBERS || kind() == Kind.BOOLEANS;
    }

    /** Returns whether no text occurs twice, as in a column that labels the rows. */
    public boolean allDiffer() {
        return freeText
                || IntStream.rangeClosed(1, texts()).filter(this::isFilled).count() >= wordCount + booleanCount;
    }

    /** Returns whether all of its filled cells hold the same text. */
    public boolean isConstant() {
        return texts() == 1 && numberCount == 0;
    }

    /** Returns a word that it holds, for messages. */
    public String exampleWord() {
        return IntStream.rangeClosed(1, texts())
                .filter(code -> meanings[code] == Meaning.WORD)
                .mapToObj(dictionary::text)
                .findFirst()
                .orElse("");
    }

    /** Returns a cell as it was spelled, or else its number as text. */
    public String text(int row) {
        if (code(row) != 0) {
            return dictionary.text(code(row));
        }
        return Double.isNaN(number(row)) ? "" : Row.spell(number(row));
    }

    /** Returns a cell's number before the decimal mark and the user's markers are applied, or NaN. */
    public double number(int row) {
        return numbers.get(row);
    }

    private boolean isFilled(int code) {
        Meaning meaning = meanings[code];
        return meaning != null && !meaning.isMissing();
    }

    boolean has(Row row, int cell) {
        return !row.isBlank(cell) && !row.isNumber(cell) && dictionary.find(row, cell) != 0;
    }

    int code(int row) {
        return codes.get(row);
    }

    @Nullable
    Meaning meaning(int row) {
        return meanings[code(row)];
    }

    int texts() {
        return dictionary.size();
    }

    boolean holds(Meaning meaning) {
        return Arrays.asList(meanings).contains(meaning);
    }

    DecimalMarks marks() {
        return marks;
    }

    /** Returns the first row with no percent sign in a column that has some, or -1. */
    int bareAmongPercentages() {
        return percentages > 0 ? firstBareRow : -1;
    }

    boolean lostSpelling() {
        return lostSpelling;
    }

    boolean isFreeText() {
        return freeText;
    }
}
