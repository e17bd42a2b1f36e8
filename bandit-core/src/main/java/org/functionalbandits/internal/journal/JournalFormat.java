package org.functionalbandits.internal.journal;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamReadFeature;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Map;
import org.functionalbandits.api.Sample;

/** The journal's names, and how its lines are written. */
final class JournalFormat {
    static final String NAME = "functional-bandits";
    static final int VERSION = 2;
    static final String HEADER_START = "{\"journal\":\"" + NAME + "\"";

    static final String SAMPLE_TYPE = "sample-type";
    static final String ARMS = "arms";
    static final String ARM_PREFIX = "arm.";

    static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .build();

    private JournalFormat() {}

    static byte[] header(Map<String, String> settings) throws IOException {
        return line(json -> {
            json.writeStringField("journal", NAME);
            json.writeNumberField("version", VERSION);
            write(json, settings);
        });
    }

    /** Returns the line that changes some settings from there on. */
    static byte[] change(Map<String, String> settings) throws IOException {
        return line(json -> write(json, settings));
    }

    private static void write(JsonGenerator json, Map<String, String> settings) throws IOException {
        json.writeObjectFieldStart("settings");
        for (Map.Entry<String, String> setting : settings.entrySet()) {
            json.writeStringField(setting.getKey(), setting.getValue());
        }
        json.writeEndObject();
    }

    static byte[] entry(JournalEntry entry) throws IOException {
        return line(json -> {
            json.writeStringField("arm", entry.arm());
            json.writeNumberField("pull", entry.pull());
            if (entry.instance() != null) {
                json.writeStringField("instance", entry.instance());
            }
            if (entry.sample() == null) {
                json.writeStringField("failed", entry.failure());
            } else {
                json.writeFieldName("value");
                write(json, entry.sample());
                if (!entry.sample().metrics().isEmpty()) {
                    json.writeObjectFieldStart("metrics");
                    for (Map.Entry<String, Double> metric :
                            entry.sample().metrics().entrySet()) {
                        json.writeNumberField(metric.getKey(), metric.getValue());
                    }
                    json.writeEndObject();
                }
            }
            if (!Double.isNaN(entry.seconds())) {
                json.writeNumberField("seconds", entry.seconds());
            }
        });
    }

    private static void write(JsonGenerator json, Sample sample) throws IOException {
        switch (sample.type()) {
            case NUMBER -> write(json, sample.number());
            case SYMBOL -> json.writeString(sample.symbol());
            case VECTOR -> {
                json.writeStartArray();
                for (double coordinate : sample.vector()) {
                    write(json, coordinate);
                }
                json.writeEndArray();
            }
            default -> {
                json.writeStartArray();
                write(json, sample.first());
                write(json, sample.second());
                json.writeEndArray();
            }
        }
    }

    private static void write(JsonGenerator json, double number) throws IOException {
        if (Double.isNaN(number)) {
            throw new IllegalArgumentException("NaN must be recorded as a failed pull");
        }
        // Jackson quotes the infinities.
        json.writeNumber(number);
    }

    private static byte[] line(Fields fields) throws IOException {
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        try (JsonGenerator json = FACTORY.createGenerator(line)) {
            json.writeStartObject();
            fields.write(json);
            json.writeEndObject();
        }
        line.write('\n');
        return line.toByteArray();
    }

    private interface Fields {
        void write(JsonGenerator json) throws IOException;
    }
}
