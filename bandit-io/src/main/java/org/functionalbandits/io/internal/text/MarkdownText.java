package org.functionalbandits.io.internal.text;

import java.util.regex.Pattern;

/** Keeps users' text from acting on a pull request: as markup, a link, an emoji, or a mention that notifies someone. */
public final class MarkdownText {
    /** An underscore inside a word is no markup, and a link starts at {@code ://} or {@code www.}. */
    private static final Pattern MARKUP = Pattern.compile(
            "[\\\\`*\\[\\]|~$]|(?<![\\p{L}\\p{N}])_|_(?![\\p{L}\\p{N}])|:(?=//)|(?<=(?i:www))\\.|^[-+](?![\\d.])|^[=#]|(?<=^\\d{1,9})[.)](?= |$)");

    /** GitHub finds these in the text after it has been unescaped, so only an invisible character stops them. */
    private static final Pattern REFERENCE = Pattern.compile("@(?=\\w)|#(?=\\d)|(?i:\\bgh-)(?=\\d)|:(?=[\\w+-]+:)");

    private MarkdownText() {}

    /** Returns Markdown that shows the text as it is, on one line or in a table's cell. */
    public static String escape(String text) {
        String plain = SafeText.line(text)
                .strip()
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;");
        return REFERENCE.matcher(MARKUP.matcher(plain).replaceAll("\\\\$0")).replaceAll("$0&#8203;");
    }
}
