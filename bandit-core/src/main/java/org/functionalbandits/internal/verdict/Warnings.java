package org.functionalbandits.internal.verdict;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Collects warnings, and names together the arms that share one. */
public final class Warnings {
    private static final int MOST_NAMED = 4;
    private static final int MOST_KINDS = 20;

    private final Map<String, Set<String>> arms = new LinkedHashMap<>();

    private final String kind;

    /** Creates the warnings of a run, which name arms. */
    public Warnings() {
        this("Arm");
    }

    /** Creates warnings that name things of another kind. */
    Warnings(String kind) {
        this.kind = kind;
    }

    /** Adds a warning about the whole run. */
    public void add(String sentence) {
        arms.putIfAbsent(sentence, new LinkedHashSet<>());
    }

    /** Adds a warning about one arm. */
    public void add(String arm, String sentence) {
        arms.computeIfAbsent(sentence, key -> new LinkedHashSet<>()).add(arm);
    }

    /** Returns the warnings, in the order in which each first came up. */
    public List<String> toList() {
        Stream<String> shown = arms.entrySet().stream()
                .limit(MOST_KINDS)
                .map(entry -> entry.getValue().isEmpty()
                        ? entry.getKey()
                        : names(List.copyOf(entry.getValue())) + ": " + entry.getKey());
        return arms.size() <= MOST_KINDS
                ? shown.toList()
                : Stream.concat(
                                shown,
                                Stream.of("There are " + (arms.size() - MOST_KINDS) + " more warnings like these."))
                        .toList();
    }

    private String names(List<String> names) {
        int named = names.size() <= MOST_NAMED ? names.size() : MOST_NAMED - 1;
        return kind + (names.size() == 1 ? " '" : "s '") + String.join("', '", names.subList(0, named)) + "'"
                + (named < names.size() ? " and " + (names.size() - named) + " more" : "");
    }
}
