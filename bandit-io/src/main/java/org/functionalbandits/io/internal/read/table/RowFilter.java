package org.functionalbandits.io.internal.read.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.functionalbandits.api.InputException;
import org.functionalbandits.io.internal.read.cells.NumberParser;
import org.functionalbandits.io.internal.read.cells.Words;
import org.functionalbandits.io.internal.read.text.FileMessages;

/** What {@code where} asks of one column: that it hold any of some values. */
public final class RowFilter {
    /** It bounds the memory for a column of ids, and still covers any column of categories. */
    private static final int MOST_REMEMBERED = 1000;

    private final String column;
    private final List<String> values = new ArrayList<>();
    private final Set<String> met = new HashSet<>();
    private final Map<String, Boolean> seen = new LinkedHashMap<>();
    private final NumberParser numberParser = new NumberParser();

    private RowFilter(String column) {
        this.column = column;
    }

    /** Returns one filter for each column, given pairs of a column and a value. */
    public static List<RowFilter> parse(List<Map.Entry<String, String>> pairs) {
        Map<String, RowFilter> conditions = new LinkedHashMap<>();
        for (Map.Entry<String, String> pair : pairs) {
            conditions
                    .computeIfAbsent(
                            Words.folded(pair.getKey()),
                            key -> new RowFilter(pair.getKey().strip()))
                    .values
                    .add(pair.getValue().strip());
        }
        return List.copyOf(conditions.values());
    }

    /** Returns the column's name as the user typed it. */
    public String column() {
        return column;
    }

    /** Returns whether it leaves the column with one value, which then tells nothing. */
    public boolean fixesColumn() {
        return values.size() == 1;
    }

    /** Returns whether a cell is one of the values: the same text, the same number or the same boolean. */
    public boolean test(String cell) {
        Boolean known = seen.get(cell);
        if (known != null) {
            return known;
        }
        List<String> matched =
                values.stream().filter(value -> same(cell, value)).toList();
        met.addAll(matched);
        if (seen.size() < MOST_REMEMBERED) {
            seen.put(cell, !matched.isEmpty());
        }
        return !matched.isEmpty();
    }

    private boolean same(String cell, String value) {
        if (Words.canonical(cell).equals(Words.canonical(value))) {
            return true;
        }
        if (numberParser.read(value)) {
            double number = numberParser.value();
            // 1.10 is not the version 1.1, nor 007 the code 7; but 6 is the 6.0 that pandas writes.
            return number % 1 == 0 && cell.matches(Pattern.quote(value) + "[.,]0+");
        }
        return Words.meaning(value) != Words.Meaning.WORD && cell.equalsIgnoreCase(value);
    }

    /** Refuses a value that no cell had, which is probably a typing error. */
    public void requireMet() {
        for (String value : values) {
            if (!met.contains(value)) {
                throw InputException.unknown(
                        "setting `where` value of " + FileMessages.quote(column) + ":",
                        value,
                        seen.keySet().stream()
                                .map(cell -> cell.replaceAll("\\p{Cc}", "?"))
                                .toList());
            }
        }
    }
}
