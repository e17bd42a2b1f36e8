package org.functionalbandits.io.internal.read;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.functionalbandits.api.InputException;
import org.functionalbandits.api.SampleType;
import org.functionalbandits.arm.ArmData;
import org.functionalbandits.arm.Sampling;
import org.functionalbandits.io.internal.read.format.UnitConversion;
import org.functionalbandits.io.internal.read.table.NameIndex;
import org.functionalbandits.io.internal.read.text.FileMessages;

/** Reads several files as one set of arms. They share the codes of their symbols and of their instances. */
public final class SeveralFiles {
    final SymbolCodes symbols = new SymbolCodes();
    final SymbolCodes instances = new SymbolCodes();

    /** The columns and arms of all files so far, since a setting may name what only one of them has. */
    final Set<String> names = new LinkedHashSet<>();

    private SeveralFiles() {}

    /** Reads files, and the result files in folders. */
    public static FileContents read(List<Path> files, ReadSettings settings) {
        if (files.size() == 1) {
            return DataFileReader.read(files.get(0), settings);
        }
        if (files.isEmpty() || Set.copyOf(files).size() < files.size()) {
            throw new InputException("Name at least one data file, and each only once.");
        }
        if (settings.several != null) {
            return merge(files, settings);
        }
        FileContents all = together(List.of(settings), () -> merge(files, settings));
        List<ParsedArm> arms = new ArrayList<>(all.arms());
        NameIndex names = new NameIndex(arms.stream().map(ParsedArm::name).toList());
        Optional<ParsedArm> reference =
                settings.reference().map(name -> arms.remove(names.require("reference arm", name)));
        return new FileContents(arms, reference, all.sampling(), all.facts(), all.summary(), all.warnings());
    }

    /** Has all files that are read with these settings share their codes and their names. */
    public static <T> T together(List<ReadSettings> settings, Supplier<T> reading) {
        SeveralFiles several = new SeveralFiles();
        settings.forEach(each -> each.several = several);
        try {
            T read = reading.get();
            settings.forEach(each -> ArmFilter.requireKnown(each, List.copyOf(several.names)));
            return read;
        } finally {
            settings.forEach(each -> each.several = null);
        }
    }

    private static FileContents merge(List<Path> files, ReadSettings settings) {
        List<FileContents> parts =
                files.stream().map(file -> DataFileReader.read(file, settings)).toList();
        Map<String, Long> occurrences = parts.stream()
                .flatMap(part -> part.arms().stream())
                .collect(Collectors.groupingBy(ParsedArm::name, Collectors.counting()));
        boolean shortNames = files.stream().map(Path::getFileName).distinct().count() == files.size();
        SampleFacts facts = parts.get(0).facts();
        List<ParsedArm> arms = new ArrayList<>();
        Map<String, List<String>> warnings = new LinkedHashMap<>();
        for (int at = 0; at < files.size(); at++) {
            FileContents part = parts.get(at);
            String file = String.valueOf(shortNames ? files.get(at).getFileName() : files.get(at));
            requireAlike(facts, part.facts(), files.get(0), files.get(at));
            boolean nameless =
                    part.arms().size() == 1 && part.arms().get(0).name().equals("column 1");
            for (ParsedArm arm : part.arms()) {
                String name = nameless
                        ? file
                        : occurrences.getOrDefault(arm.name(), 0L) > 1 ? file + ":" + arm.name() : arm.name();
                arms.add(new ParsedArm(name, inUnit(arm.data(), part.facts().unit(), facts.unit()), arm.failed()));
            }
            part.warnings()
                    .forEach(warning -> warnings.computeIfAbsent(warning, key -> new ArrayList<>())
                            .add(file));
        }
        Sampling sampling = Sampling.INDEPENDENT;
        for (FileContents part : parts) {
            // The rows of one wide file pair its own arms, and say nothing of another file's.
            if (sampling != Sampling.ADAPTIVE
                    && part.sampling() != Sampling.INDEPENDENT
                    && part.arms().size() > 1) {
                sampling = part.sampling() == Sampling.ADAPTIVE ? Sampling.ADAPTIVE : Sampling.DEPENDENT;
            }
        }
        return new FileContents(
                arms,
                Optional.empty(),
                sampling,
                facts,
                parts.stream().map(FileContents::summary).collect(Collectors.joining("\n")),
                warnings.entrySet().stream()
                        .map(warning -> FileMessages.few(warning.getValue()) + ": " + warning.getKey())
                        .toList());
    }

    private static void requireAlike(SampleFacts first, SampleFacts other, Path firstFile, Path otherFile) {
        if (!UnitConversion.isPossible(other.unit(), first.unit())
                || (first.costs() != other.costs() && first.unit().isEmpty())) {
            throw new InputException(firstFile + " holds " + first.description() + ", but " + otherFile + " holds "
                    + other.description() + ". Rank them apart, or give them one unit.");
        }
    }

    private static ArmData inUnit(ArmData data, String from, String to) {
        if (from.equals(to) || data.samples().type() != SampleType.NUMBER) {
            return data;
        }
        double[] values = data.samples().toArray();
        UnitConversion.apply(values, from, to);
        ArmData converted = ArmData.of(values).withUnit(to).withFailed(data.failed());
        converted = data.counts().map(converted::withCounts).orElse(converted);
        converted = data.instances().map(converted::withInstances).orElse(converted);
        if (data.clusters().isPresent()) {
            converted = converted.withClusters(data.clusters().get(), data.clusterWord());
        }
        for (Map.Entry<String, ArmData> metric : data.metrics().entrySet()) {
            converted = converted.withMetric(metric.getKey(), metric.getValue());
        }
        return data.isOrdered() ? converted : converted.unordered();
    }
}
