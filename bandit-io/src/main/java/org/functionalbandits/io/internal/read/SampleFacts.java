package org.functionalbandits.io.internal.read;

import java.util.List;
import java.util.Map;
import org.functionalbandits.api.Direction;
import org.functionalbandits.arm.ArmData;
import org.functionalbandits.internal.settings.TimeUnits;
import org.functionalbandits.io.internal.read.table.Column;
import org.functionalbandits.io.internal.read.text.FileMessages;

/**
 * What a file tells of its samples, besides their values.
 *
 * @param costs whether low samples are good
 * @param unit such as "ms" or "ops/s"; empty if unknown
 * @param directions which end won, by functional, where a journal's run turned it round
 * @param setup the machine and the versions that made them, where a tool records those
 */
public record SampleFacts(boolean costs, String unit, Map<String, Direction> directions, Map<String, String> setup) {

    SampleFacts(boolean costs, String unit, Map<String, Direction> directions) {
        this(costs, unit, directions, Map.of());
    }

    static final SampleFacts NONE = new SampleFacts(false, "");

    SampleFacts(boolean costs, String unit) {
        this(costs, unit, Map.of());
    }

    /** Durations are costs, in seconds. Other numbers have the unit of time that all of their headers end in. */
    static SampleFacts of(List<Column> columns) {
        List<Column> filled = columns.stream()
                .filter(column -> column.kind() != Column.Kind.EMPTY)
                .toList();
        if (!filled.isEmpty() && filled.stream().allMatch(Column::holdsDurations)) {
            return new SampleFacts(true, "s");
        }
        List<String> units = filled.stream()
                .map(column -> column.unit().isEmpty()
                        ? TimeUnits.inName(column.name()).map(TimeUnits::symbol).orElse("")
                        : "")
                .distinct()
                .toList();
        return units.size() == 1 ? new SampleFacts(false, units.get(0)) : NONE;
    }

    /** Returns a metric's data with these facts. */
    public ArmData describe(ArmData data) {
        return (costs ? data.asCosts() : data).withUnit(unit);
    }

    String description() {
        return (costs ? "costs" : "values") + (unit.isEmpty() ? " with no unit" : " in " + FileMessages.quote(unit));
    }
}
