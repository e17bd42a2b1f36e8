package org.functionalbandits.io.internal.read;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.functionalbandits.io.internal.read.cells.DateParser;
import org.functionalbandits.io.internal.read.table.RowFilter;
import org.functionalbandits.io.internal.read.text.FileMessages;
import org.jspecify.annotations.Nullable;

/** One reading of one file: what was asked for, and the state that all of its arms share. */
record ReadContext(
        ReadSettings settings,
        FileMessages messages,
        List<RowFilter> conditions,
        ArmFilter armFilter,
        SymbolCodes symbols,
        DateParser.@Nullable Order dateOrder) {
    ReadContext(ReadSettings settings, FileMessages messages) {
        this(
                settings,
                messages,
                RowFilter.parse(settings.where),
                new ArmFilter(settings, messages),
                settings.several == null ? new SymbolCodes() : settings.several.symbols,
                settings.dateOrder());
    }

    /** Refuses the settings that only a table can obey. */
    void refuseTableFlags(String format) {
        if (settings.prices
                || Stream.of(settings.target, settings.armColumn, settings.valueColumn, settings.counts)
                        .anyMatch(Objects::nonNull)) {
            throw messages.error(
                    "it is " + format + ", whose arms and values are fixed. Remove setting `armColumn`,"
                            + " setting `valueColumn`, setting `counts`, setting `target` and setting `prices`; setting `columns` and setting `exclude` pick arms.");
        }
    }
}
