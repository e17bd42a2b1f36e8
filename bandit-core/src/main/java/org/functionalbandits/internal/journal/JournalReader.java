package org.functionalbandits.internal.journal;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.jr.ob.JSON;
import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.functionalbandits.api.InputException;
import org.functionalbandits.api.Sample;
import org.functionalbandits.api.SampleType;
import org.jspecify.annotations.Nullable;

/** Reads and checks a journal, once. */
final class JournalReader {
    /**
     * What was read.
     *
     * @param soundBytes the length without a half-written last line; 0 if there is no whole header
     * @param lacksNewline whether those bytes end in a whole line that has no line break
     */
    record Found(JournalContents contents, long soundBytes, boolean lacksNewline) {}

    private record PullOfArm(String arm, long pull) {}

    private static final byte[] BYTE_ORDER_MARK = "\uFEFF".getBytes(StandardCharsets.UTF_8);

    private final InputStream input;
    private final String name;
    private final Map<String, String> settings = new LinkedHashMap<>();
    private final List<JournalEntry> entries = new ArrayList<>();
    private final Map<PullOfArm, Long> lineOfPull = new HashMap<>();
    private long lineNumber;

    JournalReader(InputStream input, String name) {
        this.input = new BufferedInputStream(input);
        this.name = name;
    }

    Found read() throws IOException {
        int markBytes = skipByteOrderMark();
        byte[] line = nextLine();
        Optional<Map<String, Object>> header = parse(line);
        if (header.isEmpty()) {
            requireHalfWrittenHeader(line);
            return new Found(new JournalContents(settings, entries), 0, false);
        }
        SampleType type = readHeader(header.get());
        long soundBytes = (long) markBytes + line.length;
        boolean lacksNewline = !isEnded(line);
        for (line = nextLine(); line.length > 0; line = nextLine()) {
            Optional<Map<String, Object>> fields = parse(line);
            if (fields.isPresent() && fields.get().containsKey("settings")) {
                readSettings(fields.get());
            } else if (fields.isPresent()) {
                readEntry(fields.get(), type);
            } else if (!isEnded(line)) {
                break;
            } else if (!new String(line, StandardCharsets.UTF_8).isBlank()) {
                throw damaged("it is not a JSON object");
            }
            soundBytes += line.length;
            lacksNewline = !isEnded(line);
        }
        return new Found(new JournalContents(settings, entries), soundBytes, lacksNewline);
    }

    /** Also refuses most other files at their first byte, however long their first line is. */
    private int skipByteOrderMark() throws IOException {
        input.mark(BYTE_ORDER_MARK.length + 1);
        int skipped =
                Arrays.equals(input.readNBytes(BYTE_ORDER_MARK.length), BYTE_ORDER_MARK) ? BYTE_ORDER_MARK.length : 0;
        input.reset();
        input.skipNBytes(skipped);
        int first = input.read();
        if (first != '{' && first != -1) {
            throw notAJournal();
        }
        input.reset();
        input.skipNBytes(skipped);
        return skipped;
    }

    /** Returns the next line with its line break, or no bytes at the end. */
    private byte[] nextLine() throws IOException {
        lineNumber++;
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        for (int next = input.read(); next >= 0; next = input.read()) {
            line.write(next);
            if (next == '\n') {
                break;
            }
        }
        return line.toByteArray();
    }

    /** Returns the fields, or nothing unless the line is exactly one object in UTF-8. */
    private static Optional<Map<String, Object>> parse(byte[] line) {
        try (JsonParser parser = JournalFormat.FACTORY.createParser(StandardCharsets.UTF_8
                .newDecoder()
                .decode(ByteBuffer.wrap(line))
                .toString())) {
            Optional<Map<String, Object>> fields = parser.nextToken() == JsonToken.START_OBJECT
                    ? Optional.of(JSON.std.mapFrom(parser))
                    : Optional.empty();
            return parser.nextToken() == null ? fields : Optional.empty();
        } catch (IOException malformed) {
            return Optional.empty();
        }
    }

    private static boolean isEnded(byte[] line) {
        return line.length > 0 && line[line.length - 1] == '\n';
    }

    private void requireHalfWrittenHeader(byte[] line) {
        String text = new String(line, StandardCharsets.UTF_8);
        if (!text.startsWith(JournalFormat.HEADER_START) && !JournalFormat.HEADER_START.startsWith(text)) {
            throw notAJournal();
        }
        if (isEnded(line)) {
            throw damaged("it is not a JSON object");
        }
    }

