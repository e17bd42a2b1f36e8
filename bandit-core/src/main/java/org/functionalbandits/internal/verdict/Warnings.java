package org.functionalbandits.internal.verdict;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Collects warnings, and names together the arms that share one. */
public final class Warnings {
    private static final int MOST_NAMED = 4;
    private static final int MOST_KINDS = 20;

    private final Map<String, List<String>> arms = new LinkedHashMap<>();

    /** Adds a warning about the whole run. */
    public void add(String sentence) {
        arms.putIfAbsent(sentence, new ArrayList<>());
    }

    /** Adds a warning about one arm. */
    public void add(String arm, String sentence) {
        arms.computeIfAbsent(sentence, key -> new ArrayList<>()).add(arm);
    }

    /** Returns the warnings, in the order in which each first came up. */
    public List<String> toList() {
        Stream<String> shown = arms.entrySet().stream()
                .limit(MOST_KINDS)
                .map(entry ->
                        entry.getValue().isEmpty() ? entry.getKey() : names(entry.getValue()) + ": " + entry.getKey());
        return arms.size() <= MOST_KINDS
                ? shown.toList()
                : Stream.concat(
                                shown,
                                Stream.of("There are " + (arms.size() - MOST_KINDS) + " more warnings like these."))
                        .toList();
    }

    private static String names(List<String> names) {
        int named = names.size() <= MOST_NAMED ? names.size() : MOST_NAMED - 1;
        return (names.size() == 1 ? "Arm '" : "Arms '") + String.join("', '", names.subList(0, named)) + "'"
                + (named < names.size() ? " and " + (names.size() - named) + " more" : "");
    }
}
