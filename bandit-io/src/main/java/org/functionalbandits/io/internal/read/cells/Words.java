package org.functionalbandits.io.internal.read.cells;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** What the words in cells mean. */
public final class Words {
    /** The meaning of a cell that is not a number. */
    public enum Meaning {
        WORD,
        TRUE,
        FALSE,
        /** Missing among numbers and among symbols. */
        MISSING,
        /** Missing among numbers, but a symbol like any other among symbols. */
        NO_NUMBER,
        /** A spreadsheet's error, which is missing too. */
        ERROR;

        /** Returns whether the cell stands in for a number that is not there. */
        public boolean isMissing() {
            return compareTo(MISSING) >= 0;
        }
    }

    /** No word in the lists below is longer. */
    private static final int LONGEST = 16;

    private static final Set<String> TRUE = Set.of("true", "yes", "wahr", "vrai", "verdadero");
    private static final Set<String> FALSE = Set.of("false", "no", "falsch", "faux", "falso");
    private static final Set<String> MISSING =
            Set.of("na", "n/a", "nan", "-nan", "null", "#n/a", "#n/a n/a", "#na", "#nv", "<na>", "\\n", "nat", "n.a.");
    private static final Set<String> NO_NUMBER = Set.of(
            "none",
            "nil",
            "missing",
            "undefined",
            "nd",
            "n.d.",
            "n.a",
            "k.a.",
            "?",
            ".",
            "..",
            "...",
            "-",
            "--",
            "---",
            "\u2013",
            "\u2014",
            "\u2212",
            "$-",
            "$ -",
            "nan%");
    private static final Set<String> ERRORS = Set.of(
            "#div/0!", "#value!", "#ref!", "#name?", "#num!", "#null!", "#spill!", "#calc!", "#error!", "#wert!");

    private static final Pattern WITH_UNIT = Pattern.compile("[-+]?\\d[\\d.,]*\\h?[\\p{L}\u00b0][\\p{L}/]{0,11}");

    private Words() {}

    /** Returns whether a text is a number with letters after it. */
    public static boolean hasUnit(String text) {
        return WITH_UNIT.matcher(text).matches();
    }

    /** Returns what a cell that is not a number means. */
    public static Meaning meaning(String text) {
        String word = text.length() > LONGEST ? "" : text.toLowerCase(Locale.ROOT);
        if (TRUE.contains(word) || FALSE.contains(word)) {
            return TRUE.contains(word) ? Meaning.TRUE : Meaning.FALSE;
        }
        if (MISSING.contains(word) || NO_NUMBER.contains(word)) {
            return MISSING.contains(word) ? Meaning.MISSING : Meaning.NO_NUMBER;
        }
        return ERRORS.contains(word) ? Meaning.ERROR : Meaning.WORD;
    }

    /** Returns one spelling for all texts that look the same, however their accents and spaces are encoded. */
    public static String canonical(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) >= 0x80) {
                return Normalizer.normalize(text, Normalizer.Form.NFC).replace('\u00a0', ' ');
            }
        }
        return text;
    }

    /** Returns one spelling for all texts that look the same but for their letter case. */
    public static String folded(String text) {
        return canonical(text).strip().toLowerCase(Locale.ROOT);
    }
}
