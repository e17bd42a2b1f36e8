package org.functionalbandits.formats;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.functionalbandits.api.InputException;
import org.jspecify.annotations.Nullable;

/**
 * A part of a JSON document. Asking for what is not there gives an empty value, so a format checks only what it needs.
 *
 */
final class JsonValue {

    static final JsonValue ABSENT = new JsonValue("");

    private static final Pattern DECIMAL = Pattern.compile("[-+]?(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][-+]?\\d++)?");

    /** A map, list, number, boolean or string, as Jackson made it. */
    private final Object content;

    JsonValue(@Nullable Object content) {
        this.content = content == null ? "" : content;
    }

    /** Returns a field of an object. */
    JsonValue get(String name) {
        return content instanceof Map<?, ?> map ? new JsonValue(map.get(name)) : ABSENT;
    }

    /** Returns whether it is an object with this field, even a null one. */
    boolean has(String name) {
        return content instanceof Map<?, ?> map && map.containsKey(name);
    }

    boolean isObject() {
        return content instanceof Map;
    }

    boolean isList() {
        return content instanceof List;
    }

    boolean isNumber() {
        return content instanceof Number;
    }

    /** Returns the fields of an object, in the order of the file. */
    Map<String, JsonValue> fields() {
        Map<String, JsonValue> fields = new LinkedHashMap<>();
        if (content instanceof Map<?, ?> map) {
            map.forEach((name, value) -> fields.put(name.toString(), new JsonValue(value)));
        }
        return fields;
    }

    /** Returns the fields of an object as text, in a map that may be changed. */
    Map<String, String> texts() {
        Map<String, String> texts = new LinkedHashMap<>();
        fields().forEach((name, value) -> texts.put(name, value.text()));
        return texts;
    }

    /** Returns the items of a list. Use {@link #numbers} for samples. */
    List<JsonValue> items() {
        List<JsonValue> items = new ArrayList<>();
        if (content instanceof List<?> list) {
            list.forEach(item -> items.add(new JsonValue(item)));
        }
        return items;
    }

    /** Returns the first item of a list . */
    JsonValue first() {
        return content instanceof List<?> list && !list.isEmpty() ? new JsonValue(list.get(0)) : ABSENT;
    }

    /** Returns a string, a boolean, or a number as people write it: 3, not 3.0. Anything else is empty. */
    String text() {
        if (content instanceof Double number) {
            return Math.abs(number) < 1e21
                    ? BigDecimal.valueOf(number).stripTrailingZeros().toPlainString()
                    : number.toString();
        }
        return isList() || isObject() ? "" : content.toString();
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
        if (content instanceof Number number) {
            return number.doubleValue();
        }
        if (isList() || isObject()) {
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

    /** Returns a list of measurements, each as {@link #number} would.  */
    double[] numbers(String benchmark) {

        if (!isList() && !content.equals("")) {
            throw Phrases.damaged("data", benchmark);
        }
        List<?> items = content instanceof List<?> list ? list : List.of();
        double[] numbers = new double[items.size()];
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = new JsonValue(items.get(i)).number(benchmark);
        }
        return numbers;
    }

    /** Returns whether a text is a plain number. Java's own parser also takes words such as "1d". */
    static boolean isDecimal(String text) {
        return DECIMAL.matcher(text).matches();
    }
}
