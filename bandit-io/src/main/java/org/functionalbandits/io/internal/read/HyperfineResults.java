package org.functionalbandits.io.internal.read;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.functionalbandits.io.internal.read.cells.JsonRecords;
import org.functionalbandits.io.internal.read.cells.JsonTrees;
import org.functionalbandits.io.internal.read.text.FileMessages;

/** Reads what hyperfine's --export-json writes: lists of times in version 1, and of measurements in version 2. */
final class HyperfineResults {
    private HyperfineResults() {}

    static boolean matches(Map<String, Object> record) {
        return record.containsKey("command")
                && (record.get("times") instanceof List
                        || record.get("measurements") instanceof List
                        || (record.containsKey("stddev") && record.containsKey("user")));
    }

    static ParsedArms read(JsonRecords records, ReadContext context) throws IOException {
        context.refuseTableFlags("hyperfine's export");
        List<Map<String, Object>> results = Benchmarks.read(records, HyperfineResults::properties, context);
        List<String> names = Benchmarks.names(
                results.stream().map(HyperfineResults::name).toList(),
                results.stream().map(HyperfineResults::parameters).toList());
        List<DataArm> all = new ArrayList<>();
        for (Map<String, Object> result : results) {
            all.add(arm(names.get(all.size()), result, context));
        }
        List<DataArm> arms = context.armFilter().pick(all);
        long runs = arms.stream().mapToLong(arm -> arm.samples().size()).sum();
        return ParsedArms.of("hyperfine's export", FileMessages.count(runs, "run"), arms)
                .measuring(new SampleFacts(true, "s"));
    }

    private static DataArm arm(String name, Map<String, Object> result, ReadContext context) {
        List<?> times = JsonTrees.items(result.getOrDefault("times", ""));
        List<?> codes = JsonTrees.items(result.getOrDefault("exit_codes", ""));
        if (result.get("measurements") instanceof List<?> runs) {
            times = runs.stream()
                    .map(run -> field(field(run, "time_wall_clock"), "value"))
                    .toList();
            codes = runs.stream()
                    .map(run -> JsonTrees.fields(run).getOrDefault("exit_code", 0.0))
                    .toList();
        }
        if (times.isEmpty() || (!codes.isEmpty() && codes.size() != times.size())) {
            throw context.messages()
                    .error(FileMessages.quote(name)
                            + (times.isEmpty() ? " has no times" : " lacks an exit code for each time")
                            + ". Export the runs again with hyperfine --export-json.");
        }
        DoubleStream.Builder kept = DoubleStream.builder();
        long failed = 0;
        for (int run = 0; run < times.size(); run++) {
            // A run that a signal ended has the code null.
            if (codes.isEmpty() || JsonTrees.text(codes.get(run)).equals("0")) {
                kept.add(Benchmarks.number(times.get(run), name, context.messages()));
            } else {
                failed++;
            }
        }
        double[] seconds = kept.build().filter(time -> !Double.isNaN(time)).toArray();
        return new DataArm(name, context.symbols().adapt(seconds, context.settings()), Optional.empty(), failed);
    }

    private static Object field(Object object, String key) {
        return JsonTrees.fields(object).getOrDefault(key, "");
    }

    private static String name(Map<String, Object> result) {
        String name = JsonTrees.text(field(result, "name"));
        return name.isEmpty() ? JsonTrees.text(field(result, "command")) : name;
    }

    private static Map<String, String> parameters(Map<String, Object> result) {
        return Benchmarks.texts(field(result, "parameters"));
    }

    private static Map<String, String> properties(Map<String, Object> result) {
        Map<String, String> properties = parameters(result);
        properties.putIfAbsent("command", name(result));
        return properties;
    }
}
