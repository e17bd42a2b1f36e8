package org.functionalbandits.formats;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringTokenizer;
import org.functionalbandits.api.Arguments;
import org.functionalbandits.api.Declaration;
import org.functionalbandits.api.InputException;
import org.functionalbandits.api.format.Benchmark;
import org.functionalbandits.api.format.DataFormat;
import org.functionalbandits.api.format.InputFile;
import org.functionalbandits.api.format.Metric;
import org.functionalbandits.api.format.Observations;

/** Reads what go test -bench prints, as Go's proposal 14313, "Go Benchmark Data Format", defines it. */
final class GoFormat implements DataFormat {
    private static final String PREFIX = "Benchmark";
    private static final String TIME = "ns/op";

    @Override
    public Declaration declaration() {
        return Declaration.of("go", "The output of go test -bench, also with -json");
    }

    @Override
    public boolean recognizes(InputFile file) {
        String head = file.head();
        if (isJson(head)) {
            return head.contains("\"Output\":\"goos: ") || head.contains(" ns/op");
        }
        // A long log may keep the first result out of the head.
        return (head.contains("goos: ")
                        && head.contains("goarch: ")
                        && head.lines().anyMatch(line -> line.startsWith("goos: ")))
                || (head.contains(PREFIX)
                        && head.lines().anyMatch(line -> line.contains("/") && isResult(words(line))));
    }

    private static boolean isJson(String head) {
        return head.startsWith("{") && head.contains("\"Action\":");
    }

    @Override
    public Optional<String> refusal(InputFile file) {
        return file.head().contains(" sec/op ") && file.head().contains("\u2502")
                ? Optional.of(
                        "benchstat's tables hold summaries, not samples. Give the output of go test -bench itself.")
                : Optional.empty();
    }

    @Override
    public void read(Arguments arguments, InputFile file, Observations observations) throws IOException {
        observations.describe("Go's benchmarks", "run");
        observations.rankBy(TIME);
        Lines lines = new Lines(observations);
        if (isJson(file.head())) {
            // An event holds any part of a line, and the events of packages may be interleaved.
            Map<String, StringBuilder> outputs = new LinkedHashMap<>();
            for (JsonValue event : JsonReader.documents(file.open())) {
                outputs.computeIfAbsent(event.get("Package").text(), name -> new StringBuilder())
                        .append(event.get("Output").text());
            }
            outputs.values().forEach(output -> output.toString().lines().forEach(lines::read));
        } else {
            BufferedReader text = file.reader();
            for (String line = text.readLine(); line != null; line = text.readLine()) {
                lines.read(line);
            }
        }
        lines.finish();
    }

    private static List<String> words(String line) {
        return Collections.list(new StringTokenizer(line, " \t\u00a0\ufeff")).stream()
                .map(Object::toString)
                .toList();
    }

    private static boolean isName(String word) {
        return word.startsWith(PREFIX)
                && (word.length() == PREFIX.length() || !Character.isLowerCase(word.charAt(PREFIX.length())));
    }

    /** A result is a name, a count of iterations, and pairs of a value and its unit. */
    private static boolean isResult(List<String> words) {
        if (words.size() < 4
                || words.size() % 2 != 0
                || !isName(words.get(0))
                || !words.get(1).chars().allMatch(Character::isDigit)) {
            return false;
        }
        for (int at = 2; at < words.size(); at += 2) {
            String unit = words.get(at + 1);
            boolean cutShort = !unit.equals(TIME) && TIME.startsWith(unit) && words.size() == 4;
            if (cutShort
                    || JsonValue.isDecimal(unit)
                    || !(JsonValue.isDecimal(words.get(at)) || isNotFinite(words.get(at)))) {
                return false;
            }
        }
        return true;
    }

    private static boolean isNotFinite(String word) {
        return word.equals("NaN") || word.equals("+Inf") || word.equals("-Inf");
    }

    /** Turns the lines of one file into samples. */
    private static final class Lines {
        private static final Map<String, String> FACTS =
                Map.of("goos:", "operating system", "goarch:", "architecture", "cpu:", "processor");

        private final Observations observations;
        private final Map<List<String>, Benchmark> benchmarks = new HashMap<>();
        private final Map<Benchmark, Integer> lastInvocations = new HashMap<>();
        private final Map<String, Metric> metrics = new HashMap<>();
        private String pkg = "";
        private int invocation;
        private long results;
        private long broken;
        private String firstBroken = "";

