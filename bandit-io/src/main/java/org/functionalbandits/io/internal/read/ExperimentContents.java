package org.functionalbandits.io.internal.read;

import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * An experiment file, in the file's order and with its values as typed.
 *
 * @param settings the values of each key but the map of arms
 * @param arms each arm by its name
 * @param lines the line of each top-level key, from 1
 * @param lists the keys whose value is written as a list
 */
public record ExperimentContents(
        Map<String, List<String>> settings, Map<String, String> arms, Map<String, Integer> lines, Set<String> lists) {}
