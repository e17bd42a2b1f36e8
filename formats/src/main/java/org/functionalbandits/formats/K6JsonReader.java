package org.functionalbandits.formats;

import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import org.functionalbandits.api.InputException;
import org.functionalbandits.api.format.InputRow;
import org.functionalbandits.api.format.Observations;

/** Streams k6's JSON Lines. Most lines are of metrics that nobody asked for, and their data is skipped unparsed. */
final class K6JsonReader implements InputRow {
    /** Takes what the lines say. */
    interface Handler {
        boolean wants(String metric);

        /** Says that a metric is a time in milliseconds. */
        void declareTime(String metric);

        /** Takes a point, whose tags are valid only during the call. */
        void add(String metric, double value, InputRow tags);
    }

    private final JsonParser json;
    private final Handler handler;
    private final Map<String, String> tags = new LinkedHashMap<>();
    private long lines;
    private double value;
    private boolean time;

    private K6JsonReader(JsonParser json, Handler handler) {
        this.json = json;
        this.handler = handler;
    }

    static void read(InputStream text, Handler handler, Observations observations) throws IOException {
        try (JsonParser json = JsonReader.FACTORY.createParser(text)) {
            K6JsonReader reader = new K6JsonReader(json, handler);
            try {
                // Brackets are passed over, for lines that were gathered into a list.
                for (JsonToken token = json.nextToken(); token != null; token = json.nextToken()) {
                    if (token == JsonToken.START_OBJECT) {
                        reader.readLine();
                        reader.lines++;
                    } else if (token.isScalarValue()) {
                        throw new JsonParseException(json, "A value is not in an object");
                    }
                }
            } catch (JsonProcessingException e) {
                if (reader.lines == 0
                        || json.releaseBuffered(OutputStream.nullOutputStream()) > 0
                        || text.read() >= 0) {
                    throw JsonReader.invalid(e, json);
                }
                observations.warn("The last line is cut short, as when k6 is killed or still runs, and was left out.");
            }
        }
    }

    private void readLine() throws IOException {
        String metric = "";
        String type = "";
        tags.clear();
        value = Double.NaN;
        time = false;
        for (String field = json.nextFieldName(); field != null; field = json.nextFieldName()) {
            JsonToken token = json.nextToken();
            if (field.equals("metric")) {
                metric = json.getValueAsString("");
            } else if (field.equals("type")) {
                type = json.getValueAsString("");
            } else if (field.equals("data")
                    && token == JsonToken.START_OBJECT
                    && (metric.isEmpty() || handler.wants(metric))) {
                // Older versions name the metric last.
                readData();
            }
            json.skipChildren();
        }
        if (type.equals("Metric") && time) {
            handler.declareTime(metric);
        } else if (type.equals("Point") && handler.wants(metric)) {
            handler.add(metric, value, this);
        }
    }

    private void readData() throws IOException {
        for (String field = json.nextFieldName(); field != null; field = json.nextFieldName()) {
            JsonToken token = json.nextToken();
            if (field.equals("value")) {
                value = token.isNumeric() ? json.getDoubleValue() : quotedValue();
            } else if (field.equals("contains")) {
                time = json.getValueAsString("").equals("time");
            } else if (field.equals("tags") && token == JsonToken.START_OBJECT) {
                for (String tag = json.nextFieldName(); tag != null; tag = json.nextFieldName()) {
                    json.nextToken();
                    tags.put(tag, json.getValueAsString(""));
                    json.skipChildren();
                }
            }
            json.skipChildren();
        }
    }

    private double quotedValue() throws IOException {
        String text = json.getText().strip();
        if (json.currentToken() != JsonToken.VALUE_NULL && !JsonValue.isDecimal(text)) {
            throw new InputException("on line " + json.currentLocation().getLineNr() + ", the value "
                    + Phrases.quote(text) + " is not a number. Export the file again.");
        }
        return json.currentToken() == JsonToken.VALUE_NULL ? Double.NaN : Double.parseDouble(text);
    }

    @Override
    public Collection<String> columns() {
        return tags.keySet();
    }

    @Override
    public String text(String column) {
        return tags.getOrDefault(column, "");
    }
}