        Lines(Observations observations) {
            this.observations = observations;
        }

        void read(String line) {
            List<String> words = words(line);
            String first = words.isEmpty() ? "" : words.get(0);
            String rest = String.join(" ", words.subList(Math.min(1, words.size()), words.size()));
            if (isResult(words)) {
                add(words);
            } else if (isName(first) && words.size() > 1 && !rest.startsWith("--- ")) {
                // With -v, a name alone announces a benchmark.
                firstBroken = broken++ == 0 ? String.join(" ", words) : firstBroken;
            } else if (line.contains("--- FAIL: " + PREFIX)) {
                observations.warn(
                        Phrases.quote(words.get(words.size() - 1)) + " failed, so some of its runs are missing.");
            } else if (first.equals("Unit") && words.size() > 2) {
                declare(words.get(1), words);
            } else if (line.startsWith("pkg:")
                    || line.startsWith("PASS")
                    || (FACTS.containsKey(first) && line.startsWith(first))) {
                // Each test binary prints its header before its first result, and PASS after its last.
                invocation++;
                pkg = first.equals("pkg:") ? rest : pkg;
                observations.fact(FACTS.getOrDefault(first, ""), FACTS.containsKey(first) ? rest : "");
            }
        }

        private void declare(String unit, List<String> words) {
            if (words.contains("better=higher") && !unit.equals(TIME)) {
                metrics.put(unit, Metric.higherIsBetter(unit, unit));
            } else if (words.contains("better=lower") && !unit.equals(TIME)) {
                metrics.put(unit, Metric.lowerIsBetter(unit, unit));
            }
        }

        private void add(List<String> words) {
            String name = words.get(0).length() > PREFIX.length() ? words.get(0).substring(PREFIX.length()) : PREFIX;
            Benchmark benchmark = benchmarks.computeIfAbsent(List.of(pkg, name), key -> newBenchmark(name));
            Integer last = lastInvocations.put(benchmark, invocation);
            if (last != null && last != invocation) {
                benchmark.startCluster("invocation");
            }
            for (int at = 2; at < words.size(); at += 2) {
                String unit = words.get(at + 1);
                double value = Double.parseDouble(words.get(at).replace("Inf", "Infinity"));
                benchmark.add(metrics.computeIfAbsent(unit, Lines::metric), unit.equals(TIME) ? value / 1e9 : value);
            }
            results++;
        }

        private Benchmark newBenchmark(String name) {
            Benchmark benchmark = observations.addBenchmark(name, pkg.isEmpty() ? Map.of() : Map.of("pkg", pkg));
            // The suffix is GOMAXPROCS.
            String[] parts = name.replaceFirst("-\\d+$", "").split("/", -1);
            benchmark.tag("benchmark", parts[0]);
            for (String part : parts) {
                int equals = part.indexOf('=');
                if (equals > 0) {
                    benchmark.tag(part.substring(0, equals), part.substring(equals + 1));
                }
            }
            return benchmark;
        }

        private static Metric metric(String unit) {
            if (unit.endsWith("/op")) {
                return Metric.lowerIsBetter(unit, unit.equals(TIME) ? "s" : unit);
            }
            if (unit.endsWith("/s") || unit.endsWith("/sec")) {
                return Metric.higherIsBetter(unit, unit);
            }
            return unit.startsWith("ns/") || unit.endsWith("-ns")
                    ? Metric.lowerIsBetter(unit, unit)
                    : Metric.of(unit, unit);
        }

        void finish() {
            String advice = " A run was interrupted, or a benchmark printed in the middle of its result.";
            if (results == 0) {
                throw new InputException(
                        broken == 0
                                ? "it has no benchmark's result. Run go test -bench=. -count=10, and save what it prints."
                                : "no line is a whole result, such as " + Phrases.quote(firstBroken) + " should be."
                                        + advice);
            }
            if (broken > 0) {
                observations.leftOut(Phrases.count(broken, "incomplete line"));
                observations.warn("Lines that are not whole results were left out, first " + Phrases.quote(firstBroken)
                        + "." + advice);
            }
            if (results == benchmarks.size()) {
                observations.warn(
                        "Each benchmark ran once, which says nothing of its noise. Run go test with -count=10.");
            }
        }
    }
}
