package org.functionalbandits.io.internal.read;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.functionalbandits.io.internal.read.cells.JsonRecords;
import org.functionalbandits.io.internal.read.cells.JsonTrees;
import org.functionalbandits.io.internal.read.cells.NumberParser;
import org.functionalbandits.io.internal.read.cells.Words;
import org.functionalbandits.io.internal.read.table.NameIndex;
import org.functionalbandits.io.internal.read.table.RowFilter;
import org.functionalbandits.io.internal.read.text.FileMessages;

/** What the readers of benchmark tools share: results with parameters, which {@code where} picks and which name the arms. */
final class Benchmarks {
    private Benchmarks() {}

    /** Returns the records whose properties meet {@code where}. */
    static List<Map<String, Object>> read(
            JsonRecords records, Function<Map<String, Object>, Map<String, String>> properties, ReadContext context)
            throws IOException {
        List<Map<String, Object>> all = new ArrayList<>();
        for (Map<String, Object> record = records.next(); record != null; record = records.next()) {
            all.add(record);
        }
        List<String> keys = all.stream()
                .flatMap(record -> properties.apply(record).keySet().stream())
                .distinct()
                .toList();
        List<Map<String, Object>> kept = new ArrayList<>(all);
        for (RowFilter condition : context.conditions()) {
            String key = keys.get(new NameIndex(keys).require("setting `where` column", condition.column()));
            kept.removeIf(record -> !condition.test(properties.apply(record).getOrDefault(key, "")));
            condition.requireMet();
        }
        if (kept.size() < all.size()) {
            context.messages().leftOut(FileMessages.count(all.size() - kept.size(), "result") + " by setting `where`");
        }
        return kept;
    }

    /** Returns an object's fields as text. */
    static Map<String, String> texts(Object object) {
        Map<String, String> texts = new LinkedHashMap<>();
        JsonTrees.fields(object)
                .forEach((key, value) ->
                        texts.put(key, JsonTrees.text(JsonTrees.fields(value).getOrDefault("value", value))));
        return texts;
    }

    /**
     * Names the arms. Results that share a name get the parameters in which they differ, as in sort[size=10], and
     * failing that a number.
     */
    static List<String> names(List<String> names, List<Map<String, String>> parameters) {
        Map<String, Map<String, Set<String>>> values = new HashMap<>();
        for (int i = 0; i < names.size(); i++) {
            Map<String, Set<String>> ofName = values.computeIfAbsent(names.get(i), name -> new HashMap<>());
            parameters
                    .get(i)
                    .forEach((key, value) ->
                            ofName.computeIfAbsent(key, any -> new HashSet<>()).add(value));
        }
        Set<String> taken = new LinkedHashSet<>();
        for (int i = 0; i < names.size(); i++) {
            Map<String, Set<String>> ofName = values.getOrDefault(names.get(i), Map.of());
            String differing = parameters.get(i).entrySet().stream()
                    .filter(entry ->
                            ofName.getOrDefault(entry.getKey(), Set.of()).size() > 1)
                    .map(entry -> entry.getKey() + "=" + entry.getValue())
                    .collect(Collectors.joining(","));
            String name = names.get(i) + (differing.isEmpty() ? "" : "[" + differing + "]");
            int copy = 1;
            while (!taken.add(copy == 1 ? name : name + " #" + copy)) {
                copy++;
            }
        }
        return List.copyOf(taken);
    }

    /** Returns a measurement, or NaN. JMH writes those that are not finite as "NaN", "+INF" and "-INF". */
    static double number(Object value, String arm, FileMessages messages) {
        if (value instanceof Number number) {
            return number.doubleValue();
        }
        NumberParser numberParser = new NumberParser();
        String text = JsonTrees.text(value);
        if (numberParser.read(text)) {
            return numberParser.value();
        }
        if (text.isEmpty() || Words.meaning(text).isMissing()) {
            return Double.NaN;
        }
        throw messages.error(FileMessages.quote(text) + ", a result of " + FileMessages.quote(arm)
                + ", is not a number. Export the file again.");
    }
}
