package org.functionalbandits.api.format;

import java.util.Map;

/**
 * Takes what a {@link DataFormat} finds in one file. Only {@link #benchmark} is needed; the rest makes the answer
 * better. Implemented by the host, and may gain any method.
 *
 * @since 1.1
 */
public interface Observations {
    /** Returns the benchmark of this name, which the first call adds. */
    Benchmark benchmark(String name);

    /**
     * Adds a benchmark, even if another has its name. The name and the parameters together match it with the same
     * benchmark in another file. An arm shows those parameters in which namesakes differ, as in {@code sort[size=10]}.
     */
    Benchmark addBenchmark(String name, Map<String, String> parameters);

    /**
     * Returns the benchmark that an entry of a log belongs to. Users may pick entries, and name arms and clusters, by
     * any column, so ask once for each entry. What is added for an entry that they left out is dropped.
     *
     * @param nameColumn the column that names the benchmark, unless the user chose another
     */
    Benchmark benchmarkOf(InputRow row, String nameColumn);

    /**
     * Says which metric is ranked unless the user chose another. Call it before any sample is added. Without it, the
     * first metric that is added or asked about is ranked.
     */
    void rankBy(String metric);

    /** Returns whether this is the metric that is ranked. */
    boolean ranks(String metric);

    /**
     * Says that the file has this metric, and returns whether its samples are needed. Those of other metrics may still
     * be added, and are dropped.
     */
    boolean wants(String metric);

    /**
     * Gives the words for the line that says what was read.
     *
     * @param source what the file is, such as "hyperfine's export"
     * @param sample what one sample is, in the singular, such as "run"
     */
    void describe(String source, String sample);

    /**
     * Records something about the whole file that should be the same in files that are compared, such as "processor"
     * or "JMH version". A blank value is ignored, and the different values of one name are all kept.
     */
    void fact(String name, String value);

    /** Adds to the list of what was left out, as in "3 skipped benchmarks". */
    void leftOut(String what);

    /** Adds a warning, of whole sentences. A repeated one is shown once. */
    void warn(String warning);
}
