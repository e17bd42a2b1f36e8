package org.functionalbandits.api;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.stream.Collectors;

/** Finds what the user probably meant. */
final class Spelling {
    private static final int MOST_LISTED = 24;
    private static final int LONGEST_COMPARED = 100;

    private Spelling() {}

    static String advice(String name, Collection<String> known) {
        if (known.isEmpty()) {
            return " There are none to choose from.";
        }
        String guess = known.stream()
                .min(Comparator.comparingInt(candidate -> distance(name, candidate)))
                .filter(nearest -> distance(name, nearest) <= Math.min(3, (name.length() + 2) / 3))
                .map(nearest -> " Did you mean '" + nearest + "'?")
                .orElse("");
        String listed = known.stream().limit(MOST_LISTED).collect(Collectors.joining(", "));
        String rest = known.size() > MOST_LISTED ? " and " + (known.size() - MOST_LISTED) + " more" : "";
        return guess + " Choose from: " + listed + rest + ".";
    }

    /** Edit distance that ignores case and counts a swap of neighbours as one edit. */
    private static int distance(String first, String second) {
        String a = comparable(first);
        String b = comparable(second);
        int[][] edits = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    edits[i][j] = i + j;
                    continue;
                }
                int replace = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                edits[i][j] = Math.min(replace, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
                }
            }
        }
        return edits[a.length()][b.length()];
    }

    private static String comparable(String name) {
        return name.substring(0, Math.min(name.length(), LONGEST_COMPARED)).toLowerCase(Locale.ROOT);
    }
}
