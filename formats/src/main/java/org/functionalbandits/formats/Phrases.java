package org.functionalbandits.formats;

import java.util.Locale;
import org.functionalbandits.api.InputException;

/** The parts of messages that several formats share. */
final class Phrases {
    private static final int LONGEST_QUOTED = 60;

    private Phrases() {}

    /** Returns a text from the file in quotes, and short enough for a message. */
    static String quote(String text) {
        return text.codePointCount(0, text.length()) > LONGEST_QUOTED
                ? "'" + text.substring(0, text.offsetByCodePoints(0, LONGEST_QUOTED)) + "...'"
                : "'" + text + "'";
    }

    /** Returns a count with its noun, such as "1,200 rows". */
    static String count(long count, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
    }

    /** Returns the error for a part of a file that is not as its tool writes it. */
    static InputException damaged(String part, String benchmark) {
        return new InputException("the " + part + " of " + quote(benchmark) + " is damaged. Export the file again.");
    }
}
