package org.functionalbandits.formats;

import java.io.IOException;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.functionalbandits.api.Arguments;
import org.functionalbandits.api.Declaration;
import org.functionalbandits.api.format.Benchmark;
import org.functionalbandits.api.format.DataFormat;
import org.functionalbandits.api.format.InputFile;
import org.functionalbandits.api.format.InputRow;
import org.functionalbandits.api.format.Metric;
import org.functionalbandits.api.format.Observations;

/** Reads the points that k6 writes with --out json or --out csv, as a stream. */
final class K6Format implements DataFormat {
    private static final String DURATION = "http_req_duration";

    @Override
    public Declaration declaration() {
        return Declaration.of("k6", "The requests of a load test, from k6 run --out json or --out csv");
    }

    @Override
    public boolean recognizes(InputFile file) throws IOException {
        JsonOutline json = JsonOutline.of(file, "metric");
        String line = json.isList("") ? "/0/" : "/";
        if (json.has(line + "metric")
                && json.has(line + "data")
                && List.of("Metric", "Point").contains(json.text(line + "type"))) {
            return true;
        }
        List<String> columns = columns(file);
        // Other tools use the first three names too, but not k6's tags or its metrics.
        return columns.containsAll(List.of("metric_name", "timestamp", "metric_value"))
                && (columns.contains("extra_tags")
                        || columns.contains("expected_response")
                        || file.head().contains(DURATION));
    }

    /** Returns the columns as k6 spells them, even if a spreadsheet's user has made "Metric Name" of one. */
    private static List<String> columns(InputFile file) {
        return file.columns().stream()
                .map(name -> name.strip().toLowerCase(Locale.ROOT).replace(' ', '_'))
                .toList();
    }

    @Override
    public Optional<String> refusal(InputFile file) {
        return file.head().contains(DURATION) && file.head().contains("p(95)")
                ? Optional.of("k6's summary holds no samples. Save the requests with k6 run --out json=FILE.")
                : Optional.empty();
    }

    @Override
    public void read(Arguments arguments, InputFile file, Observations observations) throws IOException {
        observations.describe("k6's log", "point");
        observations.rankBy(DURATION);
        Points points = new Points(observations);
        if (!columns(file).contains("metric_name")) {
            K6JsonReader.read(file.open(), points, observations);
        } else {
            file.readRows(columns(file), row -> {
                String metric = row.text("metric_name");
                if (points.wants(metric)) {
                    points.add(metric, row.number("metric_value"), new WithExtraTags(row));
                }
            });
        }
    }

    /** Turns the points of one log into samples. */
    private static final class Points implements K6JsonReader.Handler {
        private static final Metric FAILED = Metric.lowerIsBetter("failed", "");

        private final Observations observations;
        private final Map<String, Boolean> wanted = new HashMap<>();
        private final Map<String, Metric> metrics = new HashMap<>();
        private final boolean wantsFailed;

        Points(Observations observations) {
            this.observations = observations;
            this.wantsFailed = observations.wants(FAILED.name());
        }

        @Override
        public boolean wants(String metric) {
            return wanted.computeIfAbsent(
                    metric, name -> observations.wants(name) || (wantsFailed && name.equals(DURATION)));
        }

        @Override
        public void declareTime(String metric) {
            metrics.put(metric, Metric.lowerIsBetter(metric, "s"));
        }

        @Override
        public void add(String name, double value, InputRow tags) {
            Metric metric = metrics.computeIfAbsent(name, Points::undeclared);
            // Requests have a name, which is their URL unless the script gave one. Other points have only a scenario.
            boolean request = name.startsWith("http_req") || !tags.text("name").isEmpty();
            String nameTag = !request
                    ? "scenario"
                    : tags.text("name").isEmpty() && !tags.text("url").isEmpty() ? "url" : "name";
            Benchmark benchmark = observations.benchmarkOf(tags, nameTag);
            boolean time = metric.unit().equals("s");
            boolean failed = time && request && hasFailed(tags, name.equals(DURATION) && value == 0);
            if (wantsFailed && name.equals(DURATION)) {
                benchmark.add(FAILED, failed ? 1 : 0);
            }
            if (!failed) {
                benchmark.add(metric, time ? value / 1e3 : value);
            } else if (observations.ranks(name)) {
                benchmark.addFailures(1);
            }
        }

        /** A CSV declares nothing, so only k6's own metrics are known. */
        private static Metric undeclared(String name) {
            if (name.equals("http_req_failed")) {
                return Metric.lowerIsBetter(name, "");
            }
            if (name.matches("http_req_\\w+|(?:iteration|group|grpc_req|ws_session)_duration|ws_connecting")) {
                return Metric.lowerIsBetter(name, "s");
            }
            return name.equals("checks") ? Metric.higherIsBetter(name, "") : Metric.of(name, "");
        }

        /** The script's own verdict decides. Old versions have none, and a script may turn any tag off. */
        private static boolean hasFailed(InputRow tags, boolean tookNoTime) {
            String expected = tags.text("expected_response");
            if (!expected.isEmpty()) {
                return expected.equalsIgnoreCase("false");
            }
            // gRPC's status 0 is success, so the status is compared only with HTTP's errors.
            return tookNoTime
                    || tags.text("status").matches("[45]\\d\\d")
                    || !tags.text("error").isEmpty()
                    || !tags.text("error_code").isEmpty();
        }
    }

    /** A row of the CSV, which keeps the script's own tags in one cell, as in "a=1&b=2". */
    private record WithExtraTags(InputRow row) implements InputRow {
        private Map<String, String> extras() {
            Map<String, String> extras = new LinkedHashMap<>();
            for (String tag : row.text("extra_tags").split("&", -1)) {
                int equals = tag.indexOf('=');
                if (equals > 0) {
                    extras.put(tag.substring(0, equals), tag.substring(equals + 1));
                }
            }
            return extras;
        }

        @Override
        public Collection<String> columns() {
            return Stream.concat(row.columns().stream(), extras().keySet().stream())
                    .toList();
        }

        @Override
        public String text(String column) {
            String text = row.text(column);
            return text.isEmpty() ? extras().getOrDefault(column, "") : text;
        }
    }
}
