package org.functionalbandits.io.internal.read.table;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.functionalbandits.io.internal.read.cells.DateParser;
import org.functionalbandits.io.internal.read.cells.Durations;
import org.functionalbandits.io.internal.read.cells.NumberParser;
import org.functionalbandits.io.internal.read.cells.Row;
import org.functionalbandits.io.internal.read.cells.Words;
import org.functionalbandits.io.internal.read.cells.Words.Meaning;
import org.functionalbandits.io.internal.read.text.FileMessages;
import org.jspecify.annotations.Nullable;

/** One column's cells: numbers as doubles, and all else as codes of its distinct texts. */
public final class Column {
    /** The most distinct texts that a column of names or symbols may have. */
    public static final int MOST_TEXTS = 1_000_000;

    /** So many rows are kept of a column that no setting names. They take a few megabytes. */
    public static final int FIRST_ROWS = 100_000;

    /** How much of a column is needed. */
    public enum Use {
        /** Only its name. */
        NONE,
        /** Its cells in the first rows, which show whether it tells instances or clusters. */
        FIRST_ROWS,
        /** Its cells, unless they turn out to be free text. */
        VALUES,
        /** Its cells, however many texts they are. */
        EVERY_VALUE,
        /** Its cells as they are spelled, since 1.10 and 1.1 are different names. */
        NAMES,
        /** Its cells as they are spelled, however many texts they are. */
        KEYS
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

    private static final int TEXTS_SEARCHED = 2000;

    private final String name;
    private final int position;
    private final Use use;
    private final Set<String> missing;
    private final PagedDoubles numbers = new PagedDoubles();
    private final DecimalMarks marks = new DecimalMarks();
    private final TextDictionary dictionary = new TextDictionary();
    /** By code; null for the spelling of a number. */
    private @Nullable Meaning[] meanings = {Meaning.MISSING};

    /** The first row of each unit that its numbers have. A plain number has the empty one. */
    private final Map<String, Integer> units = new LinkedHashMap<>(2);

    private GrowingInts codes = new GrowingInts();
    private int numberCount;
    private int wordCount;
    private int booleanCount;
    private String lastUnit = "?";
    private boolean lostSpelling;
    private boolean freeText;
    private @Nullable Kind kind;
    private @Nullable Boolean clock;

    Column(String name, int position, Use use, Set<String> missing) {
        this.name = name;
        this.position = position;
        this.use = use == Use.FIRST_ROWS && position >= COLUMNS_SPELLED ? Use.NONE : use;
        this.missing = missing;
    }

    /** Returns its header, which may be empty. */
    public String name() {
        return name;
    }

    /** Returns the headers of columns. */
    public static List<String> names(List<Column> columns) {
        return columns.stream().map(Column::name).toList();
    }

