package org.functionalbandits.api.format;

/**
 * One thing that a file measured: an arm when the file is ranked, and a group when files are compared. Each metric has
 * its own sequence of samples. Implemented by the host, and may gain any method.
 *
 * @since 1.1
 */
public interface Benchmark {
    /** Adds a sample. NaN is a missing value, which is counted and left out. */
    void add(Metric metric, double value);

    /** Adds a value that occurred so many times, as a histogram's does. It is not expanded. */
    void add(Metric metric, double value, long count);

    /** Counts runs or requests that failed, and so gave no sample. */
    void addFailures(long count);

    /**
     * Says that the samples from here on belong together, and are independent of those before.
     *
     * @param kind the tool's word for a cluster, in the singular, such as "fork"
     */
    void startCluster(String kind);

    /** Gives a name to show in place of the full one, where the file's short names tell its benchmarks apart. */
    Benchmark shortName(String name);

    /** Adds a property that users may pick it by, as they may by its parameters. */
    Benchmark tag(String name, String value);

    /** Names the parameter that says how it was measured. Ranking benchmarks that differ in it draws a warning. */
    Benchmark modeParameter(String name);
}
