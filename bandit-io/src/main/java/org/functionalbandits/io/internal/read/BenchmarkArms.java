package org.functionalbandits.io.internal.read;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.functionalbandits.api.Direction;
import org.functionalbandits.api.Samples;
import org.functionalbandits.api.format.Metric;
import org.functionalbandits.arm.ArmData;
import org.functionalbandits.io.internal.read.format.BenchmarkFile;
import org.functionalbandits.io.internal.read.format.BenchmarkNames;
import org.functionalbandits.io.internal.read.format.FormatInput;
import org.functionalbandits.io.internal.read.format.FormatReader;
import org.functionalbandits.io.internal.read.format.RecordedBenchmark;
import org.functionalbandits.io.internal.read.format.Series;
import org.functionalbandits.io.internal.read.format.UnitConversion;
import org.functionalbandits.io.internal.read.text.FileMessages;
import org.functionalbandits.io.internal.text.SafeText;

/** Makes arms of the benchmarks that a data format found: picked, named, and all in one unit. */
final class BenchmarkArms {
    private final BenchmarkFile file;
    private final ReadContext context;
    private final FileMessages messages;
    private final Map<String, RecordedBenchmark> picked = new LinkedHashMap<>();

    private BenchmarkArms(BenchmarkFile file, ReadContext context) {
        this.file = file;
        this.context = context;
        this.messages = context.messages();
        List<String> names = BenchmarkNames.of(
                file.benchmarks().stream().map(RecordedBenchmark::id).toList());
        for (int index : context.armFilter().pick("arm", names)) {
            picked.put(names.get(index), file.benchmarks().get(index));
        }
    }

    /** Returns the arms of a file that is in an installed format, or nothing if it is a plain table. */
    static Optional<ParsedArms> read(FormatInput input, ReadContext context) throws IOException {
        return new FormatReader(input, context.settings(), context.messages())
                .read(context.conditions())
                .map(file -> new BenchmarkArms(file, context).arms());
    }

    private ParsedArms arms() {
        if (picked.isEmpty()) {
            return ParsedArms.NOTHING;
        }
        boolean ranked = !context.settings().compared;
        Metric metric = ranked ? commonMetric(file.ranked()) : Metric.of(file.ranked(), "");
        if (ranked) {
            warnOfModes();
        }
        List<ParsedArm> arms = new ArrayList<>();
        Map<String, Metric> further = new LinkedHashMap<>();
        file.further().forEach((asked, name) -> further.put(asked, commonMetric(name)));
        picked.forEach((name, benchmark) -> arms.add(arm(
                name,
                benchmark,
                ranked
                        ? metric
                        : benchmark.series(metric.name()).map(Series::metric).orElse(metric),
                further)));
        long missing = series(file.ranked()).mapToLong(Series::missing).sum();
        if (missing > 0) {
            messages.leftOut(FileMessages.count(missing, "missing value"));
        }
        long samples = series(file.ranked()).mapToLong(Series::total).sum();
        return ParsedArms.of(description(metric), FileMessages.count(samples, file.sampleWord()), arms)
                .measuring(new SampleFacts(isCost(metric), metric.unit(), Map.of(), file.facts()));
    }

    private ParsedArm arm(String name, RecordedBenchmark benchmark, Metric ranked, Map<String, Metric> further) {
        ArmData data = data(benchmark, ranked, values -> context.symbols().adapt(values, context.settings()));
        for (Map.Entry<String, Metric> metric : further.entrySet()) {
            data = data.withMetric(metric.getKey(), data(benchmark, metric.getValue(), Samples::ofNumbers));
        }
        return new ParsedArm(name, data, benchmark.failures(), benchmark.id());
    }

    /** Returns a benchmark's samples of a metric, in that metric's unit. */
    private static ArmData data(RecordedBenchmark benchmark, Metric metric, Function<double[], Samples> adapter) {
        Series series = benchmark.series(metric.name()).orElseGet(() -> new Series(metric));
        ArmData data = ArmData.of(adapter.apply(series.values(metric.unit()))).withUnit(metric.unit());
        data = series.counts().map(data::withCounts).orElse(data);
        if (benchmark.clusterKind().isPresent()) {
            data = data.withClusters(series.clusters(), benchmark.clusterKind().get());
        }
        return isCost(metric) ? data.asCosts() : data;
    }

    private static boolean isCost(Metric metric) {
        return metric.direction().equals(Optional.of(Direction.LOWEST));
    }

    private Stream<Series> series(String metric) {
        return picked.values().stream().flatMap(benchmark -> benchmark.series(metric).stream());
    }

    /** Returns a metric as the first benchmark has it, if all the others can be converted to its unit. */
    private Metric commonMetric(String name) {
        Metric first = series(name).map(Series::metric).findFirst().orElse(Metric.of(name, ""));
        List<String> units =
                series(name).map(series -> series.metric().unit()).distinct().toList();
        if (!units.stream().allMatch(unit -> UnitConversion.isPossible(unit, first.unit()))) {
            List<String> modes = modes();
            throw messages.error(SafeText.line(
                    "its results are in " + FileMessages.few(units) + ", which cannot be ranked together. Pick one"
                            + (modes.size() > 1
                                    ? " mode of " + FileMessages.few(modes) + ", as in " + firstMode()
                                    : ", as in setting `where` unit=" + first.unit())
                            + "."));
        }
        return first;
    }

    private void warnOfModes() {
        List<String> modes = modes();
        if (modes.size() > 1) {
            messages.warn(SafeText.line("The results mix the modes " + FileMessages.few(modes)
                    + ", which measure in different ways. " + firstMode() + " picks one."));
        }
    }

    private List<String> modes() {
        return picked.values().stream().map(BenchmarkArms::mode).distinct().toList();
    }

    private String firstMode() {
        RecordedBenchmark first = picked.values().iterator().next();
        return "setting `where` " + first.modeKey() + "=" + mode(first);
    }

    private static String mode(RecordedBenchmark benchmark) {
        return benchmark.id().parameters().getOrDefault(benchmark.modeKey(), "");
    }

    /** The usual metric goes without saying, and so do seconds. */
    private String description(Metric metric) {
        String quoted = FileMessages.quote(metric.name());
        if (file.nameColumn().isPresent()) {
            return file.source() + ", " + quoted + " by "
                    + FileMessages.quote(file.nameColumn().get());
        }
        boolean usual = context.settings().valueColumn == null;
        boolean plain = metric.unit().isEmpty()
                || metric.unit().equals("s")
                || (!usual && metric.unit().equals(metric.name()));
        return file.source() + (usual ? "" : ", " + quoted) + (plain ? "" : " in " + SafeText.line(metric.unit()));
    }
}