    /** Returns what messages call it: its header in quotes, or else its number. */
    public String quoted() {
        return name.isEmpty() ? Integer.toString(position + 1) : FileMessages.quote(name);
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
        if (row.isBlank(cell) || index >= mostRows()) {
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

    int mostRows() {
        return use == Use.FIRST_ROWS ? FIRST_ROWS : Integer.MAX_VALUE;
    }

    private boolean keepsSpelling() {
        return use == Use.NAMES
                || use == Use.KEYS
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
        if (code > MOST_TEXTS && use != Use.EVERY_VALUE && use != Use.KEYS) {
            freeText = true;
            codes = new GrowingInts();
        }
        return code;
    }

    private void addNumber(Row row, int cell, int index, NumberParser numberParser) {
        numbers.set(index, numberParser.value());
        marks.add(numberParser.mark(), row, cell, index);
        numberCount++;
        // Zero is the same in any unit.
        if (!numberParser.unit().equals(lastUnit)
                && (numberParser.value() != 0 || !numberParser.unit().isEmpty())) {
            lastUnit = numberParser.unit();
            // A sheet's stored number is a fraction already, whatever the text cells beside it say.
            if (!row.isNumber(cell) || units.containsKey(NumberParser.SECONDS) || !units.containsKey("%")) {
                units.putIfAbsent(lastUnit, index);
            }
        }
    }

    /** Returns what it holds. A tie goes to numbers, so that the words among them are reported. */
    public Kind kind() {
        if (kind == null) {
            // Names such as 1h, 4h and 1d recur, and only some of them pass for durations.
            boolean names = wordCount > 1
                    && units.containsKey(NumberParser.SECONDS)
                    && 2 * texts() <= numberCount + wordCount
                    && !lostSpelling;
            if (numberCount > 0 && numberCount >= wordCount + booleanCount && !names) {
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

    /** Returns whether its words are all such as 01:10 or 00:01:10, which may be times of day or durations. */
    public boolean isClock() {
        if (clock == null) {
            clock = !isNumeric()
                    && wordCount > 0
                    && IntStream.rangeClosed(1, Math.min(texts(), TEXTS_TRIED_AS_DATES))
                            .allMatch(code -> meanings[code] != Meaning.WORD
                                    || !Double.isNaN(Durations.ofClock(dictionary.text(code))));
        }
        return clock;
    }

    /** Returns whether its values are lengths of time, which are read as seconds. */
    public boolean holdsDurations() {
        return unit().equals(NumberParser.SECONDS);
    }

    /** Returns whether all of its texts are units such as ms and s. */
    public boolean holdsUnitsOfTime() {
        return texts() > 0
                && IntStream.rangeClosed(1, texts()).allMatch(code -> Durations.isUnit(dictionary.text(code)));
    }

    /** Returns the first unit that its cells have: "%", a currency, "s" for durations, or else the empty text. */
    public String unit() {
        return isClock()
                ? NumberParser.SECONDS
                : units.keySet().stream()
                        .filter(unit -> isNumeric() && !unit.isEmpty())
                        .findFirst()
                        .orElse("");
    }

    /** Returns whether a cell is written as 1,234 is. */
    public boolean mayGroupThousands(int row) {
        return marks.hasDoubtfulComma(row);
    }

    /** Returns a number that is the same for cells that are, and 0 for one that is blank or missing. */
    public long key(int row) {
        double number = number(row);
        if (Double.isNaN(number)) {
            return meaning(row) == Meaning.MISSING && use != Use.KEYS ? 0 : code(row);
        }
        // The bits of a number lie far above any code, or below 0; those of 0 are taken, so -0 stands for it.
        return use == Use.KEYS && code(row) != 0 ? code(row) : Double.doubleToLongBits(number == 0 ? -0.0 : number);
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

    /** Returns whether nine texts in ten are new, as among people's names. */
    public boolean nearlyAllDiffer() {
        return freeText || 10L * texts() >= 9L * (wordCount + numberCount);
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

    /** Returns whether one of its first {@link #TEXTS_SEARCHED} different texts is a word that passes a test. */
    public boolean hasWord(Predicate<String> test) {
        return IntStream.rangeClosed(1, Math.min(texts(), TEXTS_SEARCHED))
                .anyMatch(code -> meanings[code] == Meaning.WORD && test.test(dictionary.text(code)));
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

    /** Among EU and APAC, or DE and FR, NA is North America or Namibia. */
    boolean hasCodeNa() {
        Supplier<Stream<String>> texts = () -> IntStream.rangeClosed(1, texts()).mapToObj(dictionary::text);
        return kind() == Kind.TEXT
                && texts() > 2
                && !missing.contains("NA")
                && texts.get().allMatch(text -> text.matches("[A-Z]{2,5}"))
                && texts.get().anyMatch("NA"::equals);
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

    Map<String, Integer> units() {
        return units;
    }

    boolean lostSpelling() {
        return lostSpelling;
    }

    /** Returns whether it has so many different texts that they were not kept. */
    public boolean isFreeText() {
        return freeText;
    }
}
