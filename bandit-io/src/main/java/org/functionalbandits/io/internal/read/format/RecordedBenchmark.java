package org.functionalbandits.io.internal.read.format;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.functionalbandits.api.InputException;
import org.functionalbandits.api.format.Benchmark;
import org.functionalbandits.api.format.Metric;
import org.functionalbandits.io.internal.read.text.FileMessages;

/** What a format reported of one benchmark. Only the metrics that are needed are kept. */
public final class RecordedBenchmark implements Benchmark {
    private final String name;
    private final Map<String, String> parameters;
    private final MetricSelection metrics;
    private final Map<String, String> tags = new LinkedHashMap<>();
    private final Map<String, Series> series = new HashMap<>(2);
    private String shortName;
    private String modeParameter = "";
    private String clusterKind = "";
    private int cluster;
    private long failures;

    RecordedBenchmark(String name, Map<String, String> parameters, MetricSelection metrics) {
        this.name = name;
        this.shortName = name;
        this.parameters = Collections.unmodifiableMap(new LinkedHashMap<>(parameters));
        this.metrics = metrics;
    }

    @Override
    public void add(Metric metric, double value) {
        if (metrics.wants(metric.name())) {
            seriesFor(metric).add(value, cluster);
        }
    }

    @Override
    public void add(Metric metric, double value, long count) {
        if (metrics.wants(metric.name())) {
            seriesFor(metric).add(value, count, cluster);
        }
    }

    private Series seriesFor(Metric metric) {
        Series known = series.get(metric.name());
        if (known == null) {
            known = new Series(metric);
            series.put(metric.name(), known);
        } else if (!known.metric().unit().equals(metric.unit())) {
            throw new InputException(FileMessages.quote(name) + " has samples in "
                    + FileMessages.list(List.of(known.metric().unit(), metric.unit())) + ". Measure it in one unit.");
        }
        return known;
    }

    @Override
    public void addFailures(long count) {
        failures += count;
    }

    @Override
    public void startCluster(String kind) {
        enterCluster(kind, series.isEmpty() ? cluster : cluster + 1);
    }

    void enterCluster(String kind, int number) {
        clusterKind = kind;
        cluster = number;
    }

    @Override
    public Benchmark shortName(String shown) {
        shortName = shown;
        return this;
    }

    @Override
    public Benchmark tag(String key, String value) {
        tags.putIfAbsent(key, value);
        return this;
    }

    @Override
    public Benchmark modeParameter(String parameter) {
        modeParameter = parameter;
        return this;
    }

    /** Returns what matches it with the same benchmark in another file. */
    public BenchmarkId id() {
        return new BenchmarkId(name, shortName, parameters);
    }

    /** Returns the parameter that says how it was measured, or an empty text. */
    public String modeKey() {
        return modeParameter;
    }

    /** Returns its samples of a metric, under the name that the file gives that. */
    public Optional<Series> series(String metric) {
        return Optional.ofNullable(series.get(metric));
    }

    /** Returns the word for its clusters, such as "fork", if it has any. */
    public Optional<String> clusterKind() {
        return Optional.of(clusterKind).filter(kind -> !kind.isEmpty());
    }

    /** Returns how many runs failed. */
    public long failures() {
        return failures;
    }

    /** Returns all that the user may pick it by. */
    Map<String, String> properties(String rankedMetric) {
        Map<String, String> properties = new LinkedHashMap<>(parameters);
        tags.forEach(properties::putIfAbsent);
        series(rankedMetric)
                .ifPresent(
                        ranked -> properties.putIfAbsent("unit", ranked.metric().unit()));
        return properties;
    }
}
