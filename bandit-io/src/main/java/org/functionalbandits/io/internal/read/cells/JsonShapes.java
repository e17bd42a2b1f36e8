package org.functionalbandits.io.internal.read.cells;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.functionalbandits.io.internal.read.text.FileMessages;

/** Turns a JSON object that holds a table, in any of the ways that pandas and scripts write one, into records. */
final class JsonShapes {
    private JsonShapes() {}

    static Stream<Map<String, Object>> records(Map<String, Object> document, FileMessages messages) {
        Map<String, Object> lists = those(document, List.class::isInstance);
        Map<String, Object> objects = those(document, Map.class::isInstance);
        if (lists.containsKey("columns") && lists.containsKey("data")) {
            return split(lists, messages);
        }
        if (document.containsKey("arm") && !lists.containsKey("arm") && !objects.containsKey("arm")) {
            return Stream.of(document);
        }
        if (objects.size() < document.size() && objects.values().stream().anyMatch(JsonShapes::holdsResultsByName)) {
            // The lists beside such results are more likely their settings than samples.
            return Stream.of(document);
        }
        if (!lists.isEmpty()) {
            return ofLists(lists, messages);
        }
        Map<String, Object> holders = those(
                objects, object -> JsonTrees.fields(object).values().stream().anyMatch(List.class::isInstance));
        if (holders.size() == 1) {
            return records(JsonTrees.fields(holders.values().iterator().next()), messages);
        }
        if (!holders.isEmpty()) {
            return labelled(holders, "arm");
        }
        return objects.size() < document.size() || !shareRows(objects) ? Stream.of(document) : ofObjects(objects);
    }

    /** {"a": {"mean": 1}, "b": {"mean": 2}}: several objects with the same fields, of which some are numbers and none lists. */
    private static boolean holdsResultsByName(Object object) {
        List<Map<String, Object>> results = JsonTrees.fields(object).values().stream()
                .map(JsonTrees::fields)
                .toList();
        return results.size() > 1
                && results.stream()
                        .allMatch(
                                result -> result.keySet().equals(results.get(0).keySet())
                                        && result.values().stream().anyMatch(JsonTrees::isNumber)
                                        && result.values().stream().noneMatch(List.class::isInstance));
    }

    /** The columns of a table have rows in common, or numbered ones; "config" and "totals" have neither. */
    private static boolean shareRows(Map<String, Object> objects) {
        List<Set<String>> keys = objects.values().stream()
                .map(object -> JsonTrees.fields(object).keySet())
                .toList();
        return isIndex(objects.keySet())
                || keys.stream().allMatch(own -> isIndex(own) || !Collections.disjoint(own, keys.get(0)));
    }

    /** Returns a record of the cells, under these names or under their positions. */
    static Map<String, Object> named(List<String> names, List<?> cells, FileMessages messages) {
        if (!names.isEmpty() && cells.size() > names.size()) {
            throw messages.error("a row has " + cells.size() + " cells, but only " + names.size()
                    + " columns are named. Name the others, or remove them.");
        }
        Map<String, Object> record = new LinkedHashMap<>();
        for (int i = 0; i < cells.size(); i++) {
            String name = names.isEmpty() ? "column " + (i + 1) : names.get(i);
            if (record.put(name, cells.get(i)) != null) {
                throw messages.error("more than one column is named " + FileMessages.quote(name) + ". Rename one.");
            }
        }
        return record;
    }

    /** {"columns": [names], "index": [labels], "data": [rows]} */
    private static Stream<Map<String, Object>> split(Map<String, Object> lists, FileMessages messages) {
        List<String> names = JsonTrees.items(lists.getOrDefault("columns", "")).stream()
                .map(JsonTrees::text)
                .toList();
        List<?> index = JsonTrees.items(lists.getOrDefault("index", ""));
        List<?> rows = JsonTrees.items(lists.getOrDefault("data", ""));
        return IntStream.range(0, rows.size()).mapToObj(row -> {
            Map<String, Object> cells = named(names, JsonTrees.items(rows.get(row)), messages);
            return row < index.size() ? withLabel("", index.get(row), cells) : cells;
        });
    }

    /** {"a": [samples], "b": [samples]}, where a sample may be a vector; or a list of records among other lists. */
    private static Stream<Map<String, Object>> ofLists(Map<String, Object> lists, FileMessages messages) {
        Map<String, Object> tables = those(lists, list -> startsWith(list, Map.class));
        if (!tables.isEmpty()) {
            if (tables.size() > 1) {
                messages.warn("Of the lists " + FileMessages.list(tables.keySet()) + ", only the first was read.");
            }
            return JsonTrees.items(tables.values().iterator().next()).stream().map(JsonTrees::fields);
        }
        if (lists.values().stream().allMatch(list -> startsWith(list, List.class)) && !lists.containsKey("arm")) {
            return lists.entrySet().stream()
                    .flatMap(arm -> JsonTrees.items(arm.getValue()).stream()
                            .map(sample -> withLabel("arm", arm.getKey(), Collections.singletonMap("value", sample))));
        }
        int rows = lists.values().stream()
                .mapToInt(list -> JsonTrees.items(list).size())
                .max()
                .orElse(0);
        return IntStream.range(0, rows).mapToObj(row -> {
            Map<String, Object> record = new LinkedHashMap<>();
            lists.forEach((name, list) -> record.put(
                    name,
                    row < JsonTrees.items(list).size() ? JsonTrees.items(list).get(row) : ""));
            return record;
        });
    }

    /** {"a": {"0": 1, "1": 2}, ...} by columns, as pandas writes by default; or the same by rows. */
    private static Stream<Map<String, Object>> ofObjects(Map<String, Object> objects) {
        Map<String, Object> rows = new LinkedHashMap<>();
        objects.forEach((column, cells) -> JsonTrees.fields(cells)
                .forEach((row, cell) -> JsonTrees.fields(rows.computeIfAbsent(row, key -> new LinkedHashMap<>()))
                        .put(column, cell)));
        return labelled(isIndex(objects.keySet()) && !isIndex(rows.keySet()) ? objects : rows, "");
    }

    private static boolean isIndex(Set<String> keys) {
        return keys.stream().allMatch(key -> key.chars().allMatch(Character::isDigit) || DateParser.isDate(key));
    }

    private static Stream<Map<String, Object>> labelled(Map<String, Object> rows, String column) {
        return rows.entrySet().stream().map(row -> withLabel(column, row.getKey(), JsonTrees.fields(row.getValue())));
    }

    private static Map<String, Object> withLabel(String column, Object label, Map<String, Object> cells) {
        Map<String, Object> record = new LinkedHashMap<>();
        record.put(column, label);
        record.putAll(cells);
        return record;
    }

    private static boolean startsWith(Object list, Class<?> type) {
        return JsonTrees.items(list).stream().limit(1).anyMatch(type::isInstance);
    }

    private static Map<String, Object> those(Map<String, Object> fields, Predicate<Object> test) {
        Map<String, Object> chosen = new LinkedHashMap<>(fields);
        chosen.values().removeIf(test.negate());
        return chosen;
    }
}
