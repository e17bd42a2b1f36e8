package org.functionalbandits.io.internal.suite;

import static java.util.stream.Collectors.joining;

import java.io.File;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.functionalbandits.api.Direction;
import org.functionalbandits.api.InputException;
import org.functionalbandits.io.internal.read.FileContents;
import org.functionalbandits.io.internal.read.GroupedName;
import org.functionalbandits.io.internal.read.ParsedArm;
import org.functionalbandits.io.internal.read.SampleFacts;
import org.functionalbandits.io.internal.read.format.BenchmarkId;
import org.functionalbandits.io.internal.read.format.BenchmarkNames;
import org.functionalbandits.io.internal.read.text.FileMessages;

/** Reads the sides of a comparison: several files or folders, or one long table. */
public final class SuiteReader {
    /**
     * What was read of one file or folder.
     *
     * @param name what the user called it
     */
    public record Source(String name, List<FileContents> files) {}

    private final SuiteBuilder builder = new SuiteBuilder();
    private final List<String> summaries = new ArrayList<>();
    private final Map<String, Direction> directions = new HashMap<>();

    /** The sides that gave each warning. */
    private final Map<String, Set<String>> warnings = new LinkedHashMap<>();

    /** The values of each fact about the machine or the tool, by side. */
    private final Map<String, Map<String, Set<String>>> setups = new LinkedHashMap<>();

    private SuiteReader() {}

    /**
     * Makes a side of each source, or of each arm of a single one.
     *
     * @param paired whether the sides' instances are the same problems
     */
    public static Suite read(List<Source> sources, boolean paired) {
        SuiteReader reader = new SuiteReader();
        List<String> names = sideNames(sources.stream().map(Source::name).toList());
        for (int at = 0; at < sources.size(); at++) {
            reader.add(sources.get(at), names.get(at), sources.size() == 1);
        }
        if (reader.builder.sides().size() < 2) {
            throw new InputException(sources.get(0).name()
                    + " has only one side. Name the column that tells the sides apart with setting `armColumn`.");
        }
        List<String> warnings = reader.fileWarnings(sources.size());
        reader.differentSetups().ifPresent(warnings::add);
        List<Suite.Group> groups = reader.builder.groups(paired || sources.size() == 1, warnings::add);
        return new Suite(
                reader.builder.sides(),
                groups,
                reader.directions,
                String.join("\n", reader.summaries),
                warnings.stream().distinct().toList());
    }

    /** Leaves out the folders that all names start with, and numbers a name that is given again. */
    private static List<String> sideNames(List<String> names) {
        List<String> paths =
                names.stream().filter(name -> name.contains(File.separator)).toList();
        String shared = paths.size() < 2 ? "" : paths.get(0);
        while (!shared.isEmpty() && !startsAll(paths, shared)) {
            shared = shared.substring(0, shared.length() - 1);
        }
        List<BenchmarkId> shortened = new ArrayList<>();
        for (String name : names) {
            shortened.add(
                    new BenchmarkId(name, name.startsWith(shared) ? name.substring(shared.length()) : name, Map.of()));
        }
        return BenchmarkNames.of(shortened);
    }

    private static boolean startsAll(List<String> paths, String folder) {
        return folder.endsWith(File.separator)
                && paths.stream().allMatch(path -> path.startsWith(folder) && !path.equals(folder));
    }

    private void add(Source source, String side, boolean holdsAllSides) {
        for (FileContents file : source.files()) {
            SampleFacts facts = file.facts();
            directions.putAll(facts.directions());
            file.warnings()
                    .forEach(warning -> warnings.computeIfAbsent(warning, unused -> new LinkedHashSet<>())
                            .add(side));
            facts.setup()
                    .forEach((fact, value) -> setups.computeIfAbsent(fact, unused -> new LinkedHashMap<>())
                            .computeIfAbsent(side, unused -> new TreeSet<>())
                            .add(value));
            List<ParsedArm> arms =
                    file.arms().stream().map(arm -> described(arm, facts)).toList();
            if (holdsAllSides) {
                arms.forEach(this::addOfTable);
            } else {
                builder.add(side, arms);
            }
        }
        int others = source.files().size() - 1;
        summaries.add(source.files().get(0).summary()
                + (others == 0
                        ? ""
                        : " Also " + FileMessages.count(others, "more file") + " of " + source.name()
                                + ", each a cluster."));
    }

    /** A table tells the unit of all its arms at once; a tool tells each benchmark's. */
    private static ParsedArm described(ParsedArm arm, SampleFacts facts) {
        return new ParsedArm(
                arm.name(),
                arm.data().unit().isEmpty() ? facts.describe(arm.data()) : arm.data(),
                arm.failed(),
                arm.id());
    }

    private void addOfTable(ParsedArm arm) {
        GroupedName name = GroupedName.parse(arm.name())
                .orElseThrow(
                        () -> new InputException(
                                "One file can be compared only if it is a long table, with setting `groupColumn` and setting `armColumn`. Else name two."));
        builder.add(name.arm(), List.of(new ParsedArm(name.group(), arm.data(), arm.failed())));
    }

    private List<String> fileWarnings(int sources) {
        List<String> all = new ArrayList<>();
        warnings.forEach((warning, sides) ->
                all.add(sides.size() == sources ? warning : FileMessages.few(sides) + ": " + warning));
        return all;
    }

    private Optional<String> differentSetups() {
        List<String> differences = new ArrayList<>();
        setups.forEach((fact, sides) -> {
            if (Set.copyOf(sides.values()).size() > 1) {
                differences.add("the " + fact + " is "
                        + sides.entrySet().stream()
                                .map(side -> FileMessages.list(side.getValue()) + " in " + side.getKey())
                                .collect(joining(" and ")));
            }
        });
        return differences.isEmpty()
                ? Optional.empty()
                : Optional.of("The sides were not measured alike, which may itself explain a change: "
                        + String.join("; ", differences) + ".");
    }
}
