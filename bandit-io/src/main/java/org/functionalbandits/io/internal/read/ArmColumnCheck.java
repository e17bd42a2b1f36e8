package org.functionalbandits.io.internal.read;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.functionalbandits.io.internal.read.cells.Words;
import org.functionalbandits.io.internal.read.table.Column;
import org.functionalbandits.io.internal.read.table.DataTable;
import org.functionalbandits.io.internal.read.table.NameIndex;
import org.functionalbandits.io.internal.read.text.FileMessages;

/** Asks before columns of numbers become arms, unless they plausibly measure one thing. */
final class ArmColumnCheck {
    /** With fewer rows, or fewer in each block, measurements count upwards or stand in blocks by chance. */
    private static final int FEWEST_COUNTED = 5;

    private static final int SHORTEST_BLOCK = 3;

    /** Whole numbers so many times all the fractions beside them count something else. Beside whole numbers it takes the square. */
    private static final double OTHER_SCALE = 10;

    /** A longer list of columns is given as a pattern. */
    private static final int MOST_LISTED = 4;

    private final DataTable table;
    private final List<Column> columns;
    private final List<String> names;
    private final ReadContext context;

    ArmColumnCheck(DataTable table, List<Column> columns, ReadContext context) {
        this.table = table;
        this.columns = columns;
        this.names = Column.names(columns);
        this.context = context;
    }

    /** Returns the columns by what their names say that they measure, or nothing if that may be one thing. */
    Map<Set<String>, List<Column>> byQuantity() {
        boolean prices = names.stream().anyMatch(name -> ColumnNames.words(name).contains("close"))
                || names.stream().map(Words::folded).toList().containsAll(List.of("open", "high"));
        Map<Set<String>, List<Column>> groups = new LinkedHashMap<>();
        for (Column column : columns) {
            groups.computeIfAbsent(ColumnNames.quantities(column.name(), prices), key -> new ArrayList<>())
                    .add(column);
        }
        boolean shared = groups.keySet().iterator().next().stream()
                .anyMatch(word -> groups.keySet().stream().allMatch(words -> words.contains(word)));
        List<Column> named = new ArrayList<>(columns);
        named.removeAll(Set.copyOf(groups.getOrDefault(Set.of(), List.of())));
        boolean several = groups.size() > (groups.containsKey(Set.of()) ? 2 : 1);
        boolean mixed = named.stream().anyMatch(this::isTimeOrAmount)
                || (2 * named.size() >= columns.size()
                        && (several
                                || named.size() > 1
                                || named.stream()
                                        .allMatch(column ->
                                                ColumnNames.words(column.name()).size() == 1)));
        return groups.size() > 1 && !shared && mixed && (several || !ColumnNames.areOptions(names)) ? groups : Map.of();
    }

    /** InceptionTime is a classifier: a name such as that, or any long one among many, must come with values that are unlike the rest. */
    private boolean isTimeOrAmount(Column column) {
        boolean proper = ColumnNames.words(column.name()).size() > 1
                && (columns.size() > ColumnNames.MANY_COLUMNS
                        || column.name().matches("(?s).*\\p{Lu}\\p{L}*\\p{Lu}\\p{Ll}.*"));
        return namesTimeOrAmount(column) && !(proper && isOnScale(column));
    }

    private boolean isOnScale(Column column) {
        double mean = ColumnValues.statistics(table, column).getAverage();
        return columns.stream()
                .filter(other -> !namesTimeOrAmount(other))
                .map(other -> ColumnValues.statistics(table, other))
                .anyMatch(range -> range.getMin() / 2 <= mean && mean <= 2 * range.getMax());
    }

    private boolean namesTimeOrAmount(Column column) {
        return ColumnNames.isTime(column.name())
                || (ColumnNames.isAmount(column.name()) && ColumnValues.areCounts(table, column));
    }

    /** Returns, or throws the question. */
    void check() {
        LayoutQuestion question = new LayoutQuestion(context);
        Map<Set<String>, List<Column>> groups = byQuantity();
        boolean alike = ColumnNames.areOptions(names) || ColumnNames.shareStem(names);
        List<Column> codes =
                columns.stream().filter(column -> !alike && mayNameArms(column)).toList();
        List<Column> odd = alike || !groups.isEmpty() ? List.of() : odd();
        if (groups.isEmpty() && codes.isEmpty() && odd.isEmpty()) {
            return;
        }
        for (Column code : codes) {
            question.add(code.quoted() + " names the arms", "armColumn", code.name());
        }
        if (!odd.isEmpty()) {
            question.add("The other columns are the arms", "exclude", String.join(",", Column.names(odd)));
        }
        groups.entrySet().stream()
                .sorted(Comparator.comparing(group ->
                        !ColumnNames.isClosingPrice(group.getValue().get(0).name())
                                && !group.getKey().isEmpty()))
                .forEach(group -> offer(question, group.getValue()));
        throw question.add("Every column of numbers is an arm", "layout", "wide")
                .ask(
                        !codes.isEmpty()
                                ? "column " + codes.get(0).quoted()
                                        + " has a few values that recur, so it may name the arms and not be one."
                                : !odd.isEmpty()
                                        ? "column " + odd.get(0).quoted()
                                                + " looks like a counter, an id or an amount, and not like the others."
                                        : "its columns seem to measure different things, such as " + examples(groups)
                                                + ".");
    }

