package org.functionalbandits.io.internal.read;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.functionalbandits.api.InputException;
import org.functionalbandits.io.internal.read.cells.Labels;
import org.functionalbandits.io.internal.read.cells.Words;
import org.functionalbandits.io.internal.read.table.Column;
import org.functionalbandits.io.internal.read.table.DataTable;
import org.functionalbandits.io.internal.read.text.FileMessages;
import org.jspecify.annotations.Nullable;

/** Tells whether a column of labels beside several of numbers labels the trials, and offers the readings where it may name the arms. */
final class LabelCheck {
    /** So many different labels, and twice as many as there are columns, are those of trials: people compare fewer options. */
    private static final int MANY_LABELS = 20;

    /** Options are numbered too, as resnet18 and resnet50 are, but seldom so many of one kind. */
    private static final int MANY_NUMBERED = 10;

    private final DataTable table;
    private final List<Column> numbers;
    private final ReadContext context;
    private final ReadSettings settings;

    LabelCheck(DataTable table, List<Column> numbers, ReadContext context) {
        this.table = table;
        this.numbers = numbers;
        this.context = context;
        this.settings = context.settings();
    }

    /** Returns the columns that are numbered trials, such as folds, if there are enough of them to give the table its shape. */
    List<Column> trials() {
        List<Column> trials = numbers.stream()
                .filter(column -> ColumnNames.isOneTrial(column.name()))
                .toList();
        return trials.size() > 1 && 3 * trials.size() > numbers.size() ? trials : List.of();
    }

    /**
     * Returns whether the texts plainly label the trials, so that the columns of numbers are the arms.
     *
     * @param dated whether another column gives the rows their dates
     */
    boolean labelTrials(List<Column> labels, boolean dated) {
        List<String> headers = Column.names(numbers);
        if (!trials().isEmpty()
                || headers.stream().allMatch(Labels::isSummary)
                || labels.stream().anyMatch(label -> ColumnNames.isArm(label.name()) || namesMetrics(label))
                || (!dated && !quantities().isEmpty())) {
            return false;
        }
        return labels.stream().filter(Column::allDiffer).anyMatch(label -> {
            List<String> texts = firstTexts(label);
            boolean numbered = ColumnNames.shareStem(texts)
                    && (texts.size() >= MANY_NUMBERED
                            || texts.stream().allMatch(text -> text.matches("(?i)[^vm]\\d+")));
            return dated
                    || numbered
                    || ColumnNames.isTrial(label.name())
                    || texts.stream().allMatch(ColumnNames::isOneTrial)
                    || ColumnNames.areOptions(headers)
                    || (table.rows() >= Math.max(MANY_LABELS, 2 * numbers.size())
                            && !Words.folded(label.name()).equals("name"));
        });
    }

    private List<String> firstTexts(Column label) {
        return IntStream.range(0, Math.min(table.rows(), MANY_LABELS))
                .mapToObj(label::text)
                .toList();
    }

    /** Returns whether the rows are such as "accuracy" and "loss", or "mean" and "std". */
    private boolean namesMetrics(Column label) {
        List<String> texts = firstTexts(label).stream().distinct().toList();
        long metrics = texts.stream()
                .filter(text -> Labels.isSummary(text)
                        || !ColumnNames.quantities(text, false).isEmpty())
                .count();
        return ColumnNames.isKindOfValue(label.name())
                || (metrics > 1 && 2 * metrics > texts.size() && !ColumnNames.isTrial(label.name()));
    }

    private Map<Set<String>, List<Column>> quantities() {
        return new ArmColumnCheck(table, numbers, context).byQuantity();
    }

    /** Returns the question of what the labels are. */
    InputException ask(List<Column> labels) {
        LayoutQuestion question = new LayoutQuestion(context);
        Column label = labels.stream()
                .filter(column -> ColumnNames.isArm(column.name()))
                .findFirst()
                .orElse(labels.get(0));
        String holds = "column " + label.quoted() + " holds labels, such as " + FileMessages.quote(label.text(0));
        if (namesMetrics(label) && trials().isEmpty() && quantities().isEmpty() && !ColumnNames.isArm(label.name())) {
            firstTexts(label).stream()
                    .distinct()
                    .forEach(text -> question.add(
                            "Only the rows of " + FileMessages.quote(text), "where", label.name() + "=" + text));
            return question.add("All rows, as samples of each column", "layout", "wide")
                    .ask(
                            holds
                                    + ", so its rows seem to measure different things. Counts need a row for each arm, and setting `outOf`.");
        }
        offerValues(question, label, quantities().isEmpty() && label.allDiffer());
        if (numbers.stream().filter(LabelCheck::isStatistic).count() > 1) {
            holds = "it seems to hold summaries, so export the samples themselves if you can. Its " + holds;
        }
        return question.add("Each column of numbers is an arm", "layout", "wide")
                .ask(holds
                        + (quantities().isEmpty()
                                ? ", which may name the arms or only the trials."
                                : ", and the others seem to measure different things, such as "
                                        + ArmColumnCheck.examples(quantities()) + "."));
    }

    /** Returns whether it is named as a statistic that counts nothing, such as a mean. */
    private static boolean isStatistic(Column column) {
        return Labels.isSummary(column.name())
                && !Labels.isTotal(column.name())
                && !ColumnNames.isNumberOfTrials(column.name())
                && !ColumnNames.isFrequency(column.name());
    }

    /**
     * Offers each way in which the columns of numbers can be the samples of the arms that one column names.
     *
     * @param rows whether they may all measure one thing, even if they are not numbered trials
     */
    void offerValues(LayoutQuestion question, @Nullable Column arm, boolean rows) {
        List<String> naming = arm == null || settings.armColumn != null ? List.of() : List.of("armColumn", arm.name());
        String by = arm == null ? "" : "Each " + (arm.name().isEmpty() ? "label" : arm.quoted()) + " is an arm, and ";
        BiConsumer<String, List<String>> offer = (meaning, more) -> question.add(
                by + meaning, Stream.concat(naming.stream(), more.stream()).toArray(String[]::new));
        Consumer<Column> offerOutOf = trials -> numbers.stream()
                .filter(count ->
                        settings.outOf == null && !isStatistic(count) && ColumnValues.fitsInto(table, count, trials))
                .forEach(count -> offer.accept(
                        count.quoted() + " counts its successes out of " + trials.quoted(),
                        List.of("valueColumn", count.name(), "outOf", trials.name())));
        List<Column> totals = numbers.stream()
                .filter(column -> ColumnNames.isNumberOfTrials(column.name()))
                .toList();
        totals.forEach(offerOutOf);
        boolean asRows =
                (rows || !trials().isEmpty()) && arm != null && settings.layout == null && !settings.namesValues();
        if (asRows) {
            offer.accept("its row holds its samples", List.of("layout", "rows"));
        }
        numbers.stream()
                .sorted(Comparator.comparing(column -> !ColumnNames.isClosingPrice(column.name())))
                .limit(asRows ? 2 : numbers.size())
                .forEach(value ->
                        offer.accept(value.quoted() + " holds the samples", List.of("valueColumn", value.name())));
        if (totals.isEmpty() && numbers.size() == 2 && trials().isEmpty()) {
            numbers.forEach(offerOutOf);
        }
    }
}
