package org.functionalbandits.io.internal.text;

import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Keeps users' text from acting on a terminal: control characters and direction overrides are shown as escapes. */
public final class SafeText {
    private SafeText() {}

    /** Returns the text as one line. */
    public static String line(String text) {
        StringBuilder shown = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            boolean turnsText = (c >= 0x2028 && c <= 0x202e) || (c >= 0x2066 && c <= 0x2069);
            if (!Character.isISOControl(c) && !turnsText) {
                shown.append(c);
            } else {
                shown.append(
                        switch (c) {
                            case '\n' -> "\\n";
                            case '\r' -> "\\r";
                            case '\t' -> "\\t";
                            default -> String.format(Locale.ROOT, "\\u%04x", (int) c);
                        });
            }
        }
        return shown.toString();
    }

    /** Returns the text with its line breaks. */
    public static String lines(String text) {
        return Stream.of(text.split("\n", -1)).map(SafeText::line).collect(Collectors.joining("\n"));
    }

    /** Returns the text, with its middle left out if it is longer than this. Names tend to differ at their ends. */
    public static String cut(String text, int most) {
        if (text.codePointCount(0, text.length()) <= most) {
            return text;
        }
        int head = (most - 1) / 2;
        return text.substring(0, text.offsetByCodePoints(0, head)) + "…"
                + text.substring(text.offsetByCodePoints(text.length(), head + 1 - most));
    }

    /** Returns how many columns of a terminal the text takes. */
    static int width(String text) {
        return text.codePoints().map(SafeText::width).sum();
    }

    private static int width(int c) {
        if (Character.getType(c) == Character.NON_SPACING_MARK || Character.getType(c) == Character.FORMAT) {
            return 0;
        }
        boolean wide = (c >= 0x2e80 && c <= 0xa4cf)
                || (c >= 0xac00 && c <= 0xd7a3)
                || (c >= 0xff01 && c <= 0xff60)
                || (c >= 0x1f300 && c <= 0x3ffff);
        return wide ? 2 : 1;
    }
}
