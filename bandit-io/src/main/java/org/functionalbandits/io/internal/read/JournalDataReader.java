package org.functionalbandits.io.internal.read;

import java.io.InputStream;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.functionalbandits.api.Direction;
import org.functionalbandits.api.InputException;
import org.functionalbandits.api.Sample;
import org.functionalbandits.api.SampleBuffer;
import org.functionalbandits.api.SampleType;
import org.functionalbandits.api.Samples;
import org.functionalbandits.arm.ArmData;
import org.functionalbandits.arm.Sampling;
import org.functionalbandits.internal.journal.Journal;
import org.functionalbandits.internal.journal.JournalContents;
import org.functionalbandits.internal.journal.JournalEntry;
import org.functionalbandits.internal.settings.MetricSettings;
import org.functionalbandits.io.internal.read.cells.NumberParser;
import org.functionalbandits.io.internal.read.text.FileMessages;
import org.jspecify.annotations.Nullable;

/** Reads a run's journal as data. */
final class JournalDataReader {
    private static final String ARM_PREFIX = "arm.";

    private final Map<String, String> settings;
    private final ReadContext context;
    private final SampleType type;

    /** The metric to rank, if it is not the one that the run did. */
    private final @Nullable String metric;

    private JournalDataReader(Map<String, String> settings, ReadContext context) {
        this.settings = settings;
        this.context = context;
        this.type = SampleType.valueOf(settings.getOrDefault("sample-type", "NUMBER"));
        String asked = context.settings().valueColumn;
        this.metric = Objects.equals(asked, settings.get("metric")) ? null : asked;
    }

    static ParsedArms read(InputStream text, ReadContext context) {
        ReadSettings asked = context.settings();
        if (asked.describesLayout() || asked.armColumn != null || asked.clusterColumn != null) {
            throw context.messages()
                    .error(
                            "it is a journal, whose arms and values are fixed. Remove the settings that describe a table; setting `columns` and setting `exclude` pick arms.");
        }
        if (!context.conditions().isEmpty()) {
            throw context.messages()
                    .error(
                            "it is a journal, which has no columns. Remove setting `where`; setting `columns` picks arms.");
        }
        JournalContents journal = Journal.read(text, context.messages().name());
        return new JournalDataReader(journal.settings(), context).read(journal.entries());
    }

    private ParsedArms read(List<JournalEntry> entries) {
        Set<String> known = new TreeSet<>();
        entries.stream()
                .map(JournalEntry::sample)
                .filter(Objects::nonNull)
                .forEach(sample -> known.addAll(sample.metrics().keySet()));
        for (String name : Stream.concat(Stream.ofNullable(metric), context.settings().furtherMetrics.stream())
                .toList()) {
            if (!known.contains(name)) {
                throw known.isEmpty()
                        ? context.messages()
                                .error("its pulls have no metrics, so none is named " + FileMessages.quote(name)
                                        + ". Leave the name out.")
                        : InputException.unknown("metric", name, known);
            }
        }
        if (settings.containsKey("require") && context.settings().furtherMetrics.isEmpty()) {
            context.messages()
                    .warn("The run required " + settings.get("require")
                            + ". That holds here only if setting `require` says so again.");
        }
        Map<String, List<JournalEntry>> byArm = entries.stream().collect(Collectors.groupingBy(JournalEntry::arm));
        List<ParsedArm> arms = context.armFilter()
                .pick(settings.keySet().stream()
                        .filter(key -> key.startsWith(ARM_PREFIX))
                        .map(key -> key.substring(ARM_PREFIX.length()))
                        .filter(this::isWanted)
                        .map(name -> arm(name, byArm.getOrDefault(name, List.of())))
                        .toList());
        if (metric != null && arms.stream().noneMatch(arm -> arm.data().isCosts())) {
            ValueWarnings.ofDirectionByName(List.of(metric), context);
        }
        long pulls = arms.stream().mapToLong(arm -> arm.samples().size()).sum();
        return ParsedArms.of("a journal", FileMessages.count(pulls, "pull"), arms, Sampling.ADAPTIVE)
                .measuring(
                        metric != null
                                ? SampleFacts.NONE
                                : new SampleFacts(
                                        Boolean.parseBoolean(settings.get("costs")),
                                        settings.getOrDefault("unit", ""),
                                        directions()));
    }

    private Map<String, Direction> directions() {
        String direction = settings.get("direction");
        return direction == null
                ? Map.of()
                : Map.of(
                        settings.getOrDefault("by", "mean"),
                        direction.equals("minimize") ? Direction.LOWEST : Direction.HIGHEST);
    }

