package org.functionalbandits.io.internal.report;

import static org.functionalbandits.io.internal.report.Element.tag;

import java.util.List;
import org.functionalbandits.io.internal.text.SafeText;

/** Shows arms' names without a long start that they all share, such as a Java package. */
final class NameShortener {
    /** In characters. A shorter shared start is not worth the note that explains it. */
    private static final int LONG_START = 16;
    /** In characters: a few lines on a phone. */
    static final int LONGEST = 160;

    private static final String SEPARATORS = "./\\:_ [,";

    private final String start;

    NameShortener(List<String> names) {
        String first = names.get(0);
        int length = first.length();
        for (String name : names) {
            // Something of each name must be left.
            length = Math.min(length, name.length() - 1);
            while (length > 0 && !name.regionMatches(0, first, 0, length)) {
                length--;
            }
        }
        while (length > 0 && SEPARATORS.indexOf(first.charAt(length - 1)) < 0) {
            length--;
        }
        start = length >= LONG_START && names.size() > 1 ? first.substring(0, length) : "";
    }

    /** Returns a name that may break after its punctuation, and otherwise only where it must. */
    Element of(String name) {
        String shown = plain(name, LONGEST);
        Element element = tag("bdi");
        String[] parts =
                shown.length() > LONG_START ? shown.split("(?<=[._,/])(?=\\p{L})|(?=\\[)", -1) : new String[] {shown};
        element.text(parts[0]);
        for (int i = 1; i < parts.length; i++) {
            element.add(tag("span", "break")).text(parts[i]);
        }
        return element;
    }

    /** Returns a name in at most about so many characters. */
    String plain(String name, int longest) {
        return start.isEmpty() || !name.startsWith(start)
                ? SafeText.cut(name, longest)
                : "…" + SafeText.cut(name.substring(start.length()), longest);
    }

    /** Returns the note that gives the shared start, if there is one. */
    List<Element> note() {
        return start.isEmpty()
                ? List.of()
                : List.of(Page.note("Every name starts with ")
                        .add(tag("code").text(SafeText.cut(start, LONGEST)))
                        .text(", shown as “…”."));
    }
}
