package org.functionalbandits.io.internal.read.cells;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.functionalbandits.api.InputException;
import org.functionalbandits.io.internal.read.text.FileMessages;

/** Parses JSON, with the liberties that Python and hand editing take, into maps, lists, doubles and strings. */
public final class JsonValues {
    private static final int DEEPEST = 100;
    private static final int LONGEST_STRING = 16 << 20;
    private static final int EXACT_DIGITS = 15;

    private JsonValues() {}

    static JsonFactory factory() {
        return JsonFactory.builder()
                .enable(
                        JsonReadFeature.ALLOW_JAVA_COMMENTS,
                        JsonReadFeature.ALLOW_TRAILING_COMMA,
                        JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
                .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION, StreamReadFeature.USE_FAST_DOUBLE_PARSER)
                .streamReadConstraints(StreamReadConstraints.builder()
                        .maxNestingDepth(DEEPEST)
                        .maxStringLength(LONGEST_STRING)
                        .build())
                .build();
    }

    /** Reads the value that starts at the current token. Null is the empty string, and a boolean its word. */
    static Object read(JsonParser json) throws IOException {
        return switch (json.currentToken()) {
            case START_OBJECT -> {
                Map<String, Object> fields = new LinkedHashMap<>();
                while (json.nextToken() != JsonToken.END_OBJECT) {
                    String key = json.currentName();
                    json.nextToken();
                    fields.put(key, read(json));
                }
                yield fields;
            }
            case START_ARRAY -> {
                json.nextToken();
                yield restOfList(json);
            }
            // A long id would lose digits as a double.
            case VALUE_NUMBER_INT -> json.getTextLength() > EXACT_DIGITS ? json.getText() : json.getDoubleValue();
            case VALUE_NUMBER_FLOAT -> json.getDoubleValue();
            case VALUE_NULL -> "";
            default -> json.getText();
        };
    }

    /** Reads a list from its first item, which is the current token. */
    static List<Object> restOfList(JsonParser json) throws IOException {
        List<Object> items = new ArrayList<>();
        for (; json.currentToken() != JsonToken.END_ARRAY; json.nextToken()) {
            items.add(read(json));
        }
        return items;
    }

    static InputException invalid(JsonProcessingException cause, JsonParser json, FileMessages messages) {
        if (cause instanceof StreamConstraintsException) {
            return messages.error(
                    "the JSON is past the limits of " + DEEPEST + " levels of nesting and 16 MB for one value."
                            + " Save it as a list of flat records.",
                    cause);
        }
        String problem = cause.getOriginalMessage().split(": | \\(for | \\(start|\n", 2)[0];
        return messages.error(
                "line " + json.currentLocation().getLineNr() + " is not valid JSON ("
                        + problem.replaceAll("\\p{Cc}", "?") + "). Repair it, or export the file again.",
                cause);
    }

    /** Returns the fields of an object, or none for any other value. */
    @SuppressWarnings("unchecked") // read() makes no other kind of map.
    public static Map<String, Object> fields(Object value) {
        return value instanceof Map<?, ?> map ? (Map<String, Object>) map : Map.of();
    }

    /** Returns the items of a list, or none for any other value. */
    public static List<?> items(Object value) {
        return value instanceof List<?> list ? list : List.of();
    }

    /** Returns a number or a string as text. */
    public static String text(Object value) {
        return value instanceof Double number ? Row.spell(number) : value.toString();
    }
}
