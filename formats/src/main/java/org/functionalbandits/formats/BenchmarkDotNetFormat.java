package org.functionalbandits.formats;

import java.io.IOException;
import java.util.Arrays;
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

/** Reads what BenchmarkDotNet's JsonExporterBase writes. Of all its stages, only a workload's results are samples. */
final class BenchmarkDotNetFormat implements DataFormat {
    private static final String TIME = "time";
    private static final String REMEDY = " Run it with --exporters fulljson, or add [JsonExporterAttribute.Full].";

    @Override
    public Declaration declaration() {
        return Declaration.of("benchmarkdotnet", "The iterations and launches of BenchmarkDotNet, from its full JSON");
    }

    @Override
    public boolean recognizes(InputFile file) throws IOException {
        JsonOutline json = JsonOutline.of(file, "Benchmarks");
        return json.has("/HostEnvironmentInfo")
                || json.has("/Benchmarks/0/DisplayInfo")
                || (json.has("/Benchmarks/0/FullName") && json.has("/Benchmarks/0/Measurements"));
    }

    @Override
    public Optional<String> refusal(InputFile file) {
        List<String> columns = file.columns();
        if (columns.containsAll(List.of("Measurement_IterationMode", "Measurement_Value"))) {
            return Optional.of("BenchmarkDotNet's CSV mixes samples with warm-ups and overhead." + REMEDY);
        }
        return columns.containsAll(List.of("Method", "Job", "Mean"))
                        || (file.head().contains("BenchmarkDotNet")
                                && file.head().contains(" Mean |"))
                ? Optional.of("BenchmarkDotNet's tables hold summaries, not samples." + REMEDY)
                : Optional.empty();
    }

    @Override
    public void read(Arguments arguments, InputFile file, Observations observations) throws IOException {
        observations.describe("BenchmarkDotNet's results", "iteration");
        observations.rankBy(TIME);
        JsonValue top = JsonReader.document(file.open(), observations);
        JsonValue host = top.get("HostEnvironmentInfo");
        observations.fact("processor", host.get("ProcessorName").text());
        observations.fact("operating system", host.get("OsVersion").text());
        observations.fact(".NET version", host.get("RuntimeVersion").text());
        observations.fact(
                "BenchmarkDotNet version", host.get("BenchmarkDotNetVersion").text());
        List<JsonValue> results = top.get("Benchmarks").items();
        // Files of one job each match whatever their jobs are, so that two runtimes can be compared.
        boolean severalJobs =
                results.stream().map(BenchmarkDotNetFormat::fullName).distinct().count() < results.size();
        long outliers = 0;
        for (JsonValue result : results) {
            String name = fullName(result);
            String namespace = result.get("Namespace").text() + ".";
            Benchmark benchmark = observations
                    .addBenchmark(name, severalJobs ? Map.of("job", job(result)) : Map.of())
                    .shortName(name.startsWith(namespace) ? name.substring(namespace.length()) : name);
            for (String parameter : result.get("Parameters").text().split("&", -1)) {
                String[] sides = parameter.split("=", 2);
                if (sides.length == 2) {
                    benchmark.tag(sides[0], sides[1]);
                }
            }
            benchmark.tag("method", result.get("Method").text()).tag("job", job(result));
            if (result.has("Statistics") && !result.get("Statistics").isObject()) {
                benchmark.addFailures(1);
            } else {
                outliers += addSamples(name, result, benchmark);
            }
        }
        if (outliers > 0 && observations.ranks(TIME)) {
            observations.warn("BenchmarkDotNet had removed " + Phrases.count(outliers, "outlier")
                    + ", so tails look shorter than they were. Its --outliers DontRemove keeps them.");
        }
    }

    private static String fullName(JsonValue result) {
        return result.firstText("FullName", "DisplayInfo");
    }

    /** DisplayInfo is "Type.Method: JOB [parameters]". A job with no name gets a random one, which is dropped. */
    private static String job(JsonValue result) {
        String display = result.get("DisplayInfo").text();
        int title = Math.max(0, display.indexOf(result.get("MethodTitle").text() + ": "));
        String job = display.substring(display.indexOf(": ", title) + 1).strip();
        int parameters = job.indexOf(" [");
        return (parameters < 0 ? job : job.substring(0, parameters)).replaceFirst("^Job-[A-Z]{6}\\((.*)\\)$", "$1");
    }

    /** Adds a benchmark's samples, and returns how many of its iterations the tool had removed as outliers. */
    private static long addSamples(String name, JsonValue result, Benchmark benchmark) {
        Metric time = Metric.lowerIsBetter(TIME, "s");
        long actual = 0;
        long kept = 0;
        String launch = null;
        for (JsonValue row : result.get("Measurements").items()) {
            // Before version 0.11 the mode alone told the stage.
            String stage =
                    row.get("IterationMode").text() + row.get("IterationStage").text();
            if (stage.equals("WorkloadActual") || stage.equals("MainTarget")) {
                actual++;
            } else if (stage.equals("WorkloadResult") || stage.equals("Result")) {
                if (!row.get("LaunchIndex").text().equals(launch)) {
                    launch = row.get("LaunchIndex").text();
                    benchmark.startCluster("launch");
                }
                double operations = row.get("Operations").number(name);
                if (!(operations > 0)) {
                    throw Phrases.damaged("count of operations", name);
                }
                benchmark.add(time, row.get("Nanoseconds").number(name) / operations / 1e9);
                kept++;
            }
        }
        if (kept == 0) {
            // The brief JSON has the same samples, though not their launches.
            double[] nanoseconds =
                    result.get("Statistics").get("OriginalValues").numbers(name);
            if (nanoseconds.length == 0) {
                throw new InputException(Phrases.quote(name) + " has summaries but no samples." + REMEDY);
            }
            Arrays.stream(nanoseconds).forEach(value -> benchmark.add(time, value / 1e9));
            kept = nanoseconds.length;
        }
        if (result.get("Memory").has("BytesAllocatedPerOperation")) {
            benchmark.add(
                    Metric.lowerIsBetter("allocated", "B"),
                    result.get("Memory").get("BytesAllocatedPerOperation").number(name));
        }
        return Math.max(0, actual - kept);
    }
}
