package org.functionalbandits.io.internal.export;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.functionalbandits.api.Interval;
import org.functionalbandits.io.internal.text.SafeText;
import org.functionalbandits.io.internal.text.Sentences;
import org.jspecify.annotations.Nullable;

/** A JSON object, with its fields in the order in which they were put. It is written as strict JSON. */
public final class JsonObject {
    private static final Pattern UNESCAPED_CONTROL = Pattern.compile("[\\x7f-\\x9f]");

    private final Map<String, @Nullable Object> fields = new LinkedHashMap<>();

    /** Sets a field to text, a number, a boolean, an interval, a constant, an object, a list or an optional of these. */
    public JsonObject put(String name, @Nullable Object value) {
        fields.put(name, value);
        return this;
    }

    /** Adds another object's fields. */
    public JsonObject putAll(JsonObject other) {
        fields.putAll(other.fields);
        return this;
    }

    /** Prints the object and a line break. */
    public void print(PrintWriter out) {
        StringWriter text = new StringWriter();
        try (JsonGenerator generator = new JsonFactory().createGenerator(text)) {
            generator.setPrettyPrinter(new DefaultPrettyPrinter());
            write(this, generator);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        out.println(UNESCAPED_CONTROL
                .matcher(text.getBuffer())
                .replaceAll(found -> Matcher.quoteReplacement(SafeText.line(found.group()))));
    }

    private static void write(@Nullable Object value, JsonGenerator generator) throws IOException {
        if (value instanceof JsonObject object) {
            generator.writeStartObject();
            for (Map.Entry<String, @Nullable Object> field : object.fields.entrySet()) {
                generator.writeFieldName(field.getKey());
                write(simplified(field.getValue()), generator);
            }
            generator.writeEndObject();
        } else if (value instanceof List<?> items) {
            generator.writeStartArray();
            for (Object item : items) {
                write(simplified(item), generator);
            }
            generator.writeEndArray();
        } else if (value instanceof Double number) {
            // Jackson quotes "Infinity" and "-Infinity".
            generator.writeNumber(number);
        } else {
            generator.writeObject(value);
        }
    }

    private static @Nullable Object simplified(@Nullable Object value) {
        if (value instanceof Optional<?> optional) {
            return simplified(optional.orElse(null));
        }
        if (value instanceof OptionalDouble optional) {
            return optional.isPresent() ? simplified(optional.getAsDouble()) : null;
        }
        if (value instanceof OptionalLong optional) {
            return optional.isPresent() ? optional.getAsLong() : null;
        }
        if (value instanceof OptionalInt optional) {
            return optional.isPresent() ? optional.getAsInt() : null;
        }
        if (value instanceof Interval interval) {
            return List.of(interval.low(), interval.high());
        }
        if (value instanceof Enum<?> constant) {
            return Sentences.word(constant);
        }
        return value instanceof Double number && number.isNaN() ? null : value;
    }
}
