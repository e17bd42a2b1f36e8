package org.functionalbandits.io.internal.read;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.functionalbandits.api.Samples;
import org.functionalbandits.io.internal.read.cells.JsonRecords;
import org.functionalbandits.io.internal.read.cells.JsonTrees;
import org.functionalbandits.io.internal.read.text.FileMessages;

/** Reads what JMH's -rf json writes: a score for each iteration or, in sample mode, a histogram of single calls. */
final class JmhResults {
    private static final Map<String, Double> NANOSECONDS =
            Map.of("ns", 1.0, "us", 1e3, "ms", 1e6, "s", 1e9, "min", 6e10, "hr", 3.6e12, "day", 8.64e13);
    private static final String THROUGHPUT = "ops/";

    private JmhResults() {}

    static boolean matches(Map<String, Object> record) {
        return record.containsKey("benchmark") && record.containsKey("primaryMetric");
    }

    static ParsedArms read(JsonRecords records, ReadContext context) throws IOException {
        context.refuseTableFlags("JMH's results");
        List<Map<String, Object>> all = Benchmarks.read(records, JmhResults::properties, context);
        boolean shortNames = all.stream().map(JmhResults::shortName).distinct().count()
                == all.stream()
                        .map(result -> text(result, "benchmark"))
                        .distinct()
                        .count();
        List<String> names = Benchmarks.names(
                all.stream()
                        .map(result -> shortNames ? shortName(result) : text(result, "benchmark"))
                        .toList(),
                all.stream().map(JmhResults::parameters).toList());
        List<Integer> picked = context.armFilter().pick("arm", names);
        if (picked.isEmpty()) {
            return ParsedArms.NOTHING;
        }
        String unit = commonUnit(picked.stream().map(all::get).toList(), context.messages());
        List<DataArm> arms = picked.stream()
                .map(i -> arm(names.get(i), all.get(i), unit, context))
                .toList();
        long samples = arms.stream()
                .mapToLong(arm -> arm.counts()
                        .map(counts -> LongStream.of(counts).sum())
                        .orElse((long) arm.samples().size()))
                .sum();
        return ParsedArms.of("JMH's results in " + unit, FileMessages.count(samples, "measurement"), arms)
                .measuring(new SampleFacts(!unit.startsWith(THROUGHPUT), unit));
    }

    /** Returns the first result's unit, if all others can be converted to it. */
    private static String commonUnit(List<Map<String, Object>> results, FileMessages messages) {
        List<String> units = results.stream().map(JmhResults::unit).distinct().toList();
        List<String> modes =
                results.stream().map(result -> text(result, "mode")).distinct().toList();
        if (units.size() > 1
                && units.stream()
                        .anyMatch(unit -> Double.isNaN(nanoseconds(unit))
                                || unit.startsWith(THROUGHPUT) != units.get(0).startsWith(THROUGHPUT))) {
            throw messages.error("its results are in " + FileMessages.few(units) + ", which cannot be ranked together."
                    + " Pick one mode of " + FileMessages.few(modes) + ", as in setting `where` mode=" + modes.get(0)
                    + ".");
        }
        if (modes.size() > 1) {
            messages.warn("The results mix the modes " + FileMessages.few(modes) + ", which measure in different ways."
                    + " setting `where` mode=" + modes.get(0) + " picks one.");
        }
        return units.get(0);
    }

    private static double nanoseconds(String unit) {
        return NANOSECONDS.getOrDefault(unit.replace(THROUGHPUT, "").replace("/op", ""), Double.NaN);
    }

    private static DataArm arm(String name, Map<String, Object> result, String unit, ReadContext context) {
        Map<String, Object> metric = metric(result);
        boolean histogram = metric.containsKey("rawDataHistogram");
        // Forks hold iterations, which in sample mode hold pairs of a value and its count.
        Stream<?> entries =
                flatten(JsonTrees.items(metric.getOrDefault(histogram ? "rawDataHistogram" : "rawData", "")).stream());
        List<?> raw = (histogram ? flatten(entries) : entries).toList();
        if (raw.isEmpty()) {
            throw context.messages()
                    .error(
                            FileMessages.quote(name)
                                    + " has a score but no raw data. Run JMH again with -rf json, and without jmh.json.rawData=false.");
        }
        DoubleStream.Builder values = DoubleStream.builder();
        LongStream.Builder counts = LongStream.builder();
        long failed = 0;
        for (Object entry : raw) {
            List<?> pair = histogram ? JsonTrees.items(entry) : Arrays.asList(entry, 1.0);
            double count = pair.size() == 2 ? Benchmarks.number(pair.get(1), name, context.messages()) : -1;
            if (count < 0 || count % 1 != 0) {
                throw context.messages()
                        .error("the histogram of " + FileMessages.quote(name) + " is damaged. Export the file again.");
            }
            double value = Benchmarks.number(pair.get(0), name, context.messages());
            if (Double.isNaN(value)) {
                failed += (long) count;
            } else if (count > 0) {
                values.add(convert(value, unit(result), unit));
                counts.add((long) count);
            }
        }
        Samples samples = context.symbols().adapt(values.build().toArray(), context.settings());
        return new DataArm(name, samples, histogram ? Optional.of(counts.build().toArray()) : Optional.empty(), failed);
    }

    private static double convert(double value, String from, String to) {
        if (from.equals(to)) {
            return value;
        }
        return to.startsWith(THROUGHPUT)
                ? value * nanoseconds(to) / nanoseconds(from)
                : value * nanoseconds(from) / nanoseconds(to);
    }

    private static Stream<?> flatten(Stream<?> lists) {
        return lists.flatMap(list -> JsonTrees.items(list).stream());
    }

    /** Returns the class and the method, without the package. */
    private static String shortName(Map<String, Object> result) {
        String name = text(result, "benchmark");
        return name.substring(name.lastIndexOf('.', name.lastIndexOf('.') - 1) + 1);
    }

    private static Map<String, String> parameters(Map<String, Object> result) {
        Map<String, String> parameters = Benchmarks.texts(result.getOrDefault("params", ""));
        parameters.putIfAbsent("mode", text(result, "mode"));
        parameters.putIfAbsent("threads", text(result, "threads"));
        return parameters;
    }

    private static Map<String, String> properties(Map<String, Object> result) {
        Map<String, String> properties = parameters(result);
        properties.putIfAbsent("benchmark", shortName(result));
        properties.putIfAbsent("unit", unit(result));
        return properties;
    }

    private static Map<String, Object> metric(Map<String, Object> result) {
        return JsonTrees.fields(result.getOrDefault("primaryMetric", ""));
    }

    private static String unit(Map<String, Object> result) {
        return text(metric(result), "scoreUnit");
    }

    private static String text(Map<String, Object> fields, String key) {
        return JsonTrees.text(fields.getOrDefault(key, ""));
    }
}
