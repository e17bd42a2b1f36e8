package org.functionalbandits.formats;

import java.io.IOException;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.functionalbandits.api.Arguments;
import org.functionalbandits.api.Declaration;
import org.functionalbandits.api.InputException;
import org.functionalbandits.api.format.Benchmark;
import org.functionalbandits.api.format.DataFormat;
import org.functionalbandits.api.format.InputFile;
import org.functionalbandits.api.format.Metric;
import org.functionalbandits.api.format.Observations;

/** Reads what Google Benchmark's JSONReporter writes: a row for each repetition, among rows of aggregates. */
final class GoogleBenchmarkFormat implements DataFormat {
    private static final String REAL_TIME = "real_time";
    private static final String CPU_TIME = "cpu_time";
    private static final String REMEDY = " Run it with --benchmark_repetitions=10 --benchmark_out=FILE.json,"
            + " and without --benchmark_report_aggregates_only.";

    /** Every other number in a row is a counter. */
    private static final List<String> NOT_COUNTERS = List.of(
            REAL_TIME,
            CPU_TIME,
            "family_index",
            "per_family_instance_index",
            "repetitions",
            "repetition_index",
            "threads",
            "iterations");

    /** Before version 1.5, only its name tells an aggregate from a repetition. */
    private static final List<String> AGGREGATES = List.of("_mean", "_median", "_stddev", "_cv", "_BigO", "_RMS");

    @Override
    public Declaration declaration() {
        return Declaration.of("google-benchmark", "The repetitions of Google Benchmark, from --benchmark_out");
    }

    @Override
    public boolean recognizes(InputFile file) throws IOException {
        JsonOutline json = JsonOutline.of(file, "benchmarks");
        String row = "/benchmarks/0/";
        return (json.has(row + REAL_TIME) && (json.has(row + CPU_TIME) || json.has("/context")))
                || json.has(row + "run_type")
                || (json.isList("/benchmarks") && json.has("/context/num_cpus"));
    }

    @Override
    public Optional<String> refusal(InputFile file) {
        String head = file.head();
        return head.contains("name,iterations,real_time,cpu_time,time_unit")
                        || (head.contains(" Iterations")
                                && head.lines().anyMatch(line -> line.matches("Benchmark +Time +CPU +Iterations.*")))
                ? Optional.of("Google Benchmark's text and CSV mix samples with their summaries." + REMEDY)
                : Optional.empty();
    }

    @Override
    public void read(Arguments arguments, InputFile file, Observations observations) throws IOException {
        observations.describe("Google Benchmark's results", "repetition");
        observations.rankBy(REAL_TIME);
        // A counter is written among the row's own fields, and may be called "threads" or "iterations" too.
        JsonValue top = JsonReader.documentWithRepeats(file.open(), observations);
        JsonValue context = top.get("context");
        observations.fact("machine", context.get("host_name").text());
        observations.fact("processor count", context.get("num_cpus").text());
        observations.fact(
                "Google Benchmark version", context.get("library_version").text());
        observations.fact("build type", context.get("library_build_type").text());
        List<JsonValue> rows = top.get("benchmarks").items();
        Map<String, Long> names = rows.stream()
                .collect(Collectors.groupingBy(row -> row.get("name").text(), Collectors.counting()));
        Set<String> measured = new HashSet<>();
        Set<String> summarized = new LinkedHashSet<>();
        int repetitions = 0;
        int skipped = 0;
        for (JsonValue row : rows) {
            String name = row.firstText("run_name", "name");
            Optional<String> aggregated = aggregateOf(row, names);
            if (aggregated.isPresent()) {
                // The fit of a family's complexity has no time, and is of no one benchmark.
                aggregated
                        .filter(unused ->
                                row.has(REAL_TIME) && row.get("iterations").number(name) != 0)
                        .ifPresent(summarized::add);
            } else if (row.get("skipped").text().equals("true")) {
                skipped++;
            } else if (row.get("error_occurred").text().equals("true")) {
                observations.benchmark(name).addFailures(1);
            } else {
                add(name, row, observations.benchmark(name).tag("benchmark", name.split("/", -1)[0]));
                measured.add(name);
                repetitions++;
            }
        }
        summarized.removeAll(measured);
        if (repetitions == 0 && !summarized.isEmpty()) {
            throw new InputException("it holds only Google Benchmark's aggregates, not samples." + REMEDY);
        }
        // They have no samples, and the host says so.
        summarized.forEach(observations::benchmark);
        if (skipped > 0) {
            observations.leftOut(Phrases.count(skipped, "skipped repetition"));
        }
        if (repetitions > 0 && repetitions == measured.size()) {
            observations.warn("Each benchmark ran once in this file, which alone says nothing of its noise."
                    + " Run it with --benchmark_repetitions=10.");
        }
    }

    /**
     * Returns the benchmark that a row summarizes, unless it is a repetition.
     *
     * @param names how many rows have each name
     */
    private static Optional<String> aggregateOf(JsonValue row, Map<String, Long> names) {
        String name = row.get("name").text();
        if (row.has("run_type")) {
            return Optional.of(row.firstText("run_name", "name"))
                    .filter(unused -> row.get("run_type").text().equals("aggregate"));
        }
        int cut = Math.max(0, name.lastIndexOf('_'));
        String stem = name.substring(0, cut);
        // A benchmark may itself be called BM_mean, and a user's own statistic may have any name.
        boolean accompanied = names.containsKey(stem + "_stddev")
                || names.containsKey(stem + "_RMS")
                || (names.containsKey(stem) && AGGREGATES.contains(name.substring(cut)));
        return accompanied && names.getOrDefault(name, 0L) == 1 ? Optional.of(stem) : Optional.empty();
    }

    private static void add(String name, JsonValue row, Benchmark benchmark) {
        // The oldest files have no unit, and are in nanoseconds.
        double perSecond = switch (row.has("time_unit") ? row.get("time_unit").text() : "ns") {
            case "ns" -> 1e9;
            case "us" -> 1e6;
            case "ms" -> 1e3;
            case "s" -> 1;
            default -> throw Phrases.damaged("time_unit", name);
        };
        for (String time : List.of(REAL_TIME, CPU_TIME)) {
            benchmark.add(Metric.lowerIsBetter(time, "s"), row.get(time).number(name) / perSecond);
        }
        row.fields().forEach((field, value) -> {
            if (value.isNumber() && !NOT_COUNTERS.contains(field)) {
                benchmark.add(counter(field), value.number(name));
            }
        });
    }

    private static Metric counter(String name) {
        return switch (name) {
            case "bytes_per_second" -> Metric.higherIsBetter(name, "B/s");
            case "items_per_second" -> Metric.higherIsBetter(name, "items/s");
            case "allocs_per_iter" -> Metric.lowerIsBetter(name, "");
            case "max_bytes_used", "total_allocated_bytes", "net_heap_growth" -> Metric.lowerIsBetter(name, "B");
            default -> Metric.of(name, "");
        };
    }
}
