package org.functionalbandits.io.internal.suite;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.functionalbandits.api.InputException;
import org.functionalbandits.arm.ArmData;
import org.functionalbandits.io.internal.read.ParsedArm;
import org.functionalbandits.io.internal.read.cells.Words;
import org.functionalbandits.io.internal.read.format.BenchmarkId;
import org.functionalbandits.io.internal.read.format.BenchmarkNames;
import org.functionalbandits.io.internal.read.format.UnitConversion;
import org.functionalbandits.io.internal.read.text.FileMessages;

/** Matches the benchmarks of several sides, and makes a group of each. */
final class SuiteBuilder {
    /** @param copy how many benchmarks before it in its file have the same name and parameters */
    private record Key(String name, Map<String, String> parameters, int copy) {}

    /** One benchmark, with what each file of each side holds of it. */
    private record Match(BenchmarkId id, Map<String, List<ParsedArm>> sides) {}

    private final Set<String> sides = new LinkedHashSet<>();
    private final Map<Key, Match> matches = new LinkedHashMap<>();

    /** Adds what one file holds of a side. */
    void add(String side, List<ParsedArm> arms) {
        sides.add(side);
        Map<Key, Integer> copies = new HashMap<>();
        for (ParsedArm arm : arms) {
            BenchmarkId id = arm.id();
            String name = Words.canonical(id.name());
            int copy = copies.merge(new Key(name, id.parameters(), 0), 1, Integer::sum) - 1;
            matches.computeIfAbsent(new Key(name, id.parameters(), copy), key -> new Match(id, new HashMap<>()))
                    .sides()
                    .computeIfAbsent(side, unused -> new ArrayList<>())
                    .add(arm);
        }
    }

    List<String> sides() {
        return List.copyOf(sides);
    }

    /** Returns the groups in the order in which they were met, each in the unit of the first side that has one. */
    List<Suite.Group> groups(boolean paired, Consumer<String> warn) {
        List<Match> all = List.copyOf(matches.values());
        List<String> names = BenchmarkNames.of(all.stream().map(Match::id).toList());
        if (all.isEmpty()) {
            throw new InputException("No benchmark is left to compare. Check setting `columns` and setting `exclude`.");
        }
        if (all.stream().allMatch(match -> match.sides().size() == 1)) {
            return List.of(group(names.get(0), onlyBenchmarks(all, names, warn), paired, warn));
        }
        List<String> partial = IntStream.range(0, all.size())
                .filter(i -> all.get(i).sides().size() < sides.size())
                .mapToObj(names::get)
                .toList();
        if (!partial.isEmpty()) {
            warn.accept("Not every side has samples of " + FileMessages.list(partial)
                    + ", which leaves the change unknown.");
        }
        return IntStream.range(0, all.size())
                .mapToObj(i -> group(names.get(i), all.get(i).sides(), paired, warn))
                .toList();
    }

    /** Sides of one benchmark each are meant to be compared, though a command or a heading names the build. */
    private Map<String, List<ParsedArm>> onlyBenchmarks(List<Match> all, List<String> names, Consumer<String> warn) {
        if (all.stream()
                                .flatMap(match -> match.sides().keySet().stream())
                                .distinct()
                                .count()
                        != all.size()
                || all.size() != sides.size()) {
            String examples = sides.stream()
                    .limit(2)
                    .map(side -> side + " has "
                            + IntStream.range(0, all.size())
                                    .filter(i -> all.get(i).sides().containsKey(side))
                                    .mapToObj(names::get)
                                    .map(FileMessages::quote)
                                    .findFirst()
                                    .orElse("none"))
                    .collect(joining(", and "));
            throw new InputException("No benchmark is on two sides: " + examples
                    + ". They are matched by their names and parameters, so measure each side in the same way.");
        }
        warn.accept("Each side has one benchmark, so they were compared though their names differ: "
                + FileMessages.list(names) + ".");
        Map<String, List<ParsedArm>> joined = new HashMap<>();
        all.forEach(match -> joined.putAll(match.sides()));
        return joined;
    }

    private Suite.Group group(String name, Map<String, List<ParsedArm>> found, boolean paired, Consumer<String> warn) {
        List<String> present = sides.stream().filter(found::containsKey).toList();
        List<ArmData> all = present.stream()
                .flatMap(side -> found.getOrDefault(side, List.of()).stream())
                .map(ParsedArm::data)
                .toList();
        String unit = commonUnit(name, all, warn);
        ArmDataMerger merger = new ArmDataMerger(unit, all.stream().anyMatch(ArmData::isCosts), paired);
        Map<String, ParsedArm> merged = new LinkedHashMap<>();
        for (String side : present) {
            List<ParsedArm> files = found.getOrDefault(side, List.of());
            merged.put(
                    side,
                    new ParsedArm(
                            side,
                            merger.merge(files.stream().map(ParsedArm::data).toList()),
                            files.stream().mapToLong(ParsedArm::failed).sum()));
        }
        return new Suite.Group(name, unit, merged);
    }

    private static String commonUnit(String name, List<ArmData> all, Consumer<String> warn) {
        List<String> units = all.stream()
                .map(ArmData::unit)
                .filter(unit -> !unit.isEmpty())
                .distinct()
                .toList();
        if (units.isEmpty()) {
            return "";
        }
        String first = units.get(0);
        if (!units.stream().allMatch(unit -> UnitConversion.isPossible(unit, first))) {
            throw new InputException(
                    FileMessages.quote(name) + " is measured in " + FileMessages.list(units)
                            + ", which cannot be converted. Measure each side in the same way, or pick what they share with setting `metric`.");
        }
        if (all.stream().anyMatch(data -> data.unit().isEmpty())) {
            warn.accept("Not every file gives its unit. Those that do not were taken to be in "
                    + FileMessages.quote(first) + " too.");
        }
        return first;
    }
}
