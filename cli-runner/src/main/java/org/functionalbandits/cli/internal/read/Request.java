package org.functionalbandits.cli.internal.read;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.functionalbandits.cli.internal.read.cells.Dates;
import org.functionalbandits.cli.internal.read.table.Condition;
import org.functionalbandits.cli.internal.read.text.Notes;
import org.jspecify.annotations.Nullable;

/** One reading of one file: what was asked for, and the state that all of its arms share. */
record Request(
        ReadOptions options,
        Wanted wanted,
        Notes notes,
        List<Condition> conditions,
        Selection selection,
        Symbols symbols,
        Dates.@Nullable Order dateOrder) {
    Request(ReadOptions options, Wanted wanted, Notes notes) {
        this(
                options,
                wanted,
                notes,
                Condition.parse(options.where),
                new Selection(options, wanted, notes),
                new Symbols(),
                options.dateOrder());
    }

    /** Refuses the flags that only a table can obey. */
    void refuseTableFlags(String format) {
        if (options.prices
                || Stream.of(options.target, options.armColumn, options.valueColumn, options.counts)
                        .anyMatch(Objects::nonNull)) {
            throw notes.error("it is " + format + ", whose arms and values are fixed. Remove --arm-column,"
                    + " --value-column, --counts, --target and --prices; --columns and --exclude pick arms.");
        }
    }
}
