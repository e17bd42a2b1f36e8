package org.functionalbandits.io.internal.read;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.functionalbandits.io.internal.read.table.Column;
import org.functionalbandits.io.internal.read.table.DataTable;

/** An arm of a table whose rows are in groups. The layouts know it by one name, such as "sort › old". */
public record GroupedName(String group, String arm) {
    private static final String MARK = " \u203a ";

    /** Takes a name apart, if it has a group. */
    public static Optional<GroupedName> parse(String name) {
        int mark = name.lastIndexOf(MARK);
        return mark < 0
                ? Optional.empty()
                : Optional.of(new GroupedName(name.substring(0, mark), name.substring(mark + MARK.length())));
    }

    /** Divides each arm's rows by their group. */
    static Map<String, int[]> divide(Map<String, int[]> arms, Column groups, DataTable table) {
        Map<String, int[]> divided = new LinkedHashMap<>();
        arms.forEach((arm, rows) -> {
            Map<String, IntStream.Builder> byGroup = new LinkedHashMap<>();
            for (int row : rows) {
                if (groups.text(row).isEmpty()) {
                    throw table.error(
                            row,
                            groups,
                            "the cell is blank, so the row's group is unknown. Fill it in, or remove the row.");
                }
                byGroup.computeIfAbsent(groups.text(row), unused -> IntStream.builder())
                        .add(row);
            }
            // A mark within the arm's own name would be taken for the end of the group's.
            byGroup.forEach((group, some) -> divided.put(
                    group + MARK + arm.replace('\u203a', '>'), some.build().toArray()));
        });
        return divided;
    }
}
