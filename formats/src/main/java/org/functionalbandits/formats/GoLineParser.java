package org.functionalbandits.formats;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringTokenizer;
import org.functionalbandits.api.InputException;
import org.functionalbandits.api.format.Benchmark;
import org.functionalbandits.api.format.Metric;
import org.functionalbandits.api.format.Observations;

/** Turns the lines of one output of go test into samples. A line is a result, a setting, a unit's note, or a log. */
final class GoLineParser {
    static final String PREFIX = "Benchmark";
    static final String TIME = "ns/op";

    private static final Map<String, String> FACTS =
            Map.of("goos", "operating system", "goarch", "architecture", "cpu", "processor");
    private static final String BROKEN = " A run was interrupted, or a benchmark printed in the middle of its result.";

    /** A benchmark, with the invocation and the settings of its last result. */
    private static final class Progress {
        final Benchmark benchmark;
        int invocation;
        Map<String, String> settings;

        Progress(Benchmark benchmark, int invocation, Map<String, String> settings) {
            this.benchmark = benchmark;
            this.invocation = invocation;
            this.settings = settings;
        }
    }

    private final Observations observations;
    private final Map<List<String>, Progress> benchmarks = new HashMap<>();
    private final Map<String, Metric> metrics = new HashMap<>();
    private Map<String, String> settings = Map.of();
    private int invocation;
    private long results;
    private long broken;
    private String firstBroken = "";

    GoLineParser(Observations observations) {
        this.observations = observations;
    }

    static boolean isResult(String line) {
        return isResult(words(line));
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
            String value = words.get(at);
            String unit = words.get(at + 1);
            boolean number =
                    JsonValue.isDecimal(value) || List.of("NaN", "+Inf", "-Inf").contains(value);
            boolean cutShort = words.size() == 4 && !unit.equals(TIME) && TIME.startsWith(unit);
            if (!number || cutShort || JsonValue.isDecimal(unit)) {
                return false;
            }
        }
        return true;
    }

    private static boolean isName(String word) {
        return word.startsWith(PREFIX)
                && (word.length() == PREFIX.length() || !Character.isLowerCase(word.charAt(PREFIX.length())));
    }

    /** The mark of byte order is that of a file which was appended to another. */
    private static List<String> words(String line) {
        return Collections.list(new StringTokenizer(line, " \t\u00a0\ufeff")).stream()
                .map(Object::toString)
                .toList();
    }

    void read(String line) {
        List<String> words = words(line);
        if (line.contains("--- FAIL: " + PREFIX)) {
            String name = words(line.substring(line.indexOf("--- FAIL: "))).get(2);
            observations.warn(Phrases.quote(name) + " failed, so some of its runs are missing.");
            return;
        }
        if (words.isEmpty() || Character.isWhitespace(line.charAt(0))) {
            return;
        }
        String first = words.get(0);
        if (isResult(words)) {
            add(words);
        } else if (isName(first) && words.size() > 1 && !words.get(1).equals("---")) {
            // With -v, a name alone announces a benchmark.
            firstBroken = broken++ == 0 ? String.join(" ", words) : firstBroken;
        } else if (first.equals("Unit") && words.size() > 2) {
            declare(words.get(1), words);
        } else if (first.equals("PASS")) {
            invocation++;
        } else if (first.endsWith(":") && first.matches("[a-z][a-z0-9-]*:")) {
            set(first.substring(0, first.length() - 1), String.join(" ", words.subList(1, words.size())));
        }
    }

    private void set(String key, String value) {
        // Each test binary prints these before its first result, and PASS after its last.
        if (key.equals("pkg") || FACTS.containsKey(key)) {
            invocation++;
        }
        if (FACTS.containsKey(key)) {
            observations.fact(FACTS.get(key), value);
        }
        // A time differs between any two invocations, and says nothing of what they measured.
        if (!key.matches(".*(?:date|time|stamp).*")) {
            settings = new LinkedHashMap<>(settings);
            settings.put(key, value);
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
        String pkg = settings.getOrDefault("pkg", "");
        Progress last = benchmarks.computeIfAbsent(
                List.of(pkg, name), key -> new Progress(newBenchmark(pkg, name), invocation, settings));
        if (last.invocation != invocation) {
            last.benchmark.startCluster("invocation");
        }
        last.settings.forEach((key, value) -> {
            if (!value.equals(settings.get(key))) {
                observations.warn("Runs that differ in " + Phrases.quote(key)
                        + " were taken as one benchmark's. To tell them apart, save each in a file of its own.");
            }
        });
        last.invocation = invocation;
        last.settings = settings;
        for (int at = 2; at < words.size(); at += 2) {
            String unit = words.get(at + 1);
            double value = Double.parseDouble(words.get(at).replace("Inf", "Infinity"));
            last.benchmark.add(
                    metrics.computeIfAbsent(unit, GoLineParser::metric), unit.equals(TIME) ? value / 1e9 : value);
        }
        results++;
    }

    private Benchmark newBenchmark(String pkg, String name) {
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
        if (unit.endsWith("/s") || unit.endsWith("/sec")) {
            return Metric.higherIsBetter(unit, unit);
        }
        return unit.endsWith("/op") || unit.startsWith("ns/") || unit.endsWith("-ns")
                ? Metric.lowerIsBetter(unit, unit.equals(TIME) ? "s" : unit)
                : Metric.of(unit, unit);
    }

    /** Reports what was wrong with the lines as a whole. */
    void finish() {
        if (results == 0) {
            throw new InputException(
                    broken == 0
                            ? "it has no benchmark's result. Run go test -bench=. -count=10, and save what it prints."
                            : "it has no whole result, only lines such as " + Phrases.quote(firstBroken) + "."
                                    + BROKEN);
        }
        if (broken > 0) {
            observations.leftOut(Phrases.count(broken, "incomplete line"));
            observations.warn("Lines that are not whole results were left out, first " + Phrases.quote(firstBroken)
                    + "." + BROKEN);
        }
        if (results == benchmarks.size()) {
            observations.warn(
                    "Each benchmark ran once in this file, which alone says nothing of its noise. Run go test with -count=10.");
        }
    }
}
