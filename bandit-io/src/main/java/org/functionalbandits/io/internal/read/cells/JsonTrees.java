package org.functionalbandits.io.internal.read.cells;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.jr.ob.JSON;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.functionalbandits.api.InputException;
import org.functionalbandits.io.internal.read.text.FileMessages;
import org.jspecify.annotations.Nullable;

/** Has Jackson parse JSON, with the liberties that Python and hand editing take, and looks into the maps and lists that it makes. */
public final class JsonTrees {
    /** Far deeper than data are nested, and shallow enough for the stack. */
    private static final int DEEPEST = 100;
    /** The same limit as on a row of delimited text. */
    private static final int LONGEST_STRING = 16 << 20;

    /** A double holds every whole number of up to 15 digits. */
    private static final double INEXACT_FROM = 1e15;

    private JsonTrees() {}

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

    /** Reads the value that starts at the current token, which is then cleared. */
    static @Nullable Object read(JsonParser json) throws IOException {
        return JSON.std.anyFrom(json);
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
    @SuppressWarnings("unchecked") // Jackson makes no other kind of map.
    public static Map<String, Object> fields(@Nullable Object value) {
        return value instanceof Map<?, ?> map ? (Map<String, Object>) map : Map.of();
    }

    /** Returns the items of a list, or none for any other value. */
    public static List<?> items(@Nullable Object value) {
        return value instanceof List<?> list ? list : List.of();
    }

    /** Returns whether a value is a number that a double holds. A long id would lose digits, so it counts as text. */
    public static boolean isNumber(@Nullable Object value) {
        return value instanceof Double
                || (value instanceof Number whole && Math.abs(whole.doubleValue()) < INEXACT_FROM);
    }

    /** Returns a value as text, which is empty for null. */
    public static String text(@Nullable Object value) {
        return value instanceof Double number ? Row.spell(number) : Objects.toString(value, "");
    }
}
