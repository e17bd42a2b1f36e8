package org.functionalbandits.formats;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.functionalbandits.api.Arguments;
import org.functionalbandits.api.Declaration;
import org.functionalbandits.api.format.Benchmark;
import org.functionalbandits.api.format.DataFormat;
import org.functionalbandits.api.format.InputFile;
import org.functionalbandits.api.format.Metric;
import org.functionalbandits.api.format.Observations;

/** Reads pyperf's JSON, as pyperformance also writes it. Each run is a process, and its values are already per loop. */
final class PyperfFormat implements DataFormat {
    private static final String VALUE = "value";

    @Override
    public Declaration declaration() {
        return Declaration.of("pyperf", "The values and processes of pyperf, from its -o");
    }

    @Override
    public boolean recognizes(InputFile file) throws IOException {
        JsonOutline json = JsonOutline.of(file, "benchmarks");
        String run = "/benchmarks/0/runs/0/";
        return json.has(run + "values")
                || json.has(run + "warmups")
                || (json.has(run + "samples") && json.has(run + "metadata"));
    }

    @Override
    public void read(Arguments arguments, InputFile file, Observations observations) throws IOException {
        observations.describe("pyperf's results", VALUE);
        observations.rankBy(VALUE);
        JsonValue top = JsonReader.document(file.open(), observations);
        for (JsonValue result : top.get("benchmarks").items()) {
            // What all runs share is moved up to the benchmark, and what all benchmarks share to the top.
            Map<String, String> metadata = top.get("metadata").texts();
            metadata.putAll(result.get("common_metadata").texts());
            metadata.putAll(result.get("metadata").texts());
            metadata.putAll(result.get("runs").first().get("metadata").texts());
            observations.fact("machine", metadata.getOrDefault("hostname", ""));
            observations.fact("processor", metadata.getOrDefault("cpu_model_name", ""));
            observations.fact("operating system", metadata.getOrDefault("platform", ""));
            observations.fact("Python version", metadata.getOrDefault("python_version", ""));
            observations.fact("pyperf version", metadata.getOrDefault("perf_version", ""));
            String name = metadata.getOrDefault("name", "benchmark");
            Metric metric = Metric.lowerIsBetter(VALUE, unit(metadata.getOrDefault("unit", "second")));
            readRuns(name, result.get("runs").items(), metric, observations.addBenchmark(name, Map.of()));
        }
    }

    private static void readRuns(String name, List<JsonValue> runs, Metric metric, Benchmark benchmark) {
        for (JsonValue run : runs) {
            // Version 5 of the file calls them samples. A run that only calibrates has none.
            double[] values = run.get(run.has("samples") ? "samples" : "values").numbers(name);
            if (values.length == 0) {
                continue;
            }
            benchmark.startCluster("run");
            for (double value : values) {
                benchmark.add(metric, value);
            }
            for (String memory : List.of("mem_max_rss", "command_max_rss")) {
                if (run.get("metadata").has(memory)) {
                    benchmark.add(
                            Metric.lowerIsBetter(memory, "B"),
                            run.get("metadata").get(memory).number(name));
                }
            }
        }
    }

    private static String unit(String name) {
        return switch (name) {
            case "second" -> "s";
            case "byte" -> "B";
            case "integer" -> "";
            default -> name;
        };
    }
}
