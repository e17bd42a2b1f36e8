package org.functionalbandits.cli.internal.read;

import java.util.List;
import java.util.Map;

/**
 * An experiment file, in the file's order and with its values as typed.
 *
 * @param flags the values of each long flag, which is named without its dashes
 * @param arms each arm by its name
 * @param lines the line of each top-level key, from 1
 */
public record Experiment(Map<String, List<String>> flags, Map<String, String> arms, Map<String, Integer> lines) {
    /** Returns the line on which a top-level key stands, or 0 if it is absent. */
    public int line(String key) {
        return lines.getOrDefault(key, 0);
    }
}
