package org.functionalbandits.io.internal.read.cells;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.functionalbandits.io.internal.read.text.FileMessages;
import org.functionalbandits.io.internal.read.text.PeekableInput;
import org.jspecify.annotations.Nullable;

/**
 * The records of a JSON or JSON Lines text. Lines, a list of records, and such a list under a key are streamed; the
 * other shapes are left to {@link JsonShapes}.
 */
public final class JsonRecords {
    private final JsonParser json;
    private final FileMessages messages;
    private final boolean lines;
    private Iterator<Map<String, Object>> reshaped = Collections.emptyIterator();
    private List<String> names = List.of();
    private boolean streaming = true;
    private int number;
    private @Nullable Map<String, Object> upcoming;

    /** Finds the records in a UTF-8 text. */
    public JsonRecords(PeekableInput text, FileMessages messages) throws IOException {
        JsonFactory factory = JsonTrees.factory();
        this.messages = messages;
        this.lines = isLines(factory, text.head());
        this.json = factory.createParser(text);
        try {
            json.nextToken();
            if (!lines) {
                messages.inRecords();
                enterDocument();
            }
        } catch (JsonProcessingException e) {
            throw JsonTrees.invalid(e, json, messages);
        }
    }

    private static boolean isLines(JsonFactory factory, byte[] head) throws IOException {
        try (JsonParser probe = factory.createParser(head)) {
            probe.nextToken();
            if (probe.currentToken() == JsonToken.START_ARRAY && probe.nextToken() == JsonToken.START_OBJECT) {
                return false;
            }
            probe.skipChildren();
            while (!probe.getParsingContext().inRoot()) {
                probe.nextToken();
            }
            return probe.nextToken() != null;
        } catch (JsonProcessingException longOrInvalid) {
            return false;
        }
    }

    private void enterDocument() throws IOException {
        if (json.currentToken() == JsonToken.START_ARRAY) {
            json.nextToken();
            return;
        }
        Map<String, Object> fields = new LinkedHashMap<>();
        while (json.nextToken() == JsonToken.FIELD_NAME) {
            String key = json.currentName();
            if (json.nextToken() != JsonToken.START_ARRAY) {
                fields.put(key, JsonTrees.read(json));
            } else if (json.nextToken() == JsonToken.START_OBJECT) {
                return;
            } else {
                List<@Nullable Object> items = new ArrayList<>();
                for (; json.currentToken() != JsonToken.END_ARRAY; json.nextToken()) {
                    items.add(JsonTrees.read(json));
                }
                fields.put(key, items);
            }
        }
        finish();
        reshaped = JsonShapes.records(fields, messages).iterator();
    }

    /** Returns the next record without taking it, or null at the end. */
    public @Nullable Map<String, Object> peek() throws IOException {
        if (upcoming == null) {
            try {
                upcoming = read();
            } catch (JsonProcessingException e) {
                throw JsonTrees.invalid(e, json, messages);
            }
        }
        return upcoming;
    }

    /** Takes the next record, or returns null at the end. */
    public @Nullable Map<String, Object> next() throws IOException {
        Map<String, Object> next = peek();
        upcoming = null;
        return next;
    }

    /** Returns the line or the number of the record last seen. */
    public int number() {
        return number;
    }

    private @Nullable Map<String, Object> read() throws IOException {
        if (streaming && (json.currentToken() == null || json.currentToken() == JsonToken.END_ARRAY)) {
            finish();
        }
        if (!streaming) {
            number++;
            return reshaped.hasNext() ? reshaped.next() : null;
        }
        boolean first = number == 0;
        number = lines ? json.currentTokenLocation().getLineNr() : number + 1;
        Object value = JsonTrees.read(json);
        json.nextToken();
        if (value instanceof List<?> cells) {
            if (first && cells.stream().allMatch(cell -> cell == null || cell instanceof String)) {
                names = cells.stream().map(JsonTrees::text).toList();
                return read();
            }
            return JsonShapes.named(names, cells, messages);
        }
        if (value instanceof Map) {
            return JsonTrees.fields(value);
        }
        if (JsonTrees.isNumber(value)) {
            return JsonShapes.named(List.of(), Collections.singletonList(value), messages);
        }
        throw messages.error(
                number,
                FileMessages.quote(JsonTrees.text(value))
                        + " belongs to no arm. Write {\"a\": [1, 2], \"b\": [3, 4]}, or records with named fields.");
    }

    /** Reads to the end, so that a file that is cut short or holds more is not taken for whole. */
    private void finish() throws IOException {
        streaming = false;
        while (!json.getParsingContext().inRoot() && json.nextToken() == JsonToken.FIELD_NAME) {
            String key = json.currentName();
            json.nextToken();
            if (JsonTrees.items(JsonTrees.read(json)).stream().anyMatch(Map.class::isInstance)) {
                messages.warn(
                        "Only the first list of records was read, not the one under " + FileMessages.quote(key) + ".");
            }
        }
        if (json.nextToken() != null) {
            messages.warn("Only the first JSON document was read; another starts on line "
                    + json.currentTokenLocation().getLineNr() + ".");
        }
    }
}
