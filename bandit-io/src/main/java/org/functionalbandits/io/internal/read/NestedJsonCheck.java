package org.functionalbandits.io.internal.read;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.functionalbandits.io.internal.read.table.Column;
import org.functionalbandits.io.internal.read.table.DataTable;
import org.functionalbandits.io.internal.read.table.RecordFlattener;
import org.functionalbandits.io.internal.read.text.FileMessages;

/**
 * Refuses nested JSON that has no single field of samples. An unknown tool's report holds its settings and its totals
 * beside each other, and flattening it would rank "config.threads" against "stats.mean".
 */
final class NestedJsonCheck {
    private NestedJsonCheck() {}

    /**
     * Checks the arms that were found in flattened records, unless the user has said what to read.
     *
     * @param nesting what flattening the records met
     */
    static void check(RecordFlattener.Nesting nesting, DataTable table, ParsedArms parsed, ReadContext context) {
        if (context.settings().namesColumns() || context.settings().measurements) {
            return;
        }
        Set<String> columns = table.columns().stream().map(Column::name).collect(Collectors.toSet());
        List<String> arms = parsed.arms().stream().map(ParsedArm::name).toList();
        boolean single = parsed.arms().stream().allMatch(arm -> arm.samples().size() <= 1);
        boolean wide = columns.containsAll(arms);
        boolean mixesFields = wide
                && (arms.stream().map(NestedJsonCheck::parent).distinct().count() > 1
                        || table.columns().stream()
                                .anyMatch(column -> column.kind() == Column.Kind.TEXT && !column.isConstant()));
        // Where the arms are lists of numbers, nested fields can only be describing them.
        boolean listsAreArms = wide && nesting.sampleLists().containsAll(arms);
        boolean doubtful = (nesting.hasObjects() && (single || (mixesFields && !listsAreArms)))
                || (nesting.hasDroppedNumbers() && nesting.sampleLists().isEmpty() && (single || wide));
        if (doubtful && table.rows() > 0) {
            List<String> numbers = table.columns().stream()
                    .filter(Column::isNumeric)
                    .map(Column::name)
                    .toList();
            throw context.messages()
                    .error("it is nested JSON of no known tool, and no single field holds samples"
                            + (numbers.isEmpty() ? "" : "; its numbers are " + FileMessages.list(numbers))
                            + ". Say what to read with setting `armColumn` and setting `valueColumn`, or with setting"
                            + " `columns`; or save a record for each sample, as in {\"arm\": \"a\", \"value\": 1.5}.");
        }
    }

    private static String parent(String column) {
        return column.substring(0, Math.max(0, column.lastIndexOf('.')));
    }
}
