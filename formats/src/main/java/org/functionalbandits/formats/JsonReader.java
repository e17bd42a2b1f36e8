package org.functionalbandits.formats;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.functionalbandits.api.InputException;
import org.functionalbandits.api.format.Observations;
import org.jspecify.annotations.Nullable;

/** Reads JSON into {@link JsonValue}s, with the liberties that the tools, Python and hand editing take. */
final class JsonReader {
    /** The limits are those of every other JSON file that the host reads. */
    private static final int DEEPEST = 100;

    private static final int LONGEST_STRING = 16 << 20;

    /** Google Benchmark writes a user's counters among its own fields, and these are likely names for both. */
    private static final Set<String> MAY_REPEAT = Set.of("iterations", "threads", "repetitions");

    /** Google Benchmark has written Windows paths without escaping their backslashes. */
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(
                    JsonReadFeature.ALLOW_JAVA_COMMENTS,
                    JsonReadFeature.ALLOW_TRAILING_COMMA,
                    JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS,
                    JsonReadFeature.ALLOW_BACKSLASH_ESCAPING_ANY_CHARACTER)
            .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
            .disable(StreamReadFeature.AUTO_CLOSE_SOURCE)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(DEEPEST)
                    .maxStringLength(LONGEST_STRING)
                    .build())
            .build();

    private final JsonParser json;

    /** Whether to keep only the first item of each list, and to take a fault for the end of the text. */
    private final boolean outline;

    private boolean ended;

    private JsonReader(JsonParser json, boolean outline) {
        this.json = json;
        this.outline = outline;
    }

    static JsonParser parser(InputStream text) throws IOException {
        return FACTORY.createParser(text);
    }

    /** Returns the shape of the first value in a text that may be cut short, with one item of each list. */
    static JsonValue outline(String head) throws IOException {
        try (JsonParser json = FACTORY.createParser(head)) {
            JsonReader reader = new JsonReader(json, true);
            return reader.next() == null ? JsonValue.ABSENT : reader.value();
        }
    }

    /** Returns the values of a text: one for a document, and one for each line of JSON Lines. */
    static List<JsonValue> documents(InputStream text) throws IOException {
        try (JsonParser json = parser(text)) {
            try {
                List<JsonValue> documents = new ArrayList<>();
                while (json.nextToken() != null) {
                    documents.add(new JsonReader(json, false).value());
                }
                return documents;
            } catch (JsonProcessingException e) {
                throw invalid(e, json);
            }
        } catch (CharConversionException e) {
            throw new InputException("it is not JSON. Export the file again.", e);
        }
    }

    /** Returns the first document of a text, with a warning if there are more. */
    static JsonValue document(InputStream text, Observations observations) throws IOException {
        return first(documents(text), observations);
    }

    /** Returns a tool's results: from its own document, or taken out of that as a bare list or one to a line. */
    static List<JsonValue> results(List<JsonValue> documents, String field, Observations observations) {
        return documents.size() > 1 && documents.get(0).has(field)
                ? documents
                : resultsIn(first(documents, observations), field);
    }

    /** Returns the objects that have this field: the document's items, those of one of its lists, or else itself. */
    static List<JsonValue> resultsIn(JsonValue document, String field) {
        return Stream.concat(Stream.of(document), document.fields().values().stream())
                .filter(list -> list.first().has(field))
                .findFirst()
                .map(JsonValue::items)
                .orElse(document.has(field) ? List.of(document) : List.of());
    }

    private static JsonValue first(List<JsonValue> documents, Observations observations) {
        if (documents.size() > 1) {
            observations.warn("Only the first of " + Phrases.count(documents.size(), "JSON document")
                    + " was read. Give each a file of its own.");
        }
        return documents.isEmpty() ? JsonValue.ABSENT : documents.get(0);
    }

    static InputException invalid(JsonProcessingException cause, JsonParser json) {
        if (cause instanceof StreamConstraintsException) {
            return new InputException(
                    "the JSON is past the limits of " + DEEPEST + " levels of nesting and 16 MB for one value."
                            + " Export the file again.",
                    cause);
        }
        // What follows Jackson's first clause is about its own settings.
        String problem = cause.getOriginalMessage().split(": | \\(for | \\(start|\n", 2)[0];
        return new InputException(
                "line " + json.currentLocation().getLineNr() + " is not valid JSON (" + problem
                        + "). Repair it, or export the file again.",
                cause);
    }

    private @Nullable JsonToken next() throws IOException {
        try {
            return ended ? null : json.nextToken();
        } catch (JsonProcessingException e) {
            endOutline(e);
            return null;
        }
    }

    private void endOutline(JsonProcessingException fault) throws JsonProcessingException {
        if (!outline) {
            throw fault;
        }
        ended = true;
    }

    private JsonValue value() throws IOException {
        try {
            return switch (json.currentToken()) {
                case START_OBJECT -> object();
                case START_ARRAY -> list();
                case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> new JsonValue(json.getDoubleValue());
                case VALUE_NULL -> JsonValue.ABSENT;
                default -> new JsonValue(json.getText());
            };
        } catch (JsonProcessingException e) {
            endOutline(e);
            return JsonValue.ABSENT;
        }
    }

    private JsonValue object() throws IOException {
        Map<String, JsonValue> fields = new LinkedHashMap<>();
        while (next() == JsonToken.FIELD_NAME) {
            String name = json.currentName();
            if (fields.containsKey(name) && !outline && !MAY_REPEAT.contains(name)) {
                throw new JsonParseException(json, "Duplicate field " + Phrases.quote(name));
            }
            fields.putIfAbsent(name, next() == null ? JsonValue.ABSENT : value());
        }
        return new JsonValue(fields);
    }

    private JsonValue list() throws IOException {
        double[] numbers = new double[2];
        int size = 0;
        JsonToken token = next();
        for (; token != null && token.isNumeric() && !outline; token = next()) {
            numbers = size < numbers.length ? numbers : Arrays.copyOf(numbers, 2 * size);
            numbers[size++] = json.getDoubleValue();
        }
        JsonValue leading = new JsonValue(Arrays.copyOf(numbers, size));
        if (token == JsonToken.END_ARRAY) {
            return leading;
        }
        List<JsonValue> items = new ArrayList<>(leading.items());
        for (; token != null && token != JsonToken.END_ARRAY; token = next()) {
            if (items.isEmpty() || !outline) {
                items.add(value());
            } else {
                skip();
            }
        }
        return new JsonValue(items);
    }

    private void skip() throws IOException {
        try {
            json.skipChildren();
        } catch (JsonProcessingException e) {
            endOutline(e);
        }
    }
}
