package org.functionalbandits.io.internal.read.format;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.functionalbandits.api.InputException;
import org.functionalbandits.api.format.Benchmark;
import org.functionalbandits.api.format.InputRow;
import org.functionalbandits.api.format.Observations;
import org.functionalbandits.io.internal.read.ReadSettings;
import org.functionalbandits.io.internal.read.cells.Words;
import org.functionalbandits.io.internal.read.table.Column;
import org.functionalbandits.io.internal.read.table.NameIndex;
import org.functionalbandits.io.internal.read.table.RowFilter;
import org.functionalbandits.io.internal.read.text.FileMessages;
import org.functionalbandits.io.internal.text.SafeText;
import org.jspecify.annotations.Nullable;

/** Gathers what a format reports of one file, and applies the user's choice of rows, arms and clusters to it. */
final class ObservationCollector implements Observations {
    private final ReadSettings settings;
    private final List<RowFilter> conditions;
    private final FileMessages messages;
    private final MetricSelection metrics;
    private final List<RecordedBenchmark> benchmarks = new ArrayList<>();
    private final Map<String, RecordedBenchmark> byName = new HashMap<>();
    private final Map<String, Integer> clusterNumbers = new HashMap<>();
    private final Map<String, Set<String>> facts = new LinkedHashMap<>();

    /** The columns of a log. Its entries need not all have the same, so they are gathered as they come. */
    private final Set<String> columns = new LinkedHashSet<>();

    /** The log's own spelling of each column that the user named and that has turned up. */
    private final Map<String, String> spellings = new HashMap<>();

    private String source;
    private String sampleWord = "sample";
    private @Nullable String nameColumn;
    private long filtered;
    private long unnamed;

    ObservationCollector(String source, ReadSettings settings, List<RowFilter> conditions, FileMessages messages) {
        this.source = source;
        this.settings = settings;
        this.conditions = conditions;
        this.messages = messages;
        this.metrics = new MetricSelection(settings.valueColumn, settings.furtherMetrics);
    }

    @Override
    public Benchmark benchmark(String name) {
        return named(name);
    }

    private RecordedBenchmark named(String name) {
        RecordedBenchmark known = byName.get(name);
        if (known == null) {
            // An accent may be one character or two.
            known = byName.computeIfAbsent(Words.canonical(name), unused -> addBenchmark(name, Map.of()));
            byName.put(name, known);
        }
        return known;
    }

    @Override
    public RecordedBenchmark addBenchmark(String name, Map<String, String> parameters) {
        if (name.isBlank()) {
            throw new InputException("a benchmark in it has no name. Export the file again.");
        }
        if (benchmarks.size() == Column.MOST_TEXTS) {
            throw new InputException("it has more than the limit of " + FileMessages.count(Column.MOST_TEXTS, "name")
                    + ". Give requests that belong together one name, or pick some with setting `where`.");
        }
        RecordedBenchmark benchmark = new RecordedBenchmark(name, parameters, metrics);
        benchmarks.add(benchmark);
        return benchmark;
    }

    @Override
    public Benchmark benchmarkOf(InputRow row, String usualColumn) {
        nameColumn = settings.armColumn == null ? usualColumn : settings.armColumn;
        boolean picked = true;
        for (RowFilter condition : conditions) {
            picked &= condition.test(cell(row, condition.column()));
        }
        String name = cell(row, nameColumn);
        if (!picked || name.isBlank()) {
            filtered += picked ? 0 : 1;
            unnamed += picked ? 1 : 0;
            return new RecordedBenchmark("", Map.of(), metrics);
        }
        RecordedBenchmark benchmark = named(name);
        if (settings.clusterColumn != null) {
            String cluster = cell(row, settings.clusterColumn);
            benchmark.enterCluster("cluster", clusterNumbers.computeIfAbsent(cluster, unused -> clusterNumbers.size()));
        }
        return benchmark;
    }

    private String cell(InputRow row, String column) {
        if (!spellings.containsKey(column) && columns.addAll(row.columns())) {
            spellings.clear();
        }
        if (!spellings.containsKey(column) && hasColumn(column)) {
            spellings.put(column, requireColumn("column", column, columns));
        }
        return row.text(spellings.getOrDefault(column, column));
    }