    /** The run's reference was no candidate, so it is kept only to serve as one again. */
    private boolean isWanted(String arm) {
        boolean unused = arm.equals(settings.get("reference"))
                && context.settings().reference().isEmpty();
        if (unused) {
            context.messages().leftOut("the run's reference " + FileMessages.quote(arm));
        }
        return !unused;
    }

    private ParsedArm arm(String name, List<JournalEntry> entries) {
        List<JournalEntry> pulls = entries.stream()
                .sorted(Comparator.comparingLong(JournalEntry::pull))
                .toList();
        ArmData data = metric == null ? values(name, pulls) : metric(name, metric, pulls);
        for (String further : context.settings().furtherMetrics) {
            data = data.withMetric(further, metric(name, further, pulls));
        }
        return new ParsedArm(
                name,
                data,
                pulls.stream().filter(entry -> entry.sample() == null).count() - data.failed());
    }

    private ArmData values(String arm, List<JournalEntry> pulls) {
        Sample worst = worst().orElse(null);
        List<JournalEntry> counted = pulls.stream()
                .filter(entry -> entry.sample() != null || worst != null)
                .toList();
        long failed = counted.stream().filter(entry -> entry.sample() == null).count();
        if (failed > 0) {
            context.messages()
                    .warn("Failed pulls of " + FileMessages.quote(arm)
                            + " count as the worst value, as they did in the run.");
        }
        Samples gathered = gather(
                type,
                counted.stream()
                        .map(entry -> Objects.requireNonNullElse(entry.sample(), worst))
                        .toList());
        return onInstances(
                ArmData.of(
                                type == SampleType.NUMBER
                                        ? context.symbols().adapt(gathered.toArray(), context.settings())
                                        : gathered)
                        .withFailed(failed),
                counted);
    }

    private ArmData metric(String arm, String name, List<JournalEntry> pulls) {
        List<JournalEntry> counted = pulls.stream()
                .filter(entry ->
                        entry.sample() != null && entry.sample().metrics().containsKey(name))
                .toList();
        if (counted.size()
                < pulls.stream().filter(entry -> entry.sample() != null).count()) {
            context.messages()
                    .warn("Some pulls of " + FileMessages.quote(arm) + " have no " + FileMessages.quote(name)
                            + ", and are left out of it.");
        }
        double[] values = counted.stream()
                .mapToDouble(entry ->
                        Objects.requireNonNull(entry.sample()).metrics().getOrDefault(name, Double.NaN))
                .toArray();
        ArmData data = onInstances(
                name.equals(metric)
                        ? ArmData.of(context.symbols().adapt(values, context.settings()))
                        : ArmData.of(values),
                counted);
        if (name.equals(MetricSettings.TIME)) {
            return data.withUnit("s").asCosts();
        }
        boolean costs = List.of(settings.getOrDefault("cost-metrics", "").split(",", -1))
                        .contains(name)
                || (name.equals(settings.get("metric")) && Boolean.parseBoolean(settings.get("costs")));
        return costs ? data.asCosts() : data;
    }

    /** In a paired run, pulls of one number are one trial, and each pass over the instances has the same order. */
    private ArmData onInstances(ArmData data, List<JournalEntry> pulls) {
        if (!Boolean.parseBoolean(settings.get("paired"))) {
            return data;
        }
        Matcher count = Pattern.compile("[1-9]\\d{0,8}").matcher(settings.getOrDefault("instances", ""));
        int instances = count.lookingAt() ? Integer.parseInt(count.group()) : Integer.MAX_VALUE;
        return data.withInstances(pulls.stream()
                .mapToInt(entry -> (int) (entry.pull() % instances))
                .toArray());
    }

    /** Returns what a failed pull counted as in the run, if it counted. */
    private Optional<Sample> worst() {
        NumberParser numberParser = new NumberParser();
        return numberParser.read(settings.getOrDefault("worst-value", ""))
                ? Optional.of(Sample.ofNumber(numberParser.value()))
                : Optional.empty();
    }

    private Samples gather(SampleType side, List<Sample> samples) {
        if (side.isPair()) {
            return Samples.ofPairs(
                    gather(side.first(), samples.stream().map(Sample::first).toList()),
                    gather(side.second(), samples.stream().map(Sample::second).toList()));
        }
        SampleBuffer buffer = new SampleBuffer(side);
        for (Sample sample : samples) {
            double[] values = side == SampleType.SYMBOL
                    ? new double[] {context.symbols().code(sample.symbol())}
                    : sample.vector();
            buffer.add(Samples.view(side, values.length, values, 1));
        }
        return buffer.samples();
    }
}
