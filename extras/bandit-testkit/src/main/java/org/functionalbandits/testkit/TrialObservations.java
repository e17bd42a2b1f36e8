package org.functionalbandits.testkit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.functionalbandits.api.InputException;
import org.functionalbandits.api.format.Benchmark;
import org.functionalbandits.api.format.InputRow;
import org.functionalbandits.api.format.Metric;
import org.functionalbandits.api.format.Observations;

/** Stands in for the host while a data format is checked. It wants every metric, and keeps only the samples. */
final class TrialObservations implements Observations {
    /** Each sample, with its benchmark and its metric. */
    final List<String> samples = new ArrayList<>();

    private final Map<String, Benchmark> benchmarks = new HashMap<>();

    private final class Recorder implements Benchmark {
        private final String name;
        private final Map<String, String> units = new HashMap<>();

        Recorder(String name) {
            this.name = name;
        }

        @Override
        public void add(Metric metric, double value) {
            add(metric, value, 1);
        }

        @Override
        public void add(Metric metric, double value, long count) {
            if (!metric.unit().equals(units.computeIfAbsent(metric.name(), unused -> metric.unit()))) {
                throw new InputException("'" + name + "' has samples of " + metric.name() + " in two units");
            }
            if (!Double.isNaN(value)) {
                samples.add(String.join(" ", name, metric.name(), count + "x" + value, metric.unit()));
            }
        }

        @Override
        public void addFailures(long count) {}

        @Override
        public void startCluster(String kind) {}

        @Override
        public Benchmark shortName(String shown) {
            return this;
        }

        @Override
        public Benchmark tag(String key, String value) {
            return this;
        }

        @Override
        public Benchmark modeParameter(String parameter) {
            return this;
        }
    }

    @Override
    public Benchmark benchmark(String name) {
        return benchmarks.computeIfAbsent(name, unused -> addBenchmark(name, Map.of()));
    }

    @Override
    public Benchmark addBenchmark(String name, Map<String, String> parameters) {
        if (name.isBlank()) {
            throw new InputException("a benchmark has no name");
        }
        return new Recorder(name + parameters);
    }

    @Override
    public Benchmark benchmarkOf(InputRow row, String nameColumn) {
        return benchmarks.computeIfAbsent(row.text(nameColumn), Recorder::new);
    }

    @Override
    public void rankBy(String metric) {}

    @Override
    public boolean ranks(String metric) {
        return true;
    }

    @Override
    public boolean wants(String metric) {
        return true;
    }

    @Override
    public void describe(String source, String sample) {}

    @Override
    public void fact(String name, String value) {}

    @Override
    public void leftOut(String what) {}

    @Override
    public void warn(String warning) {}
}
