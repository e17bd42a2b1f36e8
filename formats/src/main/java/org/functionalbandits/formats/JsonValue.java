package org.functionalbandits.formats;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.functionalbandits.api.InputException;

/**
 * A part of a JSON document. Asking for what is not there gives an empty value, so a format checks only what it needs.
 * Unlike the trees of Jackson's other modules, it keeps a list of numbers as primitives.
 */
final class JsonValue {
    /** Stands for null too. */
    static final JsonValue ABSENT = new JsonValue("");

    private static final Pattern DECIMAL = Pattern.compile("[-+]?(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][-+]?\\d++)?");

    /** A map or list of values, an array of doubles, a Double or a String. */
    private final Object content;

    JsonValue(Object content) {
        this.content = content;
    }

    /** Returns a field of an object. */
    JsonValue get(String name) {
        return fields().getOrDefault(name, ABSENT);
    }

    /** Returns whether it is an object with this field, even a null one. */
    boolean has(String name) {
        return fields().containsKey(name);
    }

    boolean isObject() {
        return content instanceof Map;
    }

    boolean isList() {
        return content instanceof List || content instanceof double[];
    }

    boolean isNumber() {
        return content instanceof Double;
    }

    /** Returns the fields of an object, in the order of the file. */
    @SuppressWarnings("unchecked") // JsonReader makes no other kind of map.
    Map<String, JsonValue> fields() {
        return content instanceof Map<?, ?> map ? (Map<String, JsonValue>) map : Map.of();
    }

    /** Returns the fields of an object as text, in a map that may be changed. */
    Map<String, String> texts() {
        Map<String, String> texts = new LinkedHashMap<>();
        fields().forEach((name, value) -> texts.put(name, value.text()));
        return texts;
    }

    /** Returns the items of a list. Use {@link #numbers} for samples. */
    @SuppressWarnings("unchecked") // JsonReader makes no other kind of list.
    List<JsonValue> items() {
        if (content instanceof double[] numbers) {
            return Arrays.stream(numbers).mapToObj(JsonValue::new).toList();
        }
        return content instanceof List<?> list ? (List<JsonValue>) list : List.of();
    }

    /** Returns the first item of a list that holds more than numbers. */
    JsonValue first() {
        return content instanceof List<?> list && !list.isEmpty() ? (JsonValue) list.get(0) : ABSENT;
    }

    /** Returns a string, a boolean, or a number as people write it: 3, not 3.0. Anything else is empty. */
    String text() {
        if (content instanceof Double number) {
            return Math.abs(number) < 1e21
                    ? BigDecimal.valueOf(number).stripTrailingZeros().toPlainString()
                    : number.toString();
        }
        return content instanceof String text ? text : "";
    }

    /** Returns the text of the first of these fields that has any. */
    String firstText(String... names) {
        return Stream.of(names)
                .map(name -> get(name).text())
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse("");
    }

    /**
     * Returns a measurement, or NaN if there is none. JMH quotes those that are not finite: "NaN", "+INF", "-INF".
     *
     * @param benchmark whose measurement it is, for the error
     */
    double number(String benchmark) {
        if (content instanceof Double number) {
            return number;
        }
        if (!(content instanceof String)) {
            throw Phrases.damaged("data", benchmark);
        }
        String text = text().strip();
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "", "nan", "na", "n/a", "null", "none" -> Double.NaN;
            case "inf", "+inf", "infinity", "+infinity" -> Double.POSITIVE_INFINITY;
            case "-inf", "-infinity" -> Double.NEGATIVE_INFINITY;
            default -> {
                if (!isDecimal(text)) {
                    throw new InputException(Phrases.quote(text) + ", a result of " + Phrases.quote(benchmark)
                            + ", is not a number. Export the file again.");
                }
                yield Double.parseDouble(text);
            }
        };
    }

    /** Returns a list of measurements, each as {@link #number} would. The array must not be changed. */
    double[] numbers(String benchmark) {
        if (content instanceof double[] numbers) {
            return numbers;
        }
        if (!isList() && !content.equals("")) {
            throw Phrases.damaged("data", benchmark);
        }
        return items().stream().mapToDouble(item -> item.number(benchmark)).toArray();
    }

    /** Returns whether a text is a plain number. Java's own parser also takes words such as "1d". */
    static boolean isDecimal(String text) {
        return DECIMAL.matcher(text).matches();
    }
}