    static String examples(Map<Set<String>, List<Column>> groups) {
        return FileMessages.list(
                groups.values().stream().map(group -> group.get(0).name()).toList());
    }

    private void offer(LayoutQuestion question, List<Column> group) {
        List<String> picked = Column.names(group);
        String first = picked.get(0);
        String pattern = Stream.of(first.replaceFirst("(?s)[ _.].*", "*"), first.replaceFirst("(?s).*[ _.]", "*"))
                .filter(each -> picked.size() > MOST_LISTED
                        && new NameIndex(names)
                                .select(each).stream().map(names::get).toList().equals(picked))
                .findFirst()
                .orElse(String.join(",", picked));
        String meaning = FileMessages.list(picked) + (picked.size() == 1 ? " is the only arm" : " are the arms");
        if (ColumnNames.isClosingPrice(first)
                && !context.settings().prices
                && table.columns().stream().anyMatch(column -> DateColumns.holdsDates(table, column))) {
            question.add(meaning + ", as returns", "columns", pattern, "prices", null);
        } else {
            question.add(meaning, "columns", pattern);
        }
    }

    /** Its name says so; or it stands beside one other column, and is in blocks or that one is named as an outcome. */
    private boolean mayNameArms(Column column) {
        if (ColumnNames.isArm(column.name()) && ColumnNames.standsApart(column.name(), names)) {
            // Fractions under "fund" or "model" are its results; under "version" or "dose" they are names.
            boolean codes = ColumnValues.areWhole(table, column)
                    || Set.of("version", "dose", "level").contains(ColumnNames.subject(column.name()));
            return codes && (columns.size() == 2 || ColumnValues.hasFewValues(table, column));
        }
        if (columns.size() != 2
                || !ColumnValues.hasFewValues(table, column)
                || !ColumnNames.quantities(column.name(), false).isEmpty()) {
            return false;
        }
        Column other = columns.get(1 - columns.indexOf(column));
        int values = ColumnValues.distinct(table, column);
        boolean blocks = ColumnValues.changes(table.rows(), column::number) == values - 1
                && values * SHORTEST_BLOCK <= table.rows()
                && ColumnValues.changes(table.rows(), other::number) > values;
        boolean flag = column.kind() == Column.Kind.BOOLEANS
                ? other.kind() == Column.Kind.NUMBERS
                : values == 2
                        && ColumnValues.all(table, column, number -> number == 0 || number == 1)
                        && ColumnValues.statistics(table, other).getMax() > 1;
        boolean outcome = !ColumnNames.quantities(other.name(), false).isEmpty()
                || Words.folded(other.name()).equals("value");
        return flag || (values > 1 && (blocks || outcome));
    }

    /** Returns the columns of whole numbers that are unlike the others. */
    private List<Column> odd() {
        List<Column> whole = columns.stream()
                .filter(column -> ColumnValues.areWhole(table, column))
                .toList();
        if (whole.isEmpty()) {
            return whole;
        }
        Set<Column> isWhole = Set.copyOf(whole);
        int fractions = columns.size() - whole.size();
        // Beside fractions, any column of whole numbers may be out of scale; among whole numbers, only the largest.
        Column top = Collections.max(
                whole,
                Comparator.comparingDouble(
                        column -> ColumnValues.statistics(table, column).getAverage()));
        double largest = columns.stream()
                        .filter(column -> fractions > 1 ? !isWhole.contains(column) : !column.equals(top))
                        .map(column -> ColumnValues.statistics(table, column))
                        .mapToDouble(range -> Math.max(range.getMax(), -range.getMin()))
                        .max()
                        .orElse(0)
                * (fractions > 1 ? OTHER_SCALE : OTHER_SCALE * OTHER_SCALE);
        boolean several = columns.size() > 2;
        List<Column> odd = whole.stream()
                .filter(column -> (ColumnNames.isTrial(column.name()) && ColumnNames.standsApart(column.name(), names))
                        || (several && table.rows() >= FEWEST_COUNTED && ColumnValues.isCounter(table, column))
                        || (fractions == columns.size() - 1
                                && table.rows() >= (several ? SHORTEST_BLOCK : 2 * FEWEST_COUNTED)
                                && rises(column))
                        || (several
                                && largest > 0
                                && ColumnValues.statistics(table, column).getAverage() > largest))
                .toList();
        return odd.size() < columns.size() ? odd : List.of();
    }

    private boolean rises(Column column) {
        return IntStream.range(1, table.rows()).allMatch(row -> column.number(row) > column.number(row - 1));
    }
}
