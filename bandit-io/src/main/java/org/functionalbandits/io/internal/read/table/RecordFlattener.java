package org.functionalbandits.io.internal.read.table;

import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.functionalbandits.io.internal.read.cells.JsonRecords;
import org.functionalbandits.io.internal.read.cells.JsonTrees;
import org.functionalbandits.io.internal.read.cells.Row;
import org.functionalbandits.io.internal.read.text.FileMessages;
import org.jspecify.annotations.Nullable;

/** Lays JSON records out as rows. A nested field becomes a column named outer.inner. */
public final class RecordFlattener {
    private final TableBuilder table;
    private final boolean vectors;
    private final FileMessages messages;
    private final Map<String, Integer> positions = new HashMap<>();
    private final Map<String, Integer> lengths = new HashMap<>();
    private final Row row = new Row();
    private final Set<String> sampleLists = new HashSet<>();
    private boolean hasObjects;
    private boolean hasDroppedNumbers;

    /**
     * What the records held beside plain fields.
     *
     * @param sampleLists the fields that were lists of numbers
     * @param hasObjects whether any field was an object
     * @param hasDroppedNumbers whether a list of objects or of lists, which is not read, held numbers
     */
    public record Nesting(Set<String> sampleLists, boolean hasObjects, boolean hasDroppedNumbers) {}

    private RecordFlattener(TableBuilder table, boolean vectors, FileMessages messages) {
        this.messages = messages;
        this.table = table;
        this.vectors = vectors;
    }

    /**
     * Adds all records to a table.
     *
     * @param vectors whether a list of numbers is one sample, in the columns name[0], name[1]; if not, it is a row for
     *     each of its items
     */
    public static Nesting read(JsonRecords records, TableBuilder table, boolean vectors, FileMessages messages)
            throws IOException {
        RecordFlattener rows = new RecordFlattener(table, vectors, messages);
        for (Map<String, Object> record = records.next(); record != null; record = records.next()) {
            int items = 1;
            for (int item = 0; item < items; item++) {
                rows.row.reset(records.number());
                items = rows.place("", record, item);
                table.add(rows.row);
            }
        }
        return new Nesting(rows.sampleLists, rows.hasObjects, rows.hasDroppedNumbers);
    }

    /** Fills the row with a record's fields, and with one item of its lists. Returns the length of the longest. */
    private int place(String prefix, Map<String, Object> fields, int item) {
        int items = 1;
        for (Map.Entry<String, Object> field : fields.entrySet()) {
            String name = prefix.isEmpty() ? field.getKey() : prefix + field.getKey();
            if (field.getValue() instanceof Map) {
                hasObjects = true;
                items = Math.max(items, place(name + ".", JsonTrees.fields(field.getValue()), item));
            } else if (!(field.getValue() instanceof List<?> list)) {
                set(name, field.getValue());
            } else if (!holdsSamples(name, list)) {
                hasDroppedNumbers = hasDroppedNumbers || holdsNumbers(list);
            } else if (vectors) {
                sampleLists.add(name);
                setAll(name, list);
            } else {
                sampleLists.add(name);
                items = Math.max(items, list.size());
                set(name, item < list.size() ? list.get(item) : "");
            }
        }
        return items;
    }

    /** A list of tags or of objects describes the record, and must not multiply it. */
    private static boolean holdsSamples(String name, List<?> list) {
        return name.startsWith("value") || list.stream().anyMatch(JsonTrees::isNumber);
    }

    private static boolean holdsNumbers(Object value) {
        return JsonTrees.isNumber(value)
                || JsonTrees.items(value).stream().anyMatch(RecordFlattener::holdsNumbers)
                || JsonTrees.fields(value).values().stream().anyMatch(RecordFlattener::holdsNumbers);
    }

    private void setAll(String name, List<?> list) {
        int length = lengths.computeIfAbsent(name, first -> list.size());
        if (list.size() != length) {
            throw messages.error(
                    row.line(),
                    name,
                    "the vector has length " + list.size() + ", but those before it have " + length
                            + ". Give them all one length, or give each sample a record of its own.");
        }
        for (int axis = 0; axis < list.size(); axis++) {
            set(name + "[" + axis + "]", list.get(axis));
        }
    }

    private void set(String name, @Nullable Object value) {
        int position = positions.computeIfAbsent(name.strip(), table::addColumn);
        if (value instanceof Number number && JsonTrees.isNumber(number)) {
            row.set(position, number.doubleValue());
        } else {
            row.set(position, JsonTrees.text(value));
        }
    }
}
