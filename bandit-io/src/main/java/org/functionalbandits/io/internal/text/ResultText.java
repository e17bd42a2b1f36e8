package org.functionalbandits.io.internal.text;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.functionalbandits.io.internal.OutputSettings;
import org.functionalbandits.result.ArmResult;
import org.functionalbandits.result.RequirementResult;
import org.functionalbandits.result.Result;

/** Prints the answer, then the evidence, then what to do next. */
public final class ResultText {
    /** In characters: it keeps a row with its figures and its bar within a wide terminal. */
    private static final int LONGEST_NAME = 56;

    /** Samples that count as less than this share of their number are worth a column that says so. */
    private static final double DEPENDENT = 0.5;

    private final Result result;
    private final List<ArmResult> shown;
    private final List<Column> columns = new ArrayList<>();

    private record Column(char alignment, String heading, Function<ArmResult, String> cell) {}

    private ResultText(Result result, List<ArmResult> shown) {
        this.result = result;
        this.shown = shown;
    }

    /** Prints a result, with all of its arms or only the top of a long table. */
    public static void print(Result result, OutputSettings settings, TextPrinter out) {
        out.headline(Sentences.headline(result));
        FindingsText.of(result).forEach(out::line);
        List<ArmResult> arms = result.details()
                .baseline()
                .map(baseline -> Stream.concat(Stream.of(result.arm(baseline)), ChangeText.changed(result).stream())
                        .toList())
                .orElse(result.arms());
        List<ArmResult> shown = arms.subList(0, AlignedTable.shown(arms.size(), settings.all()));
        int hidden = arms.size() - shown.size();
        out.table(
                new ResultText(result, shown).table(settings.all(), !out.isMarkdown()),
                hidden == 0
                        ? ""
                        : "and " + ValueFormat.count(hidden)
                                + settings.spell(
                                        " more arms. See them with setting `all`, setting `csv` FILE or setting `json`."));
        FindingsText.unevenTrials(result).ifPresent(out::line);
        AdviceText.of(result).map(settings::spell).ifPresent(out::line);
        out.line(Sentences.provenance(result));
    }

    private AlignedTable table(boolean wholeNames, boolean mayDraw) {
        ValueFormat figures = ValueFormat.of(result);
        boolean hasBaseline = result.details().baseline().isPresent();
        // Here the verdict rests on the margins, and the arms' own intervals would only distract.
        boolean byMargins = (hasBaseline || Sentences.isPairedRun(result))
                && MarginColumn.of(result, shown).isPresent();
        String interval = ValueFormat.level(result.objective().confidence()) + " interval";
        add('l', "arm", arm -> wholeNames ? arm.name() : SafeText.cut(arm.name(), LONGEST_NAME));
        add(
                'r',
                result.objective().functional().split(":", -1)[0],
                arm -> arm.estimate().isPresent() ? figures.value(arm.estimate().getAsDouble()) : "none");
        if (!byMargins) {
            add(
                    'l',
                    interval,
                    arm -> arm.estimate().isPresent()
                            ? figures.interval(arm.interval(), arm.estimate().getAsDouble())
                            : "");
        }
        MarginColumn.of(result, shown)
                .filter(margins -> byMargins || shown.size() > 2)
                .ifPresent(margins -> {
                    add('r', hasBaseline ? "vs baseline" : "vs best", margins::value);
                    if (byMargins) {
                        add('l', interval, margins::interval);
                    }
                });
        if (hasBaseline) {
            add(
                    'l',
                    "change",
                    arm -> arm.details().change().map(Sentences::word).orElse("baseline"));
        }
        addRequirements();
        addCounts();
        if (mayDraw && !byMargins && !Sentences.hasRequirements(result) && shown.size() > 1) {
            columns.add(new Column('l', "", new IntervalBars(shown)::draw));
        }
        AlignedTable table = new AlignedTable(
                columns.stream()
                        .map(column -> String.valueOf(column.alignment()))
                        .collect(Collectors.joining()),
                columns.stream().map(Column::heading).toArray(String[]::new));
        shown.forEach(arm -> table.add(
                columns.stream().map(column -> column.cell().apply(arm)).toArray(String[]::new)));
        return table;
    }

    private void addRequirements() {
        List<RequirementResult> requirements = shown.get(0).details().requirements();
        for (int i = 0; i < requirements.size(); i++) {
            int index = i;
            Function<ArmResult, RequirementText> text =
                    arm -> new RequirementText(arm.details().requirements().get(index));
            add('r', requirements.get(i).requirement().rule(), text.andThen(RequirementText::cell));
        }
    }

    private void addCounts() {
        add('r', Sentences.pullWord(result), arm -> ValueFormat.count(arm.pulls()));
        if (shown.stream().anyMatch(arm -> arm.details().clusters().isPresent())) {
            add(
                    'r',
                    "clusters",
                    arm -> arm.details().clusters().isPresent()
                            ? ValueFormat.count(arm.details().clusters().getAsInt())
                            : "");
        }
        if (shown.stream().anyMatch(ResultText::isDependent)) {
            add(
                    'r',
                    "count as",
                    arm -> ValueFormat.count(
                            Math.round(arm.details().effectivePulls().orElse((double) arm.pulls()))));
        }
        if (shown.stream().anyMatch(arm -> arm.failed() > 0)) {
            add('r', "failed", arm -> ValueFormat.count(arm.failed()));
        }
    }

    /** Returns whether an arm's samples tell much less than as many independent ones would. */
    public static boolean isDependent(ArmResult arm) {
        return arm.details().effectivePulls().orElse(Double.NaN) < DEPENDENT * (arm.pulls() - arm.failed());
    }

    private void add(char alignment, String heading, Function<ArmResult, String> cell) {
        columns.add(new Column(alignment, heading, cell));
    }
}
