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

/** Reads what hyperfine's --export-json writes: lists of times in version 1, and of measurements in version 2. */
final class HyperfineFormat implements DataFormat {
    private static final String TIME = "time_wall_clock";
    private static final String MEMORY = "memory_peak_resident";

    /** From here up a status is the shell's: it could not start the command, or a signal ended it. */
    private static final int FIRST_SHELL_STATUS = 126;

    @Override
    public Declaration declaration() {
        return Declaration.of("hyperfine", "The runs of commands, from hyperfine --export-json");
    }

    @Override
    public boolean recognizes(InputFile file) throws IOException {
        JsonOutline json = JsonOutline.of(file, "command");
        return json.firstResult("command")
                .filter(result -> json.isList(result + "/times")
                        || json.isList(result + "/measurements")
                        || (json.has(result + "/stddev") && json.has(result + "/user")))
                .isPresent();
    }

    @Override
    public Optional<String> refusal(InputFile file) {
        List<String> columns = file.columns();
        if (columns.containsAll(List.of("command", "mean", "stddev", "median"))
                || (columns.contains("command") && columns.stream().anyMatch(HyperfineFormat::isSummaryColumn))) {
            return Optional.of("hyperfine's CSV holds summaries, not the runs. Export them with --export-json.");
        }
        return file.head().contains("Time (mean \u00b1 \u03c3)") || file.head().contains("| Command | Mean [")
                ? Optional.of("hyperfine's report holds summaries, not samples. Export the runs with --export-json.")
                : Optional.empty();
    }

    /** Version 2 writes the unit and the statistics of each metric that it was asked for. */
    private static boolean isSummaryColumn(String column) {
        return column.matches("(?:time_[a-z_]+|memory_peak_resident|cpu_cycles|instructions)_stddev");
    }

    @Override
    public void read(Arguments arguments, InputFile file, Observations observations) throws IOException {
        observations.describe("hyperfine's export", "run");
        List<JsonValue> documents = JsonReader.documents(file.open());
        JsonValue top = documents.isEmpty() ? JsonValue.ABSENT : documents.get(0);
        String primary = top.get("primary_metric").text();
        observations.rankBy(primary.isEmpty() ? TIME : primary);
        if (!primary.equals(TIME) && observations.ranks(primary)) {
            observations.warn("The file's primary metric is " + Phrases.quote(primary)
                    + ", so that is ranked, not the time. For the time, give setting `metric` " + TIME + ".");
        }
        observations.fact(
                "hyperfine version",
                top.get("metadata").get("hyperfine_version").text());
        top.get("metadata").get("platform").texts().forEach(observations::fact);
        for (JsonValue result : JsonReader.results(documents, "command", observations)) {
            String name = result.firstText("name", "command");
            Map<String, String> parameters = result.get("parameters").texts();
            result.get("parameters").fields().forEach((key, value) -> {
                if (value.has("value")) {
                    parameters.put(key, value.get("value").text());
                }
            });
            Benchmark benchmark = observations.addBenchmark(name, parameters).tag("command", name);
            if (result.get("measurements").isList()) {
                readMeasurements(name, result.get("measurements").items(), benchmark, observations);
            } else {
                readTimes(name, result, benchmark, observations);
            }
        }
    }

    private static void readTimes(String name, JsonValue result, Benchmark benchmark, Observations observations) {
        double[] times = result.get("times").numbers(name);
        double[] bytes = result.get("memory_usage_byte").numbers(name);
        double[] codes = result.get("exit_codes").numbers(name);
        double[] statuses = codes.length == 0 ? new double[times.length] : codes;
        if (statuses.length != times.length && times.length > 0) {
            throw incomplete(name, "lacks an exit code for each time");
        }
        double expected = expectedStatus(name, times.length, statuses, observations);
        Metric time = Metric.lowerIsBetter(TIME, "s");
        Metric memory = Metric.lowerIsBetter(MEMORY, "B");
        if (bytes.length > 0 && observations.wants(MEMORY)) {
            observations.warn("hyperfine 1 records the most memory that any run so far has used, so a command can show"
                    + " the peak of an earlier one. Measure each command in a call of its own.");
        }
        for (int run = 0; run < times.length; run++) {
            if (statuses[run] != expected) {
                benchmark.addFailures(1);
                continue;
            }
            benchmark.add(time, times[run]);
            if (bytes.length == times.length) {
                benchmark.add(memory, bytes[run]);
            }
        }
    }

    private static void readMeasurements(
            String name, List<JsonValue> runs, Benchmark benchmark, Observations observations) {
        double[] statuses = runs.stream()
                .mapToDouble(run -> run.has("exit_code") ? run.get("exit_code").number(name) : 0)
                .toArray();
        double expected = expectedStatus(name, runs.size(), statuses, observations);
        for (int run = 0; run < runs.size(); run++) {
            if (statuses[run] != expected) {
                benchmark.addFailures(1);
                continue;
            }
            runs.get(run).fields().forEach((metric, quantity) -> {
                if (quantity.has("value")) {
                    benchmark.add(
                            Metric.lowerIsBetter(metric, unit(metric, quantity)),
                            quantity.get("value").number(name));
                }
            });
        }
    }

    private static String unit(String metric, JsonValue quantity) {
        return switch (quantity.get("unit").text()) {
            case "second" -> "s";
            case "byte" -> "B";
            case "" -> metric.startsWith("time_") ? "s" : "";
            default -> quantity.get("unit").text();
        };
    }

    /** Returns the status of a run that counts. That of a run which a signal ended is NaN, and equals none. */
    private static double expectedStatus(String name, int runs, double[] statuses, Observations observations) {
        if (runs == 0) {
            throw incomplete(name, "has no times");
        }
        double first = statuses[0];
        if (first <= 0 || first >= FIRST_SHELL_STATUS || Arrays.stream(statuses).anyMatch(status -> status != first)) {
            return 0;
        }
        observations.warn("Every run of " + Phrases.quote(name) + " exited with status " + (int) first
                + ", so that was taken as normal for it. If the command failed, leave it out with setting `exclude`.");
        return first;
    }

    private static InputException incomplete(String name, String problem) {
        return new InputException(
                Phrases.quote(name) + " " + problem + ". Export the runs again with hyperfine --export-json.");
    }
}
