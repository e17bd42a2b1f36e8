package org.functionalbandits.io.internal.read;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.functionalbandits.io.internal.CommandText;
import org.functionalbandits.io.internal.read.cells.Labels;
import org.functionalbandits.io.internal.read.table.Column;
import org.functionalbandits.io.internal.read.table.DataTable;
import org.functionalbandits.io.internal.read.table.SummaryRows;
import org.functionalbandits.io.internal.read.text.FileMessages;

/** Looks in a long table's unused columns for signs that its rows are not simply one sample each. */
final class OtherColumnsCheck {
    private final DataTable table;
    private final Column values;
    private final List<Column> others;
    private final FileMessages messages;

    OtherColumnsCheck(DataTable table, Column values, List<Column> others, FileMessages messages) {
        this.table = table;
        this.values = values;
        this.others = others;
        this.messages = messages;
    }

    /** Returns each arm's rows without those that are labelled as its total or its mean, if their values bear that out. */
    Map<String, int[]> withoutSummaries(Map<String, int[]> arms) {
        for (Column labels : others) {
            // Among names, "sum" or "max" may well be a task. Among the numbers of folds it is not.
            boolean numbered = labels.isNumeric() || ColumnNames.isRepeat(labels.name());
            Predicate<String> namesSummary = numbered ? Labels::isSummary : Labels::isTotal;
            if (!values.isNumeric() || table.rowsKept(labels) < table.rows() || !labels.hasWord(namesSummary)) {
                continue;
            }
            IntPredicate isSummary = row -> Double.isNaN(labels.number(row)) && namesSummary.test(labels.text(row));
            int[] found = arms.values().stream()
                    .flatMapToInt(Arrays::stream)
                    .filter(isSummary)
                    .toArray();
            if (found.length == 0) {
                continue;
            }
            String example = FileMessages.quote(labels.text(found[0]));
            if (arms.values().stream().allMatch(rows -> summariesAgree(rows, labels, isSummary))) {
                messages.leftOut(FileMessages.count(found.length, "row") + " of summaries, such as " + example);
                Map<String, int[]> kept = new LinkedHashMap<>();
                arms.forEach((name, rows) -> kept.put(
                        name, IntStream.of(rows).filter(isSummary.negate()).toArray()));
                return kept;
            }
            if (numbered) {
                messages.warn(
                        "Column " + labels.quoted() + " has " + example + " on " + messages.place(table.line(found[0]))
                                + ", but that row was read as a sample. If such rows sum up others, remove them.");
            }
        }
        return arms;
    }

    /** Returns whether an arm has no summary, or one that is what its label says of the other rows. */
    private boolean summariesAgree(int[] rows, Column labels, IntPredicate isSummary) {
        double[] samples = IntStream.of(rows)
                .filter(isSummary.negate())
                .mapToDouble(values::number)
                .filter(Double::isFinite)
                .toArray();
        return IntStream.of(rows).noneMatch(isSummary)
                || (samples.length > 1
                        && IntStream.of(rows)
                                .filter(isSummary)
                                .anyMatch(row -> SummaryRows.holds(labels.text(row), values.number(row), samples)));
    }

    /** Warns of a column that holds each row's number of trials, how often its value occurred, or whether it failed. */
    void warn() {
        for (Column other : others) {
            if (ColumnValues.isOutOf(table, values, other)) {
                messages.warn(values.quoted() + " was ranked as it stands, but " + other.quoted()
                        + " looks like its number of trials. To rank the rate, add setting `outOf` "
                        + CommandText.quote(other.name()) + ".");
                return;
            }
        }
        for (Column other : others) {
            if (ColumnNames.isFrequency(other.name()) && ColumnValues.areCounts(table, other) && varies(other)) {
                messages.warn("Each row counted as one sample, whatever its " + other.quoted()
                        + ". If that is how often its value occurred, write a row for each time.");
            } else if (ColumnNames.isStatus(other.name()) && ColumnNames.isTime(values.name()) && varies(other)) {
                messages.warn("Rows of every " + other.quoted() + " were ranked together, and failures are often quick."
                        + " To keep only some, add setting `where` "
                        + CommandText.quote(other.name() + "=" + other.text(0)) + ".");
            }
        }
    }

    private boolean varies(Column column) {
        return IntStream.range(1, table.rowsKept(column)).anyMatch(row -> column.key(row) != column.key(0));
    }
}
