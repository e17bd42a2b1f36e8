package org.functionalbandits.io.internal.read.text;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.functionalbandits.api.InputException;

/** What the user is told about one file: its errors, its warnings, and what was left out. */
public final class FileMessages {
    /** These three limits keep a message to a few lines, whatever the file holds. */
    private static final int LONGEST_QUOTED = 60;

    private static final int MOST_LISTED = 6;
    private static final int MOST_LEFT_OUT = 12;

    private final List<String> warnings = new ArrayList<>();
    private final List<String> leftOut = new ArrayList<>();
    private String name;
    private String rowWord = "line";

    /** Starts the notes on the file of this name. */
    public FileMessages(String name) {
        this.name = name;
    }

    /** Returns what messages call the file. */
    public String name() {
        return name;
    }

    /** Makes later messages name this sheet, and speak of rows. */
    public void inSheet(String sheet) {
        name += ", sheet " + quote(sheet);
        rowWord = "row";
    }

    /** Makes later messages count records, not lines. */
    public void inRecords() {
        rowWord = "record";
    }

    /** Returns a place such as "line 5". */
    public String place(int line) {
        return rowWord + " " + line;
    }

    /** Returns a number of lines, such as "2 lines". */
    public String lines(long count) {
        return count(count, rowWord);
    }

    /** Returns an error about the whole file. */
    public InputException error(String message) {
        return new InputException(name + ": " + message);
    }

    /** Returns an error about the whole file that keeps its cause. */
    public InputException error(String message, Throwable cause) {
        return new InputException(name + ": " + message, cause);
    }

    /** Returns an error about one line. */
    public InputException error(int line, String message) {
        return new InputException(name + ", " + place(line) + ": " + message);
    }

    /** Returns an error about one cell. */
    public InputException error(int line, String column, String message) {
        return new InputException(name + ", " + place(line) + ", column " + quote(column) + ": " + message);
    }

    /** Adds a warning, unless it is there already. */
    public void warn(String warning) {
        if (!warnings.contains(warning)) {
            warnings.add(warning);
        }
    }

    /** Adds to the list of what was left out. */
    public void leftOut(String what) {
        leftOut.add(what);
    }

    /** Returns the warnings so far. */
    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    /** Returns the line that says what was read and what was left out. */
    public String summary(String read) {
        return "Read " + name + ": " + read + "."
                + (leftOut.isEmpty()
                        ? ""
                        : " Left out: " + String.join("; ", leftOut.subList(0, Math.min(leftOut.size(), MOST_LEFT_OUT)))
                                + (leftOut.size() > MOST_LEFT_OUT
                                        ? "; and " + (leftOut.size() - MOST_LEFT_OUT) + " more"
                                        : "")
                                + ".");
    }

    /** Returns a user's text in quotes, short, and with nothing in it that a terminal would obey. */
    public static String quote(String text) {
        StringBuilder quoted = new StringBuilder("'");
        text.codePoints().limit(LONGEST_QUOTED).forEach(point -> {
            if (Character.isISOControl(point)) {
                quoted.append(String.format(Locale.ROOT, "\\x%02x", point));
            } else {
                quoted.appendCodePoint(point);
            }
        });
        return quoted + (text.codePointCount(0, text.length()) > LONGEST_QUOTED ? "...'" : "'");
    }

    /** Returns the first few of these texts, quoted. */
    public static String list(Collection<String> texts) {
        return few(texts.stream().map(FileMessages::quote).toList());
    }

    /** Returns the first few of these items, and how many more there are. */
    public static String few(Collection<String> items) {
        return items.stream().limit(MOST_LISTED).collect(Collectors.joining(", "))
                + (items.size() > MOST_LISTED ? " and " + (items.size() - MOST_LISTED) + " more" : "");
    }

    /** Returns a count with its noun, such as "1,200 rows". */
    public static String count(long count, String noun) {
        // Not String.format, whose locale data would slow every start.
        StringBuilder digits = new StringBuilder(Long.toString(count));
        for (int at = digits.length() - 3; at > 0; at -= 3) {
            digits.insert(at, ',');
        }
        return digits + " " + noun + (count == 1 ? "" : "s");
    }
}
