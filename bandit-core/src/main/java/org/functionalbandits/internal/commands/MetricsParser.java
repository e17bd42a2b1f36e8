package org.functionalbandits.internal.commands;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** Reads the metrics from a line that is one flat JSON object. */
final class MetricsParser {
    /** Python writes NaN and Infinity without quotes. */
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .build();

    private MetricsParser() {}

    /** Returns its numbers, with true and false as 1 and 0. Other fields are no metrics. It is empty unless the line is one object. */
    static Optional<Map<String, Double>> parse(String line) {
        Map<String, Double> metrics = new LinkedHashMap<>();
        try (JsonParser json = FACTORY.createParser(line)) {
            json.nextToken();
            for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
                JsonToken value = json.nextToken();
                if (value.isNumeric() || value.isBoolean()) {
                    metrics.put(name, json.getValueAsDouble());
                } else if (value == JsonToken.VALUE_STRING && json.getText().matches("-?Infinity")) {
                    metrics.put(name, Double.parseDouble(json.getText()));
                }
                json.skipChildren();
            }
            return json.nextToken() == null ? Optional.of(metrics) : Optional.empty();
        } catch (IOException malformed) {
            return Optional.empty();
        }
    }
}