    private boolean hasColumn(String column) {
        return columns.stream().anyMatch(column::equalsIgnoreCase);
    }

    private static String requireColumn(String what, String column, Collection<String> known) {
        List<String> names = List.copyOf(known);
        return names.get(new NameIndex(names).require(what, column));
    }

    @Override
    public void rankBy(String metric) {
        metrics.rankByDefault(SafeText.line(metric));
    }

    @Override
    public boolean ranks(String metric) {
        return metrics.ranks(metric);
    }

    @Override
    public boolean wants(String metric) {
        return metrics.wants(metric);
    }

    @Override
    public void describe(String newSource, String sample) {
        source = newSource;
        sampleWord = sample;
    }

    @Override
    public void fact(String name, String value) {
        if (!value.isBlank()) {
            facts.computeIfAbsent(SafeText.line(name), unused -> new TreeSet<>())
                    .add(SafeText.line(value.strip()));
        }
    }

    @Override
    public void leftOut(String what) {
        messages.leftOut(SafeText.line(what));
    }

    @Override
    public void warn(String warning) {
        messages.warn(SafeText.line(warning));
    }

    /** Checks the names that the user gave against those that the file had, and returns what is left of it. */
    BenchmarkFile finish() {
        String ranked = metrics.ranked(messages);
        Map<String, String> further = new LinkedHashMap<>();
        if (!benchmarks.isEmpty()) {
            settings.furtherMetrics.forEach(metric -> further.put(metric, metrics.require(metric)));
        }
        Optional<String> column = Optional.ofNullable(nameColumn).map(this::finishLog);
        if (column.isEmpty() && !benchmarks.isEmpty()) {
            pickBenchmarks(ranked);
        }
        Map<String, String> joined = new LinkedHashMap<>();
        facts.forEach((name, values) -> joined.put(name, String.join(", ", values)));
        return new BenchmarkFile(source, sampleWord, column, ranked, further, List.copyOf(benchmarks), joined);
    }

    /** Returns the log's spelling of the column that named the benchmarks. */
    private String finishLog(String column) {
        for (RowFilter condition : conditions) {
            requireColumn("column", condition.column(), columns);
            condition.requireMet();
        }
        if (settings.clusterColumn != null) {
            requireColumn("column", settings.clusterColumn, columns);
        }
        if (filtered > 0) {
            messages.leftOut(messages.lines(filtered) + " by setting `where`");
        }
        if (unnamed > 0 && benchmarks.isEmpty() && settings.armColumn == null) {
            throw messages.error("no " + sampleWord + " has a " + FileMessages.quote(column)
                    + " to name its arm. Give setting `armColumn`, one of " + FileMessages.list(columns) + ".");
        }
        if (unnamed > 0) {
            messages.leftOut(FileMessages.count(unnamed, sampleWord) + " with no arm");
            messages.warn("What has no " + FileMessages.quote(column) + " to name its arm was left out.");
        }
        return requireColumn("column", column, columns);
    }

    private void pickBenchmarks(String ranked) {
        if (settings.armColumn != null || settings.clusterColumn != null) {
            throw messages.error("it is " + source + ", whose arms and clusters are fixed. Remove setting `"
                    + (settings.armColumn == null ? "clusterColumn" : "armColumn")
                    + "`; setting `columns`, setting `exclude` and setting `where` pick arms.");
        }
        int all = benchmarks.size();
        List<String> keys = conditions.isEmpty()
                ? List.of()
                : benchmarks.stream()
                        .flatMap(benchmark -> benchmark.properties(ranked).keySet().stream())
                        .distinct()
                        .toList();
        for (RowFilter condition : conditions) {
            String key = requireColumn("setting `where` column", condition.column(), keys);
            benchmarks.removeIf(
                    benchmark -> !condition.test(benchmark.properties(ranked).getOrDefault(key, "")));
            condition.requireMet();
        }
        if (benchmarks.size() < all) {
            messages.leftOut(FileMessages.count(all - benchmarks.size(), "result") + " by setting `where`");
        }
    }
}
