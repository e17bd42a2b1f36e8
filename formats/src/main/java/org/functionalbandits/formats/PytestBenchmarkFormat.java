package org.functionalbandits.formats;

import java.io.IOException;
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

/** Reads pytest-benchmark's JSON, in which each round's time is already that of one call. */
final class PytestBenchmarkFormat implements DataFormat {
    private static final String REMEDY =
            " Run pytest with --benchmark-json=FILE, or add --benchmark-save-data to --benchmark-save.";

    @Override
    public Declaration declaration() {
        return Declaration.of("pytest-benchmark", "The rounds of pytest-benchmark, from --benchmark-json");
    }

    @Override
    public boolean recognizes(InputFile file) throws IOException {
        JsonOutline json = JsonOutline.of(file, "benchmarks");
        return (json.has("/benchmarks/0/fullname") && json.has("/benchmarks/0/stats"))
                || (json.has("/machine_info") && json.isList("/benchmarks"));
    }

    @Override
    public Optional<String> refusal(InputFile file) {
        return file.head().contains("Name (time in ")
                        || file.columns().containsAll(List.of("name", "min", "max", "mean", "stddev", "rounds"))
                ? Optional.of("pytest-benchmark's tables hold summaries, not samples." + REMEDY)
                : Optional.empty();
    }

    @Override
    public void read(Arguments arguments, InputFile file, Observations observations) throws IOException {
        observations.describe("pytest-benchmark's results", "round");
        JsonValue top = JsonReader.document(file.open(), observations);
        JsonValue machine = top.get("machine_info");
        observations.fact("machine", machine.get("node").text());
        observations.fact("processor", machine.get("cpu").firstText("brand_raw", "brand"));
        observations.fact("operating system", machine.get("system").text());
        observations.fact("Python version", machine.get("python_version").text());
        observations.fact("pytest-benchmark version", top.get("version").text());
        List<JsonValue> results = top.get("benchmarks").items();
        if (!results.isEmpty()
                && results.stream().noneMatch(result -> result.get("stats").has("data"))) {
            throw new InputException("pytest-benchmark saved only summaries in it, not samples." + REMEDY);
        }
        Metric time = Metric.lowerIsBetter("time", "s");
        for (JsonValue result : results) {
            String name = result.firstText("name", "fullname");
            Benchmark benchmark = observations
                    .addBenchmark(result.firstText("fullname", "name"), Map.of())
                    .shortName(name);
            result.get("params").texts().forEach(benchmark::tag);
            benchmark.tag("group", result.get("group").text()).tag("benchmark", name.split("\\[", -1)[0]);
            for (double seconds : result.get("stats").get("data").numbers(name)) {
                benchmark.add(time, seconds);
            }
        }
    }
}
