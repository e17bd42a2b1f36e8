package org.functionalbandits.io.internal.read;

import java.util.Arrays;
import org.functionalbandits.api.SampleType;
import org.functionalbandits.io.internal.read.table.Column;
import org.functionalbandits.io.internal.read.table.DataTable;

/** What a column is for. It takes both its name and its values to make a column anything but labels or measurements. */
enum ColumnRole {
    MEASUREMENTS(""),
    LABELS("text"),
    DATES("dates"),
    IDS("an index or ids"),
    NOTES("notes"),
    UNNAMED("no name");

    /** In fewer rows, measurements rise throughout, or words all differ, by chance. */
    private static final int FEWEST_RISING = 5;

    private static final int FEWEST_UNNAMED_IDS = 20;

    private final String description;

    ColumnRole(String description) {
        this.description = description;
    }

    /** Returns why a column of this role is left out. */
    String description() {
        return description;
    }

    static ColumnRole of(DataTable table, Column column, ReadSettings settings) {
        String name = column.name();
        if (DateColumns.holdsDates(table, column)) {
            return DATES;
        }
        if (column.kind() == Column.Kind.TEXT && !column.isClock()) {
            return ofWords(table, column, settings);
        }
        if (name.isEmpty()) {
            return column.position() == 0 || ColumnValues.isCounter(table, column) ? IDS : UNNAMED;
        }
        if (namesSettings(table, column)) {
            return LABELS;
        }
        return column.kind() == Column.Kind.NUMBERS && numbersTrials(table, column, settings) ? IDS : MEASUREMENTS;
    }

    private static ColumnRole ofWords(DataTable table, Column column, ReadSettings settings) {
        String name = column.name();
        if (ColumnNames.isNote(name)
                && !settings.takes(SampleType.SYMBOL)
                && table.columns().size() > 2) {
            return NOTES;
        }
        // A feature that differs in every row tells all about any target, and predicts nothing.
        boolean named =
                ColumnNames.isId(name) || ColumnNames.isRepeat(name) || (name.isEmpty() && settings.takesSymbols());
        boolean ids = settings.target == null
                ? named && column.allDiffer()
                : (named && column.allDiffer()) || (table.rows() >= FEWEST_UNNAMED_IDS && column.nearlyAllDiffer());
        return ids ? IDS : LABELS;
    }

    /** "10ms" and "20ms", each several times beside plain numbers, are what was set and not what was measured. */
    private static boolean namesSettings(DataTable table, Column column) {
        return column.holdsDurations()
                && !ColumnNames.isTime(column.name())
                && ColumnValues.hasFewValues(table, column)
                && table.columns().stream()
                        .anyMatch(other ->
                                other.isNumeric() && !other.holdsDurations() && !ColumnNames.isTrial(other.name()));
    }

    private static boolean numbersTrials(DataTable table, Column column, ReadSettings settings) {
        String name = column.name();
        if (settings.target != null
                && name.length() > 1
                && table.rows() >= FEWEST_UNNAMED_IDS
                && ColumnValues.isCounter(table, column)) {
            return true;
        }
        if (!ColumnNames.isTrial(name)
                || !ColumnValues.areWhole(table, column)
                || table.columns().size() == 1
                || !ColumnNames.standsApart(name, Column.names(table.columns()))
                || ColumnNames.areOptions(
                        table.columns().stream().map(Column::name).toList())) {
            return false;
        }
        if (settings.takesSymbols()) {
            // A site or a batch that recurs is a feature like any other.
            return ColumnValues.isCounter(table, column)
                    || (ColumnNames.isId(name) && !ColumnValues.hasFewValues(table, column))
                    || (table.rows() >= FEWEST_UNNAMED_IDS
                            && Arrays.stream(table.codes(column, table.rows()))
                                            .max()
                                            .orElse(0)
                                    == table.rows() - 1);
        }
        return ColumnNames.isId(name)
                || ColumnValues.coversRange(table, column)
                || (table.rows() >= FEWEST_RISING
                        && ColumnValues.isSorted(table.rows(), column::number)
                        && !name.equals("Index"))
                || (ColumnNames.isPerson(name) && column.position() == 0);
    }
}
