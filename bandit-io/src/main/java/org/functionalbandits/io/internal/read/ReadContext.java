package org.functionalbandits.io.internal.read;

import java.util.List;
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
}
