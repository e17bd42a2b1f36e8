package org.functionalbandits.io.internal.read.text;

import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.regex.Pattern;

/** The formats of text. They are told by content, since pipes have no name and names are often wrong. */
public enum TextFormat {
    EMPTY,
    JOURNAL,
    JSON,
    DELIMITED;

    /** In characters: room for a comment before the JSON starts. */
    private static final int SNIFFED = 4096;

    private static final Pattern JOURNAL_START = Pattern.compile("\\{\\s*\"journal\"\\s*:\\s*\"functional-bandits\"");
    private static final Pattern JSON_START = Pattern.compile(
            "(?://.*\\s*+|/\\*(?s:.*?)\\*/\\s*+)*+(?:\\{\\s*(?:[\"}/]|$)|\\[\\s*(?:[\\[{\"\\]/]|-?\\d[^\\]]*,|$))");
    private static final Pattern FENCED_JSON = Pattern.compile("```\\w*\\s+[\\[{]");
    private static final Pattern MARKUP = Pattern.compile("(?i)<(?:\\?xml|!doctype|html|testResults)");

    /** Returns the format of a UTF-8 text. */
    public static TextFormat of(PeekableInput text, FileMessages messages) {
        String head = new String(text.head(), StandardCharsets.UTF_8).stripLeading();
        String start = head.substring(0, Math.min(head.length(), SNIFFED));
        if (start.isEmpty() && text.isShort()) {
            return EMPTY;
        }
        if (MARKUP.matcher(start).lookingAt()) {
            throw messages.error("it is XML or a web page, not a table. Save the data as CSV"
                    + " (in JMeter, set jmeter.save.saveservice.output_format=csv).");
        }
        if (start.startsWith("version https://git-lfs")) {
            throw messages.error("it is a Git LFS pointer, not the data. Run 'git lfs pull'.");
        }
        if (FENCED_JSON.matcher(start).lookingAt()) {
            throw messages.error(1, "a Markdown code fence surrounds the JSON. Remove the ``` lines.");
        }
        if (JOURNAL_START.matcher(start).lookingAt()) {
            return JOURNAL;
        }
        boolean namedJson = messages.name().toLowerCase(Locale.ROOT).matches("(?s).*\\.(nd)?jsonl?(\\.gz)?");
        boolean opens = start.startsWith("{") || start.startsWith("[");
        return (namedJson && opens) || JSON_START.matcher(start).lookingAt() ? JSON : DELIMITED;
    }
}
