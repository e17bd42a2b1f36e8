package org.functionalbandits.formats;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.jr.ob.JSON;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.functionalbandits.api.InputException;
import org.functionalbandits.api.format.Observations;

/** Has Jackson read JSON, with the liberties that the tools, Python and hand editing take. */
final class JsonReader {
    /** The limits are those of every other JSON file that the host reads. */
    private static final int DEEPEST = 100;

    private static final int LONGEST_STRING = 16 << 20;

    /** Google Benchmark has written Windows paths without escaping their backslashes. */
    static final JsonFactory FACTORY = JsonFactory.builder()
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

    private static final JSON STRICT = JSON.std.with(JSON.Feature.FAIL_ON_DUPLICATE_MAP_KEYS);

    private JsonReader() {}

    /** Returns the values of a text: one for a document, and one for each line of JSON Lines. */
    static List<JsonValue> documents(InputStream text) throws IOException {
        return documents(text, STRICT);
    }

    private static List<JsonValue> documents(InputStream text, JSON reader) throws IOException {
        try (JsonParser json = FACTORY.createParser(text)) {
            try {
                List<JsonValue> documents = new ArrayList<>();
                while (json.nextToken() != null) {
                    documents.add(new JsonValue(reader.anyFrom(json)));
                }
                return documents;
            } catch (JsonProcessingException e) {
                throw invalid(e, json);
            } catch (IllegalArgumentException duplicate) {
                throw invalid(new JsonParseException(json, "A field occurs twice"), json);
            }
        } catch (CharConversionException e) {
            throw new InputException("it is not JSON. Export the file again.", e);
        }
    }

    /** Returns the first document of a text, with a warning if there are more. */
    static JsonValue document(InputStream text, Observations observations) throws IOException {
        return first(documents(text), observations);
    }

    /** Returns the first document of a text in which a field may occur twice. The later value is kept. */
    static JsonValue documentWithRepeats(InputStream text, Observations observations) throws IOException {
        return first(documents(text, STRICT.without(JSON.Feature.FAIL_ON_DUPLICATE_MAP_KEYS)), observations);
    }

    /** Returns a tool's results: from its own document, or taken out of that as a bare list or one to a line. */
    static List<JsonValue> results(List<JsonValue> documents, String field, Observations observations) {
        return documents.size() > 1 && documents.get(0).has(field)
                ? documents
                : resultsIn(first(documents, observations), field);
    }

    /** Returns the objects that have this field: the document's items, those of one of its lists, or else itself. */
    private static List<JsonValue> resultsIn(JsonValue document, String field) {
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
}
