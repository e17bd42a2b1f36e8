package org.functionalbandits.io.internal.read.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.functionalbandits.api.InputException;
import org.functionalbandits.io.internal.read.cells.Words;
import org.functionalbandits.io.internal.read.text.FileMessages;

/** Finds the columns or arms that a setting names: as typed if that exists, else in any letter case. */
public final class NameIndex {
    /** The most in one name. It keeps the splitting of a long list linear. */
    private static final int MOST_COMMAS = 20;

    private final List<String> known;
    private final Map<String, List<Integer>> byFolded = new HashMap<>();

    /** Indexes the names that exist. */
    public NameIndex(List<String> known) {
        this.known = known;
        for (int i = 0; i < known.size(); i++) {
            byFolded.computeIfAbsent(Words.folded(known.get(i)), name -> new ArrayList<>())
                    .add(i);
        }
    }

    /** Returns the positions of all that a name may mean. */
    public List<Integer> matches(String name) {
        List<Integer> loose = byFolded.getOrDefault(Words.folded(name), List.of());
        List<Integer> exact =
                loose.stream().filter(i -> known.get(i).equals(name.strip())).toList();
        return exact.isEmpty() ? loose : exact;
    }

    /** Returns the positions of all that a name or a pattern picks. A * matches any text, unless one has that very name. */
    public List<Integer> select(String pattern) {
        List<Integer> exact = matches(pattern);
        if (!exact.isEmpty() || !pattern.contains("*")) {
            return exact;
        }
        List<String> parts = List.of(Words.folded(pattern).split("\\*", -1));
        return IntStream.range(0, known.size())
                .filter(i -> fits(Words.folded(known.get(i)), parts))
                .boxed()
                .toList();
    }

    /** Not a regular expression, whose time would grow with the power of the number of stars. */
    private static boolean fits(String name, List<String> parts) {
        int at = name.startsWith(parts.get(0)) ? parts.get(0).length() : -1;
        for (int i = 1; at >= 0 && i < parts.size() - 1; i++) {
            at = name.indexOf(parts.get(i), at);
            at += at < 0 ? 0 : parts.get(i).length();
        }
        String last = parts.get(parts.size() - 1);
        return at >= 0 && !name.isEmpty() && name.endsWith(last) && name.length() - last.length() >= at;
    }

    /**
     * Returns the position of the one that a name means.
     *
     * @param what "column" or "arm"
     */
    public int require(String what, String name) {
        List<Integer> matches = matches(name);
        if (matches.isEmpty()) {
            throw InputException.unknown(
                    what,
                    name,
                    known.stream()
                            .filter(other -> !other.isEmpty())
                            .map(other -> other.replaceAll("\\p{Cc}", "?"))
                            .toList());
        }
        if (matches.size() > 1) {
            throw new InputException(FileMessages.quote(name) + " could mean more than one " + what + ": "
                    + FileMessages.list(matches.stream().map(known::get).toList())
                    + ". Spell it exactly, or rename one.");
        }
        return matches.get(0);
    }

    /** Splits a setting's list at its commas, but not at those inside a name that exists. */
    public List<String> split(String list) {
        List<String> parts = List.of(list.split(",", -1));
        List<String> names = new ArrayList<>();
        for (int from = 0, to; from < parts.size(); from = to) {
            to = Math.min(parts.size(), from + MOST_COMMAS + 1);
            while (to > from + 1
                    && matches(String.join(",", parts.subList(from, to))).isEmpty()) {
                to--;
            }
            names.add(String.join(",", parts.subList(from, to)).strip());
        }
        return names;
    }
}
