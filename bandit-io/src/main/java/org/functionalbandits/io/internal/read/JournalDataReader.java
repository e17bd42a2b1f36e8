package org.functionalbandits.io.internal.read;

import java.io.InputStream;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.functionalbandits.api.Direction;
import org.functionalbandits.api.Sample;
import org.functionalbandits.api.SampleBuffer;
import org.functionalbandits.api.SampleType;
import org.functionalbandits.api.Samples;
import org.functionalbandits.arm.ArmData;
import org.functionalbandits.arm.Sampling;
import org.functionalbandits.internal.journal.Journal;
import org.functionalbandits.internal.journal.JournalContents;
import org.functionalbandits.internal.journal.JournalEntry;
import org.functionalbandits.io.internal.read.cells.NumberParser;
import org.functionalbandits.io.internal.read.text.FileMessages;

/** Reads a run's journal as data. */
final class JournalDataReader {
    private static final String ARM_PREFIX = "arm.";

    private final Map<String, String> settings;
    private final ReadContext context;
    private final SampleType type;

    private JournalDataReader(Map<String, String> settings, ReadContext context) {
        this.settings = settings;
        this.context = context;
        this.type = SampleType.valueOf(settings.getOrDefault("sample-type", "NUMBER"));
    }

    static ParsedArms read(InputStream text, ReadContext context) {
        context.refuseTableFlags("a journal");
        if (!context.conditions().isEmpty()) {
            throw context.messages()
                    .error(
                            "it is a journal, which has no columns. Remove setting `where`; setting `columns` picks arms.");
        }
        JournalContents journal = Journal.read(text, context.messages().name());
        return new JournalDataReader(journal.settings(), context).read(journal.entries());
    }

    private ParsedArms read(List<JournalEntry> entries) {
        Map<String, List<JournalEntry>> byArm = entries.stream().collect(Collectors.groupingBy(JournalEntry::arm));
        List<DataArm> arms = context.armFilter()
                .pick(settings.keySet().stream()
                        .filter(key -> key.startsWith(ARM_PREFIX))
                        .map(key -> key.substring(ARM_PREFIX.length()))
                        .filter(this::isWanted)
                        .map(name -> arm(name, byArm.getOrDefault(name, List.of())))
                        .toList());
        long pulls = arms.stream().mapToLong(arm -> arm.samples().size()).sum();
        return ParsedArms.of("a journal", FileMessages.count(pulls, "pull"), arms, Sampling.ADAPTIVE)
                .measuring(new SampleFacts(
                        Boolean.parseBoolean(settings.get("costs")), settings.getOrDefault("unit", ""), directions()));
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

    private DataArm arm(String name, List<JournalEntry> entries) {
        Optional<Sample> worst = worst();
        List<Sample> samples = entries.stream()
                .sorted(Comparator.comparingLong(JournalEntry::pull))
                .map(entry -> entry.sample() == null ? worst.orElse(null) : entry.sample())
                .filter(Objects::nonNull)
                .toList();
        if (worst.isPresent() && entries.stream().anyMatch(entry -> entry.sample() == null)) {
            context.messages()
                    .warn("Failed pulls of " + FileMessages.quote(name)
                            + " count as the worst value, as they did in the run.");
        }
        Samples gathered = gather(type, samples);
        return new DataArm(
                name,
                ArmData.of(
                        type == SampleType.NUMBER
                                ? context.symbols().adapt(gathered.toArray(), context.settings())
                                : gathered),
                entries.size() - samples.size());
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
