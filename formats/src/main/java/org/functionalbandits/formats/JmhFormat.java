package org.functionalbandits.formats;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.functionalbandits.api.Arguments;
import org.functionalbandits.api.Declaration;
import org.functionalbandits.api.InputException;
import org.functionalbandits.api.format.Benchmark;
import org.functionalbandits.api.format.DataFormat;
import org.functionalbandits.api.format.InputFile;
import org.functionalbandits.api.format.Metric;
import org.functionalbandits.api.format.Observations;

/** Reads what JMH's -rf json writes: a score for each iteration or, in sample mode, a histogram of single calls. */
final class JmhFormat implements DataFormat {
    private static final String SCORE = "score";
    private static final String THROUGHPUT = "ops/";

    /** Counts above this are not exact in a double, and their sum could overflow. */
    private static final double LARGEST_COUNT = 1e15;

    @Override
    public Declaration declaration() {
        return Declaration.of("jmh", "The iterations and forks of JMH, from -rf json");
    }

    @Override
    public boolean recognizes(InputFile file) throws IOException {
        JsonOutline json = JsonOutline.of(file, "primaryMetric");
        return json.firstResult("primaryMetric")
                .filter(result -> json.has(result + "/benchmark"))
                .isPresent();
    }

    @Override
    public Optional<String> refusal(InputFile file) {
        return file.columns().containsAll(List.of("Benchmark", "Mode", "Score"))
                        || file.head().contains("# JMH version: ")
                ? Optional.of("JMH's CSV and text hold summaries, not the iterations. Export them with -rf json.")
                : Optional.empty();
    }

    @Override
    public void read(Arguments arguments, InputFile file, Observations observations) throws IOException {
        observations.describe("JMH's results", "measurement");
        observations.rankBy(SCORE);
        for (JsonValue result : JsonReader.results(JsonReader.documents(file.open()), "primaryMetric", observations)) {
            observations.fact("JMH version", result.get("jmhVersion").text());
            observations.fact("Java version", result.get("jdkVersion").text());
            observations.fact("JVM", result.get("vmName").text());
            String name = result.get("benchmark").text();
            String classAndMethod = name.substring(name.lastIndexOf('.', name.lastIndexOf('.') - 1) + 1);
            Map<String, String> parameters = result.get("params").texts();
            String mode = addSetting("mode", result, parameters);
            addSetting("threads", result, parameters);
            Benchmark benchmark = observations
                    .addBenchmark(name, parameters)
                    .shortName(classAndMethod)
                    .tag("benchmark", classAndMethod)
                    .modeParameter(mode);
            readForks(classAndMethod, result, benchmark, observations);
        }
    }

    /** Adds one of JMH's own settings to the parameters, under a name that no user's parameter has, and returns that. */
    private static String addSetting(String setting, JsonValue result, Map<String, String> parameters) {
        String name = parameters.containsKey(setting) ? "jmh." + setting : setting;
        parameters.put(name, result.get(setting).text());
        return name;
    }

    private static void readForks(String name, JsonValue result, Benchmark benchmark, Observations observations) {
        Map<Metric, JsonValue> metrics = new LinkedHashMap<>();
        JsonValue primary = result.get("primaryMetric");
        if (forks(primary).stream().allMatch(fork -> fork.items().isEmpty())) {
            throw new InputException(Phrases.quote(name)
                    + " has a score but no raw data. Run JMH again with -rf json, and without jmh.json.rawData=false.");
        }
        metrics.put(metric(SCORE, primary), primary);
        result.get("secondaryMetrics").fields().forEach((label, data) -> {
            // Before JMH 1.37 the names of profilers' metrics began with a middle dot.
            String plain = label.replace("\u00b7", "");
            if (!plain.equals(SCORE) && observations.wants(plain)) {
                metrics.put(metric(plain, data), data);
            }
        });
        for (int fork = 0; fork < forks(primary).size(); fork++) {
            benchmark.startCluster("fork");
            for (Map.Entry<Metric, JsonValue> metric : metrics.entrySet()) {
                List<JsonValue> forks = forks(metric.getValue());
                JsonValue iterations = fork < forks.size() ? forks.get(fork) : JsonValue.ABSENT;
                if (metric.getValue().has("rawDataHistogram")) {
                    addHistograms(name, iterations, metric.getKey(), benchmark);
                } else {
                    addScores(iterations.numbers(name), metric.getKey(), benchmark);
                }
            }
        }
    }

    private static List<JsonValue> forks(JsonValue metric) {
        return metric.get(metric.has("rawDataHistogram") ? "rawDataHistogram" : "rawData")
                .items();
    }

    private static Metric metric(String name, JsonValue data) {
        String unit = data.get("scoreUnit").text();
        if (unit.startsWith(THROUGHPUT)) {
            return Metric.higherIsBetter(name, unit);
        }
        return name.equals(SCORE) || name.startsWith("gc.") || unit.endsWith("/op")
                ? Metric.lowerIsBetter(name, unit)
                : Metric.of(name, unit);
    }

    private static void addScores(double[] scores, Metric metric, Benchmark benchmark) {
        for (double score : scores) {
            if (Double.isNaN(score) && metric.name().equals(SCORE)) {
                benchmark.addFailures(1);
            } else {
                benchmark.add(metric, score);
            }
        }
    }

    /** Each iteration is a list of pairs: a value, and how many calls had it. */
    private static void addHistograms(String name, JsonValue iterations, Metric metric, Benchmark benchmark) {
        for (JsonValue iteration : iterations.items()) {
            for (JsonValue bucket : iteration.items()) {
                double[] pair = bucket.isList() ? bucket.numbers(name) : new double[0];
                if (pair.length != 2 || pair[1] < 0 || pair[1] % 1 != 0 || pair[1] > LARGEST_COUNT) {
                    throw Phrases.damaged("histogram", name);
                }
                if (Double.isNaN(pair[0]) && metric.name().equals(SCORE)) {
                    benchmark.addFailures((long) pair[1]);
                } else {
                    benchmark.add(metric, pair[0], (long) pair[1]);
                }
            }
        }
    }
}
