package org.functionalbandits.cli.internal.read;

import java.io.InputStream;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.functionalbandits.api.Sample;
import org.functionalbandits.api.SampleBuffer;
import org.functionalbandits.api.SampleType;
import org.functionalbandits.api.Samples;
import org.functionalbandits.arm.Sampling;
import org.functionalbandits.cli.internal.read.cells.Numerals;
import org.functionalbandits.cli.internal.read.text.Notes;
import org.functionalbandits.internal.journal.Journal;
import org.functionalbandits.internal.journal.JournalContents;
import org.functionalbandits.internal.journal.JournalEntry;

/** Reads a run's journal as data. */
final class JournalArms {
    private static final String ARM_PREFIX = "arm.";

    private final Map<String, String> settings;
    private final Request request;
    private final SampleType type;

    private JournalArms(Map<String, String> settings, Request request) {
        this.settings = settings;
        this.request = request;
        this.type = SampleType.valueOf(settings.getOrDefault("sample-type", "NUMBER"));
    }

    static Reading read(InputStream text, Request request) {
        request.refuseTableFlags("a journal");
        if (!request.conditions().isEmpty()) {
            throw request.notes().error("it is a journal, which has no columns. Remove --where; --columns picks arms.");
        }
        JournalContents journal = Journal.read(text, request.notes().name());
        return new JournalArms(journal.settings(), request).read(journal.entries());
    }

    private Reading read(List<JournalEntry> entries) {
        Map<String, List<JournalEntry>> byArm = entries.stream().collect(Collectors.groupingBy(JournalEntry::arm));
        List<DataArm> arms = request.selection()
                .pick(settings.keySet().stream()
                        .filter(key -> key.startsWith(ARM_PREFIX))
                        .map(key -> key.substring(ARM_PREFIX.length()))
                        .filter(this::isWanted)
                        .map(name -> arm(name, byArm.getOrDefault(name, List.of())))
                        .toList());
        long pulls = arms.stream().mapToLong(arm -> arm.samples().size()).sum();
        return Reading.of("a journal", Notes.count(pulls, "pull"), arms, Sampling.ADAPTIVE)
                .measuring(
                        Optional.ofNullable(settings.get("costs")).map(Boolean::valueOf),
                        settings.getOrDefault("unit", ""));
    }

    /** The run's reference was no candidate, so it is kept only to serve as one again. */
    private boolean isWanted(String arm) {
        boolean unused = arm.equals(settings.get("reference"))
                && request.wanted().reference().isEmpty();
        if (unused) {
            request.notes().leftOut("the run's reference " + Notes.quote(arm));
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
            request.notes()
                    .warn("Failed pulls of " + Notes.quote(name)
                            + " count as the worst value, as they did in the run.");
        }
        Samples gathered = gather(type, samples);
        return new DataArm(
                name,
                type == SampleType.NUMBER ? request.symbols().adapt(gathered.toArray(), request.wanted()) : gathered,
                Optional.empty(),
                entries.size() - samples.size());
    }

    /** Returns what a failed pull counted as in the run, if it counted. */
    private Optional<Sample> worst() {
        Numerals numerals = new Numerals();
        return numerals.read(settings.getOrDefault("worst-value", ""))
                ? Optional.of(Sample.ofNumber(numerals.value()))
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
                    ? new double[] {request.symbols().code(sample.symbol())}
                    : sample.vector();
            buffer.add(Samples.view(side, values.length, values, 1));
        }
        return buffer.samples();
    }
}
