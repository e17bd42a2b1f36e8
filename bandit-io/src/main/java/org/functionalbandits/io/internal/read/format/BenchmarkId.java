package org.functionalbandits.io.internal.read.format;

import java.util.Map;

/**
 * What matches a benchmark with the same one in another file.
 *
 * @param shortName what to show in place of the name, where the short names tell the benchmarks apart
 */
public record BenchmarkId(String name, String shortName, Map<String, String> parameters) {
    /** Returns the id of a benchmark that has only a name. */
    public static BenchmarkId of(String name) {
        return new BenchmarkId(name, name, Map.of());
    }
}
