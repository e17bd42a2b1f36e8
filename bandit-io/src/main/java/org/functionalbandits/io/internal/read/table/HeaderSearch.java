package org.functionalbandits.io.internal.read.table;

import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.functionalbandits.io.internal.read.cells.NumberParser;
import org.functionalbandits.io.internal.read.cells.Words;
import org.functionalbandits.io.internal.read.table.ClassifiedRow.Look;
import org.functionalbandits.io.internal.read.text.FileMessages;

/** Guesses which line names the columns. It finds the first numbers that are data, and looks above them. */
final class HeaderSearch {
    /**
     * Where a table starts, as a position in the head.
     *
     * @param named whether that line is a header, not the first row of data
     */
    record Start(int position, boolean named) {}

    private static final Set<String> TELLING_NAMES = Set.of("arm", "date");

    private final FirstLines head;
    private final List<ClassifiedRow> lines;
    private final TableFinder.Expected expected;
    private final FileMessages messages;

    HeaderSearch(FirstLines head, TableFinder.Expected expected, FileMessages messages) {
        this.head = head;
        this.lines = head.lines();
        this.expected = expected;
        this.messages = messages;
    }

    Start find() {
        int fewestCells = lines.stream().anyMatch(line -> line.filled() > 1) ? 2 : 1;
        int floor = 0;
        for (int first = 0; first < lines.size(); first++) {
            ClassifiedRow line = lines.get(first);
            if (line.has(Look.NUMBER) && !line.isComment() && line.filled() >= fewestCells) {
                List<ClassifiedRow> block = head.block(first);
                BitSet numeric = FirstLines.columnsOf(Look.NUMBER, block);
                if (numeric.isEmpty()) {
                    break;
                }
                if (isNoteWithNumber(block, numeric)) {
                    continue;
                }
                int header = headerAbove(floor, first, block, numeric);
                if (!areDetails(
                        block,
                        first + block.size(),
                        header >= 0 && !isPreface(lines.subList(header, first + block.size()), block))) {
                    return header >= 0 ? new Start(header, true) : withNoFullHeader(floor, first, block);
                }
                floor = first + block.size();
                first = floor - 1;
            }
        }
        return ofWords(floor);
    }

    /** Returns whether the first lines have words among their numbers, up to a line that names all the columns. */
    private boolean isNoteWithNumber(List<ClassifiedRow> block, BitSet numeric) {
        for (int at = 0; at + 1 < block.size(); at++) {
            ClassifiedRow line = block.get(at);
            if (at > 0
                    && names(line, block, numeric)
                    && !line.isUnits(numeric)
                    && block.get(at + 1).has(Look.NUMBER)) {
                return !expected.measurements();
            }
            if (numeric.stream().noneMatch(cell -> line.look(cell) == Look.WORD)
                    && line.filled() >= numeric.cardinality()) {
                return false;
            }
        }
        return false;
    }

    /** Of adjacent lines that could all be the header it takes the top one that is no note, so that a wrong guess is an error. */
    private int headerAbove(int floor, int first, List<ClassifiedRow> block, BitSet numeric) {
        int header = -1;
        for (int at = first - 1; at >= floor; at--) {
            ClassifiedRow line = lines.get(at);
            if (header >= 0 && (lines.get(header).afterGap() || isTelling(lines.get(header)))) {
                break;
            }
            if (names(line, block, numeric)) {
                boolean title = line.isComment()
                        || line.hasRepeats()
                        || line.firstText().endsWith(":")
                        || line.has(Look.DATE)
                        || (header >= 0 && isNoteAbove(line, lines.get(header), numeric));
                if (header < 0
                        || !title
                        || (line.isComment() && lines.get(header).isUnits(numeric))) {
                    header = at;
                }
            } else if (header >= 0 && line.filled() < 2) {
                break;
            }
        }
        return header;
    }

    /** Of two lines of words, the upper is a note if the lower is plainly the header: by its names, or as the one with no phrases. */
    private boolean isNoteAbove(ClassifiedRow upper, ClassifiedRow lower, BitSet numeric) {
        if (lower.isUnits(numeric) || lower.hasRepeats() || expected.headers().test(upper.texts())) {
            return false;
        }
        if (expected.headers().test(lower.texts())
                || (upper.filled() < lower.filled() && upper.firstCell() == lower.firstCell())) {
            return true;
        }
        // A row of data seldom has a different word in place of each number.
        boolean words = numeric.cardinality() > 1
                && numeric.stream().allMatch(cell -> lower.look(cell) == Look.WORD)
                && !upper.isComment()
                && !upper.hasRepeats();
        if (words && !upper.isProse() && !upper.firstText().endsWith(":")) {
            messages.warn("The names of the columns were taken from "
                    + messages.place(lower.row().line()) + ", and "
                    + messages.place(upper.row().line())
                    + " was left out as a note. If that is wrong, remove the line that is no header.");
        }
        return words;
    }

