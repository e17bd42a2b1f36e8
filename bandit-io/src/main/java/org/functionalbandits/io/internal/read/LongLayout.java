package org.functionalbandits.io.internal.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.functionalbandits.api.Samples;
import org.functionalbandits.arm.ArmData;
import org.functionalbandits.io.internal.read.table.Column;
import org.functionalbandits.io.internal.read.table.DataTable;
import org.functionalbandits.io.internal.read.text.FileMessages;
import org.jspecify.annotations.Nullable;

/** Reads a table that has a row for each sample, with a column that names its arm and a column for each metric. */
final class LongLayout {
    private LongLayout() {}

    /**
     * @param arm null if all rows are of one arm
     * @param others the columns that have no part yet
     */
    static ParsedArms read(
            DataTable table, @Nullable Column arm, List<Column> values, List<Column> others, ReadContext context) {
        ReadSettings settings = context.settings();
        if (arm != null && values.contains(arm)) {
            throw context.messages()
                    .error(
                            "column " + arm.quoted()
                                    + " cannot hold both the arms and the values. Change setting `armColumn` or setting `valueColumn`.");
        }
        SampleExtractor extractor = new SampleExtractor(table, context);
        Column target = settings.target == null ? null : table.column(settings.target);
        List<SampleExtractor.Side> sides = extractor.sides(values, target);
        Map<String, Column> metrics = NamedColumns.metrics(table, settings);
        List<Column> measured =
                Stream.concat(values.stream(), metrics.values().stream()).toList();
        OtherColumnsCheck check = new OtherColumnsCheck(table, values.get(0), others, context.messages());
        Map<String, int[]> groups =
                check.withoutSummaries(groups(table, arm, values.get(0).name(), context));
        RowKeys keys = new RowKeys(table, List.copyOf(groups.values()), others, context);
        List<ParsedArm> arms = new ArrayList<>();
        groups.forEach((name, all) -> {
            int[] rows = extractor.inOrder(all);
            SampleExtractor.Drawn drawn = extractor.draw(sides, rows, metrics);
            boolean sorted = extractor.isSorted(rows, measured, target);
            UnaryOperator<ArmData> placed = data -> keys.attach(sorted ? data.unordered() : data, drawn.rows());
            ArmData data = placed.apply(ArmData.of(drawn.samples()));
            for (Map.Entry<String, Samples> metric : drawn.metrics().entrySet()) {
                SampleFacts facts = SampleFacts.of(List.of(Objects.requireNonNull(metrics.get(metric.getKey()))));
                data = data.withMetric(metric.getKey(), placed.apply(facts.describe(ArmData.of(metric.getValue()))));
            }
            arms.add(new ParsedArm(name, data, 0));
        });
        ValueWarnings.ofArmNames(arms, context);
        ValueWarnings.ofValues(arms, values, table, context);
        if (values.size() == 1) {
            check.warn();
        }
        long used = groups.values().stream().mapToLong(rows -> rows.length).sum();
        String layout = "long, " + FileMessages.list(Column.names(values)) + (arm == null ? "" : " by " + arm.quoted())
                + keys.description();
        return ParsedArms.of(layout, extractor.report(used), arms).measuring(extractor.facts(values));
    }

    /**
     * Returns the rows of each arm that the settings leave.
     *
     * @param sole the name of the one arm, if no column names arms
     */
    static Map<String, int[]> groups(DataTable table, @Nullable Column arm, String sole, ReadContext context) {
        if (arm == null) {
            return Map.of(sole, IntStream.range(0, table.rows()).toArray());
        }
        DataTable.Groups groups = table.groups(arm);
        if (groups.unnamed() > 0) {
            int row = IntStream.range(0, table.rows())
                    .filter(index -> arm.text(index).isEmpty())
                    .findFirst()
                    .orElse(-1);
            if (row >= 0 && 2L * groups.unnamed() >= table.rows()) {
                throw table.error(row, arm, "the cell is blank, like most in its column. Name the arm in every row.");
            }
            context.messages().leftOut(FileMessages.count(groups.unnamed(), "row") + " with no arm");
            if (row >= 0) {
                context.messages()
                        .warn("Rows that name no arm were left out, first "
                                + context.messages().place(table.line(row)) + ".");
            }
        }
        Map<String, int[]> rows = groups.rows();
        List<String> names = List.copyOf(rows.keySet());
        rows.keySet()
                .retainAll(context.armFilter().pick("arm", names).stream()
                        .map(names::get)
                        .collect(Collectors.toSet()));
        String group = context.settings().groupColumn;
        return group == null ? rows : GroupedName.divide(rows, table.column(group), table);
    }
}
