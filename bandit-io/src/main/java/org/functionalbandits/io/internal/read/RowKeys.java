package org.functionalbandits.io.internal.read;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.functionalbandits.arm.ArmData;
import org.functionalbandits.io.internal.CommandText;
import org.functionalbandits.io.internal.read.cells.Words;
import org.functionalbandits.io.internal.read.table.Column;
import org.functionalbandits.io.internal.read.table.DataTable;
import org.jspecify.annotations.Nullable;

/** The cluster and the instance of each row: those that the settings name, or an instance that the table shows. */
final class RowKeys {
    /** A column that looks like a cluster gets a warning once its rows outnumber its values by so much within the arms. */
    private static final double ROWS_PER_CLUSTER = 1.2;

    private final DataTable table;
    private final ReadContext context;
    private final @Nullable Column cluster;
    private final @Nullable Column instance;
    private final int[] clusters;
    private final int[] instances;
    private final List<String> instanceNames;

    /**
     * @param arms the rows of each arm
     * @param others the columns that have no part yet
     */
    RowKeys(DataTable table, List<int[]> arms, List<Column> others, ReadContext context) {
        this.table = table;
        this.context = context;
        ReadSettings settings = context.settings();
        cluster = named(settings.clusterColumn, "cluster", others);
        Column given = named(settings.instanceColumn, "instance", others);
        // A growing file would gain and lose its pairs from one reading to the next.
        instance = given != null || settings.measurements
                ? given
                : others.stream()
                        .sorted(Comparator.comparing(column -> !ColumnNames.isInstance(column.name())))
                        .filter(column -> !ColumnNames.isFrequency(column.name()) && pairs(column, arms))
                        .findFirst()
                        .orElse(null);
        clusters = cluster == null ? new int[0] : table.codes(cluster, table.rows());
        instances = instance == null ? new int[0] : table.codes(instance, table.rows());
        instanceNames =
                instance != null && (settings.measurements || settings.several != null) ? names(instance) : List.of();
        if (cluster == null && given == null && !settings.independent) {
            for (Column column : others) {
                boolean suspect =
                        instance == null ? ColumnNames.isTrial(column.name()) : ColumnNames.isCluster(column.name());
                if (suspect && !column.isFreeText() && warnOfUnnamed(column, arms)) {
                    break;
                }
            }
        }
    }

    private @Nullable Column named(@Nullable String setting, String header, List<Column> others) {
        return setting != null
                ? table.column(setting)
                : others.stream()
                        .filter(column -> context.settings().measurements
                                && Words.folded(column.name()).equals(header))
                        .findFirst()
                        .orElse(null);
    }

    /** Returns whether a column gives every arm each of its values once. */
    private boolean pairs(Column column, List<int[]> arms) {
        if (arms.size() < 2 || table.rowsKept(column) < table.rows() || column.isFreeText()) {
            return false;
        }
        int size = arms.get(0).length;
        long key = column.key(arms.get(1)[0]);
        if (size < 2
                || arms.stream().anyMatch(rows -> rows.length != size)
                || Arrays.stream(arms.get(0))
                                .filter(row -> column.key(row) == key)
                                .count()
                        != 1) {
            return false;
        }
        int[] codes = table.codes(column, table.rows());
        BitSet first = codesOf(codes, arms.get(0));
        return first.cardinality() == size
                && arms.stream().allMatch(rows -> codesOf(codes, rows).equals(first));
    }

    private static BitSet codesOf(int[] codes, int[] rows) {
        BitSet met = new BitSet();
        Arrays.stream(rows).filter(row -> row < codes.length && codes[row] >= 0).forEach(row -> met.set(codes[row]));
        return met;
    }

    private List<String> names(Column column) {
        String[] names = new String[Arrays.stream(instances).max().orElse(-1) + 1];
        for (int row = 0; row < instances.length; row++) {
            if (instances[row] >= 0 && names[instances[row]] == null) {
                names[instances[row]] = column.text(row);
            }
        }
        return List.of(names);
    }

    /** Warns of a column whose values recur within the arms, or that the arms have partly in common. */
    private boolean warnOfUnnamed(Column column, List<int[]> arms) {
        int[] codes = table.codes(column, Math.min(table.rows(), Column.FIRST_ROWS));
        long rows = arms.stream()
                .flatMapToInt(Arrays::stream)
                .filter(row -> row < codes.length && codes[row] >= 0)
                .count();
        long values = arms.stream()
                .mapToLong(each -> codesOf(codes, each).cardinality())
                .sum();
        int distinct = Arrays.stream(codes).max().orElse(-1) + 1;
        boolean shared = ColumnNames.isInstance(column.name()) && distinct > 1 && values >= ROWS_PER_CLUSTER * distinct;
        boolean recurs = distinct > 1
                && rows >= ROWS_PER_CLUSTER * values
                && (ColumnNames.isCluster(column.name())
                        || ColumnNames.isId(column.name())
                        || ColumnNames.isInstance(column.name()));
        String name = CommandText.quote(column.name());
        if (shared) {
            context.messages()
                    .warn("The arms have values of " + column.quoted() + " in common, but were not compared on them."
                            + " If each is the same problem for all arms, add setting `instanceColumn` " + name + ".");
        } else if (recurs) {
            context.messages()
                    .warn("Several rows of an arm share a value of " + column.quoted()
                            + ", yet each counted as independent,"
                            + " which may overstate the certainty. If they belong together, add setting `clusterColumn` "
                            + name + ".");
        }
        return shared || recurs;
    }

    boolean hasInstances() {
        return instance != null;
    }

    boolean isEmpty() {
        return cluster == null && instance == null;
    }

    /** Returns what the summary says of the keys. */
    String description() {
        return (cluster == null ? "" : ", in clusters by " + cluster.quoted())
                + (instance == null ? "" : ", paired by " + instance.quoted());
    }

    /** Returns an arm's data with the keys of the rows that its samples came from. */
    ArmData attach(ArmData data, int[] rows) {
        ArmData keyed = data;
        if (cluster != null) {
            String word = ColumnNames.isCluster(cluster.name()) ? ColumnNames.subject(cluster.name()) : "cluster";
            keyed = keyed.withClusters(of(cluster, clusters, rows), word);
        }
        if (instance == null) {
            return keyed;
        }
        int[] met = of(instance, instances, rows);
        SeveralFiles several = context.settings().several;
        if (several == null) {
            return keyed.withInstances(met, instanceNames);
        }
        return keyed.withInstances(Arrays.stream(met)
                .map(code -> several.instances.code(instanceNames.get(code)))
                .toArray());
    }

    private int[] of(Column column, int[] codes, int[] rows) {
        int[] keys = new int[rows.length];
        for (int at = 0; at < rows.length; at++) {
            keys[at] = codes[rows[at]];
            if (keys[at] < 0) {
                throw table.error(
                        rows[at],
                        column,
                        "the cell is blank, so the row's " + (column.equals(cluster) ? "cluster" : "instance")
                                + " is unknown. Fill it in, or remove the row.");
            }
        }
        return keys;
    }
}
