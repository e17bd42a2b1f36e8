package org.functionalbandits.io.internal.read;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.functionalbandits.io.internal.read.table.NameIndex;
import org.functionalbandits.io.internal.read.text.FileMessages;

/** Applies {@code columns}, {@code exclude} and {@code reference}, whose names may be those of columns or of arms. */
final class ArmFilter {
    private final ReadSettings settings;
    private final FileMessages messages;
    private List<String> columns;
    private final List<String> exclude;
    private List<String> columnNames = List.of();

    ArmFilter(ReadSettings settings, FileMessages messages) {
        this.settings = settings;
        this.messages = messages;
        this.columns = settings.columns;
        this.exclude = settings.exclude;
    }

    /** Returns whether {@code columns} names any of these. */
    boolean picksAny(List<String> names) {
        return !picked(names).isEmpty();
    }

    /** Returns the positions of those that {@code columns} names. */
    Set<Integer> picked(List<String> names) {
        return matched(columns, new NameIndex(names));
    }

    /** Takes {@code columns} to name the columns of the samples, so that it picks no arms, and returns their positions. */
    Set<Integer> takeColumns(List<String> names) {
        require(columns, "column", new NameIndex(names));
        Set<Integer> positions = picked(names);
        columns = List.of();
        return positions;
    }

    /** Refuses a name that none of several files has. */
    static void requireKnown(ReadSettings settings, List<String> names) {
        require(settings.columns, "column or arm", new NameIndex(names));
        require(settings.exclude, "column or arm", new NameIndex(names));
    }

    private static void require(List<String> lists, String what, NameIndex names) {
        lists.stream()
                .flatMap(list -> names.split(list).stream())
                .filter(name -> !name.contains("*") || names.select(name).isEmpty())
                .forEach(name -> names.require(what, name));
    }

    /** Returns the positions of the columns that {@code exclude} names. Those names need not be arms too. */
    Set<Integer> excludedColumns(List<String> names) {
        columnNames = names;
        return matched(exclude, new NameIndex(names));
    }

    /** Returns the positions of the arms that the settings leave, with the reference among them. */
    List<Integer> pick(String what, List<String> arms) {
        if (columns.isEmpty() && exclude.isEmpty()) {
            return IntStream.range(0, arms.size()).boxed().toList();
        }
        NameIndex names = new NameIndex(arms);
        NameIndex all = new NameIndex(
                Stream.concat(arms.stream(), columnNames.stream()).distinct().toList());
        // The arms of a growing file may have no rows yet.
        if (settings.several != null) {
            settings.several.names.addAll(arms);
            settings.several.names.addAll(columnNames);
        } else if (!settings.measurements) {
            require(columns, what, names);
            require(exclude, what, all);
        }
        Set<Integer> chosen = matched(columns, names);
        Set<Integer> excluded = matched(exclude, names);
        List<Integer> reference = settings.reference().map(names::matches).orElse(List.of());
        List<Integer> kept = IntStream.range(0, arms.size())
                .filter(i ->
                        reference.contains(i) || ((columns.isEmpty() || chosen.contains(i)) && !excluded.contains(i)))
                .boxed()
                .toList();
        if (kept.size() < arms.size()) {
            messages.leftOut(FileMessages.count(arms.size() - kept.size(), what)
                    + (columns.isEmpty() ? " by setting `exclude`" : " by setting `columns`"));
        }
        return kept;
    }

    /** Returns the arms that the settings leave. */
    List<ParsedArm> pick(List<ParsedArm> arms) {
        return pick("arm", arms.stream().map(ParsedArm::name).toList()).stream()
                .map(arms::get)
                .toList();
    }

    private static Set<Integer> matched(List<String> lists, NameIndex names) {
        return lists.stream()
                .flatMap(list -> names.split(list).stream())
                .flatMap(name -> names.select(name).stream())
                .collect(Collectors.toSet());
    }
}