    /** Returns whether a line has a name over every column of numbers, but perhaps an index. */
    private boolean names(ClassifiedRow line, List<ClassifiedRow> block, BitSet numeric) {
        int index = block.stream().mapToInt(ClassifiedRow::firstCell).min().orElse(0);
        int shift = TableFinder.hasRowNames(line, block) ? 1 : 0;
        return !isKnownData(line)
                && !line.has(Look.NUMBER)
                && (line.filled() > 1 || line.firstCell() > index || FirstLines.extent(block) - shift == 1)
                && numeric.stream().allMatch(cell -> cell == index || line.look(cell - shift) != Look.BLANK)
                && line.filledCells().anyMatch(cell -> numeric.get(cell + shift) && line.look(cell) != Look.MISSING);
    }

    /** Sentences with commas in them can pass for a header and a row or two. */
    private static boolean isPreface(List<ClassifiedRow> all, List<ClassifiedRow> block) {
        return block.size() <= 3 && all.stream().anyMatch(ClassifiedRow::isProse);
    }

    /** Returns whether a block is an export's details, such as "Account,12345", and the table comes after it. */
    private boolean areDetails(List<ClassifiedRow> block, int end, boolean headed) {
        boolean keyed = block.stream().allMatch(line -> line.look(line.firstCell()) == Look.WORD && !isKnownData(line));
        boolean pairs = block.stream().allMatch(line -> line.filled() <= 2)
                && block.stream().map(ClassifiedRow::firstText).distinct().count() == block.size();
        boolean recur = lines.stream()
                .skip(end)
                .anyMatch(line -> line.firstText().equals(block.get(0).firstText()));
        // A few lines such as "Date,2024-03-01,Room,4" have more words than numbers, and the table after them does not.
        boolean form = block.size() <= 3
                && block.stream().allMatch(line -> 2 * numbersIn(line) < line.filled())
                && lines.stream().skip(end).limit(3).anyMatch(line -> 2 * numbersIn(line) > line.filled());
        if (!keyed || (headed && (!(pairs || form) || recur || expected.measurements()))) {
            return false;
        }
        return IntStream.range(end, lines.size() - 1)
                .anyMatch(at -> !lines.get(at).has(Look.NUMBER)
                        && lines.get(at).filled() > 1
                        && lines.get(at + 1).has(Look.NUMBER)
                        && (!headed || lines.size() - at > block.size() + 1)
                        && (lines.get(end).afterGap() || lines.get(at).filled() > FirstLines.extent(block)));
    }

    private static long numbersIn(ClassifiedRow line) {
        return line.filledCells().filter(cell -> line.look(cell) == Look.NUMBER).count();
    }

    private Start withNoFullHeader(int floor, int first, List<ClassifiedRow> block) {
        ClassifiedRow line = lines.get(first);
        for (int at = first; at < first + block.size(); at++) {
            if (isTelling(lines.get(at))) {
                return new Start(at, true);
            }
        }
        List<ClassifiedRow> below = block.subList(1, block.size());
        BitSet values = FirstLines.columnsOf(Look.NUMBER, below);
        values.or(FirstLines.columnsOf(Look.DATE, below));
        boolean numbered = IntStream.range(line.firstCell(), line.extent())
                .allMatch(cell -> line.row().text(cell).equals(Integer.toString(cell - line.firstCell())));
        if (!expected.measurements()
                && !sharesWords(line, below)
                && (values.stream().anyMatch(cell -> line.look(cell) == Look.WORD)
                        || (line.firstCell() == 1
                                && !below.isEmpty()
                                && below.get(0).firstCell() == 0
                                && first == floor)
                        || areYears(line)
                        || (numbered && areFractions(below, line))
                        || (areCounted(line) && areFractions(below, line)))) {
            return new Start(first, true);
        }
        int start = first;
        while (start > floor && !lines.get(start).afterGap() && isDataWithGaps(lines.get(start - 1), block)) {
            start--;
        }
        if (start > floor
                && !lines.get(start).afterGap()
                && lines.get(start - 1).filled() > 1
                && !lines.get(start - 1).isComment()) {
            return new Start(start - 1, true);
        }
        if (!expected.measurements()
                && line.filled() > 1
                && !areFractions(List.of(line), line)
                && areFractions(below, line)) {
            throw messages.error(
                    line.row().line(),
                    FileMessages.quote(line.firstText())
                            + " and the rest of its row could be names or data. Give setting `header` "
                            + line.row().line() + " or setting `header` none.");
        }
        return new Start(start, false);
    }

