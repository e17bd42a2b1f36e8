package org.functionalbandits.io.internal.read.format;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Gives benchmarks the shortest names that tell them apart. */
public final class BenchmarkNames {
    private BenchmarkNames() {}

    /** Those that share a name get the parameters in which they differ, as in sort[size=10], and failing that a number. */
    public static List<String> of(List<BenchmarkId> benchmarks) {
        boolean shorten =
                benchmarks.stream().map(BenchmarkId::shortName).distinct().count()
                        == benchmarks.stream().map(BenchmarkId::name).distinct().count();
        Map<String, Map<String, Set<String>>> values = new HashMap<>();
        for (BenchmarkId benchmark : benchmarks) {
            Map<String, Set<String>> ofName = values.computeIfAbsent(benchmark.name(), name -> new HashMap<>());
            benchmark
                    .parameters()
                    .forEach((key, value) ->
                            ofName.computeIfAbsent(key, any -> new HashSet<>()).add(value));
        }
        Set<String> taken = new LinkedHashSet<>();
        Map<String, Integer> copies = new HashMap<>();
        for (BenchmarkId benchmark : benchmarks) {
            Map<String, Set<String>> ofName = values.getOrDefault(benchmark.name(), Map.of());
            String differing = benchmark.parameters().entrySet().stream()
                    .filter(entry ->
                            ofName.getOrDefault(entry.getKey(), Set.of()).size() > 1)
                    .map(entry -> entry.getKey() + "=" + entry.getValue())
                    .collect(Collectors.joining(","));
            String name = (shorten ? benchmark.shortName() : benchmark.name())
                    + (differing.isEmpty() ? "" : "[" + differing + "]");
            String unique = name;
            while (!taken.add(unique)) {
                unique = name + " #" + copies.merge(name, 2, (last, unused) -> last + 1);
            }
        }
        return List.copyOf(taken);
    }
}
