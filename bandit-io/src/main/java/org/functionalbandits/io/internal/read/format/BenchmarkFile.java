package org.functionalbandits.io.internal.read.format;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What a format found in a file, of the benchmarks and entries that the user picked.
 *
 * @param source what the file is, such as "hyperfine's export"
 * @param sampleWord what one sample is, such as "run"
 * @param nameColumn the column that named the benchmarks, if the file is a log
 * @param ranked the file's name for the metric that is ranked
 * @param further the file's name for each other metric that is needed, by the user's name for it
 * @param facts the machine, the tool's version and so on
 */
public record BenchmarkFile(
        String source,
        String sampleWord,
        Optional<String> nameColumn,
        String ranked,
        Map<String, String> further,
        List<RecordedBenchmark> benchmarks,
        Map<String, String> facts) {}