    /** Returns whether the cells after a line's first are 1, 2, 3 and so on, as in a header of trials. */
    private static boolean areCounted(ClassifiedRow line) {
        return line.filled() > 3
                && IntStream.range(1, line.extent())
                        .allMatch(cell -> line.row().text(cell).equals(Integer.toString(cell)));
    }

    /** Returns whether a line's numbers are two or more years in a row. */
    private static boolean areYears(ClassifiedRow line) {
        List<String> numbers = line.filledCells()
                .filter(cell -> line.look(cell) == Look.NUMBER)
                .mapToObj(line.row()::text)
                .toList();
        return numbers.size() > 1
                && numbers.stream().allMatch(text -> text.matches("(?:19|20)\\d\\d"))
                && IntStream.range(1, numbers.size())
                        .allMatch(i -> Integer.parseInt(numbers.get(i)) == Integer.parseInt(numbers.get(i - 1)) + 1);
    }

    /** Returns whether a line has a word that recurs in its column, as names of columns do not. */
    private static boolean sharesWords(ClassifiedRow line, List<ClassifiedRow> below) {
        return line.filledCells()
                .filter(cell -> line.look(cell) == Look.WORD)
                .anyMatch(cell -> below.stream()
                        .anyMatch(other ->
                                other.row().text(cell).equals(line.row().text(cell))
                                        && !other.texts().equals(line.texts())));
    }

    private boolean isDataWithGaps(ClassifiedRow line, List<ClassifiedRow> block) {
        BitSet words = FirstLines.columnsOf(Look.WORD, block);
        return isKnownData(line)
                || (line.row().size() == block.get(0).row().size()
                        && (line.filled() > 1 || !line.has(Look.WORD))
                        && line.filledCells().allMatch(cell -> line.look(cell) != Look.WORD || words.get(cell)));
    }

    /** Returns whether most cells below a line's numbers have a fraction. */
    private static boolean areFractions(List<ClassifiedRow> below, ClassifiedRow line) {
        NumberParser numberParser = new NumberParser();
        return line.filledCells()
                .filter(cell -> line.look(cell) == Look.NUMBER)
                .allMatch(cell -> 2
                                * below.stream()
                                        .filter(row ->
                                                numberParser.read(row.row(), cell) && numberParser.value() % 1 != 0)
                                        .count()
                        > below.size());
    }

    /** With no numbers to go by, the header is the first line that is as full as the rows usually are. */
    private Start ofWords(int floor) {
        List<ClassifiedRow> rest = lines.subList(floor, lines.size());
        int[] fills = rest.stream().mapToInt(ClassifiedRow::filled).sorted().toArray();
        for (int at = floor; at < lines.size(); at++) {
            ClassifiedRow line = lines.get(at);
            int index = line.firstCell() > 0 || TableFinder.hasRowNames(line, head.block(at + 1)) ? 1 : 0;
            if (!line.isComment() && line.filled() + index >= fills[fills.length / 2]) {
                return new Start(at, !expected.measurements() || isTelling(line) || !isMeasurement(at));
            }
        }
        return new Start(lines.size(), false);
    }

    private boolean isMeasurement(int at) {
        ClassifiedRow line = lines.get(at);
        return isKnownData(line)
                || line.texts().stream().anyMatch(text -> Words.meaning(text) != Words.Meaning.WORD)
                || lines.stream()
                        .skip(at + 1L)
                        .anyMatch(other -> other.firstText().equals(line.firstText())
                                && !other.texts().equals(line.texts()));
    }

    private boolean isTelling(ClassifiedRow line) {
        return line.filled() > 1
                && !line.isComment()
                && line.look(line.extent() - 1) != Look.DATE
                && !isKnownData(line)
                && (!line.has(Look.NUMBER) || line.filled() > 2)
                && line.texts().stream().map(Words::folded).anyMatch(TELLING_NAMES::contains);
    }

    private boolean isKnownData(ClassifiedRow line) {
        return line.texts().stream().anyMatch(expected.arms()::contains)
                && !line.texts().equals(List.of("arm", "value"));
    }
}
