package org.functionalbandits.io.internal.read;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.functionalbandits.api.SampleType;
import org.functionalbandits.api.Samples;
import org.functionalbandits.io.internal.read.cells.Labels;
import org.functionalbandits.io.internal.read.table.Column;
import org.functionalbandits.io.internal.read.table.DataTable;
import org.functionalbandits.io.internal.read.text.FileMessages;

/** Warns of ids, groups and totals that the layout's rules took for arms or samples. */
final class LayoutWarnings {
    /** So many rows are evidence enough, however long the file. */
    private static final int ROWS_TRIED = 100;

    /** With fewer rows, ids or values in a block than these limits, small measurements show the same patterns by chance. */
    private static final int FEWEST_ROWS = 4;

    private static final int FEWEST_UNNAMED_IDS = 10;
    private static final int MOST_BLOCKS = 20;
    private static final int SHORTEST_BLOCK = 3;
    /** "N", "SD" and "Max" also name people and places. */
    private static final int LONGEST_AMBIGUOUS = 3;

    private LayoutWarnings() {}

    /** Looks among the columns of a wide table. */
    static void ofColumns(List<DataArm> arms, FileMessages messages) {
        if (arms.size() < 2 || arms.stream().anyMatch(arm -> arm.samples().type() != SampleType.NUMBER)) {
            return;
        }
        List<DataArm> counters =
                arms.stream().filter(arm -> counts(arm.samples())).toList();
        if (!counters.isEmpty()) {
            warn(counters.get(0), "only counts the rows", messages);
        } else if (startsWithIds(arms)) {
            warn(arms.get(0), "looks like ids", messages);
        }
        for (int at = 0; arms.size() == 2 && at < 2; at++) {
            if (groups(arms.get(at).samples(), arms.get(1 - at).samples())) {
                String name = FileMessages.quote(arms.get(at).name());
                messages.warn("Column " + name + " has a few values in blocks, but was read as an arm."
                        + " If it names the arms, give setting `armColumn` " + name + ".");
            }
        }
        List<DataArm> summaries = arms.stream()
                .filter(arm -> arm.name().length() > 2
                        && Labels.isSummary(arm.name())
                        && !arm.name().endsWith("%"))
                .toList();
        DataArm last = arms.get(arms.size() - 1);
        if (arms.size() - summaries.size() > 1 && (summaries.contains(last) || endsInSums(arms))) {
            (summaries.contains(last) ? summaries : List.of(last))
                    .forEach(arm -> warn(arm, "looks like a summary of the others", messages));
        }
    }

    private static void warn(DataArm arm, String finding, FileMessages messages) {
        messages.warn("Column " + FileMessages.quote(arm.name()) + " " + finding
                + ". If it is no arm, leave it out with setting `exclude` " + FileMessages.quote(arm.name()) + ".");
    }

    private static IntStream tried(Samples samples) {
        return IntStream.range(0, Math.min(samples.size(), ROWS_TRIED));
    }

    private static boolean counts(Samples samples) {
        return samples.size() >= FEWEST_ROWS
                && (samples.number(0) == 0 || samples.number(0) == 1)
                && IntStream.range(1, samples.size()).allMatch(i -> samples.number(i) == samples.number(0) + i);
    }

    private static boolean isWhole(Samples samples) {
        return tried(samples).allMatch(i -> samples.number(i) % 1 == 0);
    }

    /** Ids are whole numbers under a telling name, or ones that never repeat beside columns of fractions. */
    private static boolean startsWithIds(List<DataArm> arms) {
        Samples first = arms.get(0).samples();
        return isWhole(first)
                && (Labels.isIdentifier(arms.get(0).name())
                        ? !Labels.isIdentifier(arms.get(1).name())
                        : first.size() >= FEWEST_UNNAMED_IDS
                                && tried(first)
                                                .mapToDouble(first::number)
                                                .distinct()
                                                .count()
                                        == tried(first).count()
                                && arms.stream().skip(1).noneMatch(arm -> isWhole(arm.samples())));
    }

    /** Returns whether each value fills one block of rows, within which the other column varies. */
    private static boolean groups(Samples levels, Samples other) {
        Set<Double> seen = new HashSet<>();
        int start = 0;
        for (int end = 1; end <= levels.size(); end++) {
            if (end == levels.size() || levels.number(end) != levels.number(start)) {
                if (end - start < SHORTEST_BLOCK || !seen.add(levels.number(start)) || seen.size() > MOST_BLOCKS) {
                    return false;
                }
                start = end;
            }
        }
        // Two fractions are as likely to be rounded measurements as names of groups.
        return seen.size() > (isWhole(levels) ? 1 : 2)
                && tried(other)
                                .skip(1)
                                .filter(i -> other.number(i) != other.number(i - 1))
                                .count()
                        > seen.size();
    }

    private static boolean endsInSums(List<DataArm> arms) {
        Samples last = arms.get(arms.size() - 1).samples();
        List<DataArm> parts = arms.subList(0, arms.size() - 1);
        return last.size() >= FEWEST_ROWS
                && parts.stream().allMatch(arm -> arm.samples().size() == last.size())
                && tried(last)
                        .allMatch(i -> Math.abs(last.number(i)
                                        - parts.stream()
                                                .mapToDouble(
                                                        arm -> arm.samples().number(i))
                                                .sum())
                                < 1e-6 * Math.abs(last.number(i)));
    }

    /** Looks, among the labels of a wide table's last rows, for summaries that were kept since other rows follow. */
    static void ofRows(DataTable table, Column labels, FileMessages messages) {
        int last = table.rows() - 1;
        for (int row = Math.max(0, table.rows() - ROWS_TRIED); row <= last; row++) {
            String label = labels.text(row);
            if (Double.isNaN(labels.number(row))
                    && (label.length() > LONGEST_AMBIGUOUS || (row == last && label.length() > 1))
                    && Labels.isSummary(label)) {
                messages.warn(FileMessages.quote(label) + " on " + messages.place(table.line(row))
                        + " was read as a row of samples. If it is a summary, remove it and any like it.");
                return;
            }
        }
    }

    /** Looks among the arms of a long table. */
    static void ofArms(List<DataArm> arms, FileMessages messages) {
        boolean repeats = arms.stream().anyMatch(arm -> arm.samples().size() > 1);
        List<String> names = arms.stream()
                .filter(arm -> Labels.isTotal(arm.name())
                        || (repeats
                                && arm.samples().size() == 1
                                && !arm.name().endsWith("%")
                                && Labels.isSummary(arm.name())))
                .map(DataArm::name)
                .toList();
        if (!names.isEmpty() && names.size() < arms.size()) {
            messages.warn("Rows that look like totals or summaries were read as arms: " + FileMessages.list(names)
                    + ". If they are no arms, leave them out with setting `exclude`.");
        }
    }
}