    private SampleType readHeader(Map<String, Object> header) {
        if (!JournalFormat.NAME.equals(header.get("journal"))) {
            throw notAJournal();
        }
        long version = wholeNumber(header, "version");
        if (version > JournalFormat.VERSION) {
            throw new InputException("The journal " + name + " has version " + version
                    + " (line 1), and this release reads up to version " + JournalFormat.VERSION
                    + ". Use a newer release.");
        }
        readSettings(header);
        return Arrays.stream(SampleType.values())
                .filter(type -> type.name().equals(settings.get(JournalFormat.SAMPLE_TYPE)))
                .findFirst()
                .orElseThrow(() -> damaged("its sample-type is missing or unknown"));
    }

    private void readSettings(Map<String, Object> fields) {
        if (!(fields.get("settings") instanceof Map<?, ?> written)) {
            throw damaged("it has no settings");
        }
        written.forEach((key, value) -> settings.put(key.toString(), text(value, "the setting '" + key + "'")));
    }

    private void readEntry(Map<String, Object> fields, SampleType type) {
        String arm = text(fields.get("arm"), "\"arm\"");
        if (!settings.containsKey(JournalFormat.ARM_PREFIX + arm)) {
            throw damaged("arm '" + arm + "' is not among the arms of line 1");
        }
        long pull = wholeNumber(fields, "pull");
        Long earlier = lineOfPull.putIfAbsent(new PullOfArm(arm, pull), lineNumber);
        if (earlier != null) {
            throw damaged("pull " + pull + " of arm '" + arm + "' is already on line " + earlier);
        }
        if (fields.containsKey("value") == fields.containsKey("failed")) {
            throw damaged("it must have either \"value\" or \"failed\"");
        }
        boolean failed = fields.containsKey("failed");
        entries.add(new JournalEntry(
                arm,
                pull,
                failed
                        ? null
                        : sample(fields.get("value"), type)
                                .withMetrics(metrics(fields.getOrDefault("metrics", Map.of()))),
                failed ? text(fields.get("failed"), "\"failed\"") : null,
                fields.containsKey("instance") ? text(fields.get("instance"), "\"instance\"") : null,
                fields.containsKey("seconds") ? number(fields.get("seconds")) : Double.NaN));
    }

    private Map<String, Double> metrics(@Nullable Object value) {
        if (!(value instanceof Map<?, ?> written)) {
            throw damaged("its metrics are not an object");
        }
        Map<String, Double> metrics = new LinkedHashMap<>();
        written.forEach((name, metric) -> metrics.put(name.toString(), number(metric)));
        return metrics;
    }

    private Sample sample(@Nullable Object value, SampleType type) {
        if (type == SampleType.NUMBER) {
            return Sample.ofNumber(number(value));
        }
        if (type == SampleType.SYMBOL) {
            return Sample.ofSymbol(text(value, "its value"));
        }
        if (type == SampleType.VECTOR && value instanceof List<?> items && !items.isEmpty()) {
            return Sample.ofVector(items.stream().mapToDouble(this::number).toArray());
        }
        if (type.isPair() && value instanceof List<?> sides && sides.size() == 2) {
            return Sample.ofPair(sample(sides.get(0), type.first()), sample(sides.get(1), type.second()));
        }
        throw damaged("its value is not " + (type.isPair() ? "a pair" : "a vector"));
    }

    private double number(@Nullable Object value) {
        if (value instanceof Number number) {
            return number.doubleValue();
        }
        if (value instanceof String word && (word.equals("Infinity") || word.equals("-Infinity"))) {
            return Double.parseDouble(word);
        }
        throw damaged("its value is not a number");
    }

    private long wholeNumber(Map<String, Object> fields, String field) {
        if (fields.get(field) instanceof Number number
                && number.doubleValue() >= 0
                && number.doubleValue() < 0x1p53
                && number.doubleValue() % 1 == 0) {
            return number.longValue();
        }
        throw damaged("\"" + field + "\" is not a whole number from 0 up");
    }

    private String text(@Nullable Object value, String what) {
        if (value instanceof String text) {
            return text;
        }
        throw damaged(what + " is not text");
    }

    private InputException damaged(String cause) {
        return new InputException("The journal " + name + " is damaged at line " + lineNumber + ": " + cause + ". "
                + (lineNumber == 1 ? "Repair" : "Repair or delete") + " that line, or start a new journal.");
    }

    private InputException notAJournal() {
        return new InputException(name
                + " is not a journal, and was left as it is. Give setting `journal` a file that does not exist yet.");
    }
}
