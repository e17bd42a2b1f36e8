package org.functionalbandits.io.internal.read.cells;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.functionalbandits.api.InputException;
import org.functionalbandits.io.internal.read.text.FileMessages;
import org.jspecify.annotations.Nullable;

/** Chooses the separator: the one that gives the most rows of one width and the most numbers and dates. */
public final class SeparatorDetector {
    /** A tie goes to the earlier one, since commas also occur inside numbers. */
    private static final String USUAL = "\t;|,";
    /** These are common inside cells, so they must do plainly better. */
    private static final String RARE = "\u001f\u0001~^ :";

    /** Enough rows to outweigh a title and notes, and few enough to try every separator quickly. */
    private static final int ROWS_TRIED = 100;

    private static final int CELLS_TRIED = 20;
    private static final Map<String, Character> NAMES =
            Map.of("tab", '\t', "\\t", '\t', "space", RowReader.SPACES, "comma", ',', "semicolon", ';');

    private record Trial(char separator, int rows, int evenRows, int values) {
        int score() {
            return evenRows + values;
        }
    }

    private SeparatorDetector() {}

    /** Returns the separator that the user or an Excel "sep=" line names, or else the best fit for a text's head. */
    public static char choose(byte[] head, @Nullable String setting) throws IOException {
        if (setting != null) {
            return named(setting);
        }
        String text = new String(head, StandardCharsets.UTF_8);
        if (text.regionMatches(true, 0, "sep=", 0, 4) && text.length() > 5 && text.charAt(5) <= '\r') {
            return text.charAt(4);
        }
        // The space in "12 ms" separates nothing.
        NumberParser numberParser = new NumberParser();
        if (text.lines().limit(1).allMatch(line -> line.chars().allMatch(next -> USUAL.indexOf(next) < 0))
                && text.lines()
                                .skip(1)
                                .limit(2)
                                .filter(line -> line.contains(" ")
                                        && numberParser.read(line)
                                        && numberParser.unit().equals(NumberParser.SECONDS))
                                .count()
                        == 2) {
            return '\t';
        }
        Trial best = new Trial(',', 0, 0, 0);
        for (char separator : (USUAL + RARE).toCharArray()) {
            if (text.indexOf(separator) >= 0) {
                Trial trial = attempt(head, separator);
                best = beats(trial, best) ? trial : best;
            }
        }
        return best.separator();
    }

    private static boolean beats(Trial trial, Trial best) {
        if (USUAL.indexOf(trial.separator()) >= 0) {
            return trial.score() > best.score();
        }
        boolean mostlyEven = trial.evenRows() > trial.rows() / 2;
        boolean farMoreValues = trial.values() > 2 * (trial.evenRows() + best.score());
        return trial.evenRows() > best.evenRows()
                && (mostlyEven || farMoreValues)
                && trial.values() >= best.values()
                && (trial.values() > 0 || best.evenRows() == 0);
    }

    private static char named(String setting) {
        Character named = NAMES.get(setting.toLowerCase(Locale.ROOT));
        if (named != null) {
            return named;
        }
        if (setting.length() != 1 || setting.charAt(0) >= 0x80 || "\"\r\n\0".contains(setting)) {
            throw new InputException("Setting `separator` is " + FileMessages.quote(setting)
                    + ". Give one ASCII character, 'tab' or 'space'.");
        }
        return setting.charAt(0);
    }

    private static Trial attempt(byte[] head, char separator) throws IOException {
        RowReader rows = new DelimitedReader(new ByteArrayInputStream(head), separator, new FileMessages(""));
        NumberParser numberParser = new NumberParser();
        Map<Integer, Integer> rowsOfWidth = new HashMap<>();
        int filled = 0;
        int values = 0;
        for (Row row = nextOrEnd(rows); row != null && filled < ROWS_TRIED; row = nextOrEnd(rows)) {
            filled += row.extent() > 0 ? 1 : 0;
            if (row.size() > 1) {
                rowsOfWidth.merge(row.size(), 1, Integer::sum);
                for (int cell = 0; cell < Math.min(row.size(), CELLS_TRIED); cell++) {
                    values += numberParser.read(row, cell) || DateParser.isDate(row.text(cell)) ? 1 : 0;
                }
            }
        }
        int evenRows = rowsOfWidth.values().stream().max(Integer::compare).orElse(0);
        return new Trial(separator, filled, evenRows, values);
    }

    /** The head may end inside quotes, and a wrong separator may misplace them; a real fault is met again later. */
    private static @Nullable Row nextOrEnd(RowReader rows) throws IOException {
        try {
            return rows.next();
        } catch (InputException unclosedQuote) {
            return null;
        }
    }
}
