package org.functionalbandits.formats;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.functionalbandits.api.format.InputFile;

/**
 * The fields at the start of a JSON file, by which formats recognize it. They are named by JSON Pointers, such as
 * /benchmarks/0/name. Only the first document, and the first item of each list, are looked into.
 */
final class JsonOutline {
    /** The first token of each value: its text, or the bracket that opens it. */
    private final Map<String, String> starts = new LinkedHashMap<>();

    private JsonOutline() {}

    /** Returns a file's outline. It is empty unless the file's head has this field, which spares most files the parsing. */
    static JsonOutline of(InputFile file, String field) throws IOException {
        JsonOutline outline = new JsonOutline();
        if (file.head().contains('"' + field + '"')) {
            try (JsonParser json = JsonReader.FACTORY.createParser(file.head())) {
                outline.read(json);
            } catch (JsonProcessingException cutShort) {
                return outline;
            }
        }
        return outline;
    }

    private void read(JsonParser json) throws IOException {
        for (JsonToken token = json.nextToken();
                token != null && !json.getParsingContext().inRoot();
                token = json.nextToken()) {
            if (token.isStructStart() || token.isScalarValue()) {
                JsonStreamContext holder =
                        token.isStructStart() ? json.getParsingContext().getParent() : json.getParsingContext();
                if (holder.inArray() && holder.getCurrentIndex() > 0) {
                    if (holder.getParent().inRoot()) {
                        return;
                    }
                    json.skipChildren();
                } else {
                    starts.put(holder.pathAsPointer().toString(), json.getText());
                }
            }
        }
    }

    boolean has(String pointer) {
        return starts.containsKey(pointer);
    }

    boolean isList(String pointer) {
        return text(pointer).equals("[");
    }

    String text(String pointer) {
        return starts.getOrDefault(pointer, "");
    }

    /** Returns the pointer of the first of the {@linkplain JsonReader#results results} that have this field. */
    Optional<String> firstResult(String field) {
        Pattern place = Pattern.compile("(?:(?:/[^/]*)?/0)?/" + field);
        return starts.keySet().stream()
                .filter(pointer -> place.matcher(pointer).matches())
                .map(pointer -> pointer.substring(0, pointer.lastIndexOf('/')))
                .max((one, other) -> Boolean.compare(!one.isEmpty(), !other.isEmpty()));
    }
}
