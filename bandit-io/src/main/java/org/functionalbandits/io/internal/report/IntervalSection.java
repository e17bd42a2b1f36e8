package org.functionalbandits.io.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.functionalbandits.api.Direction;
import org.functionalbandits.io.internal.OutputSettings;
import org.functionalbandits.io.internal.text.FindingsText;
import org.functionalbandits.io.internal.text.ResultText;
import org.functionalbandits.io.internal.text.Sentences;
import org.functionalbandits.io.internal.text.ValueFormat;
import org.functionalbandits.result.ArmResult;
import org.functionalbandits.result.Guarantee;
import org.functionalbandits.result.Objective;
import org.functionalbandits.result.Result;

/** Each arm's estimate and interval. */
record IntervalSection(Result result, ArmRows armRows) {

    List<Element> parts(OutputSettings settings) {
        List<Element> parts = new ArrayList<>();
        parts.add(Page.note(
                "Each option is an arm; the best comes first. A dot is an estimate, and its line is where the true value may lie: the lines hold for all arms at once, with "
                        + ValueFormat.level(result.objective().confidence())
                        + " confidence" + (result.guarantee() == Guarantee.APPROXIMATE ? ", approximately" : "")
                        + ". An arrow means that a line goes on."
                        + (result.isDecided() || result.details().baseline().isPresent()
                                ? ""
                                : " A contender is an arm that the data cannot rule out.")
                        + (isOverlapRuledOut()
                                ? " The verdict compares arms directly, so it can rule one out though its line overlaps a chosen arm's."
                                : "")));
        FindingsText.unevenTrials(result).map(Page::note).ifPresent(parts::add);
        parts.addAll(armRows.names().note());
        parts.addAll(Chart.folded(result.arms(), this::chart));
        parts.addAll(Chart.rest(result.arms(), settings.spell("setting `all`, setting `csv` FILE or setting `json`")));
        return parts;
    }

    private boolean isOverlapRuledOut() {
        return !result.selected().isEmpty()
                && result.details().baseline().isEmpty()
                && !Sentences.hasRequirements(result)
                && Chart.listed(result.arms()).stream()
                        .filter(arm -> isDrawn(arm) && armRows.of(arm).equals("out"))
                        .map(ArmResult::interval)
                        .anyMatch(interval -> interval.low()
                                        < result.best().interval().high()
                                && interval.high() > result.best().interval().low());
    }

    private Chart chart(List<ArmResult> arms) {
        Objective objective = result.objective();
        ValueFormat figures = ValueFormat.of(result);
        Scale scale = scale(arms);
        boolean drawn = arms.stream().anyMatch(IntervalSection::isDrawn);
        Axis axis = drawn ? Axis.of(scale, objective.unit()) : Axis.NONE;

        Chart chart = new Chart(
                "arm",
                whichWay(objective, scale),
                axis,
                List.of(
                        objective.functional().split(":", -1)[0],
                        ValueFormat.level(objective.confidence()) + " interval",
                        Sentences.pullWord(result)));
        for (ArmResult arm : arms) {
            boolean known = arm.estimate().isPresent();
            double estimate = arm.estimate().orElse(Double.NaN);
            String value = known ? figures.value(estimate) : "none";
            String interval = known ? figures.interval(arm.interval(), estimate) : "";

            armRows.row(
                    chart,
                    arm,
                    List.of(value, interval, pulls(arm)),
                    known
                            ? Optional.of(new Plot("low", axis, value + ", " + interval)
                                    .interval(scale, arm.interval(), estimate))
                            : Optional.empty());
        }
        return chart;
    }

    static String whichWay(Objective objective, Scale scale) {
        return (objective.direction() == Direction.HIGHEST ? "higher is better →" : "← lower is better")
                + (scale.logarithmic() ? " (log scale)" : "");
    }

    private static String pulls(ArmResult arm) {
        List<String> remarks = new ArrayList<>();
        if (arm.failed() > 0) {
            remarks.add(ValueFormat.count(arm.failed()) + " failed");
        }
        arm.details()
                .clusters()
                .ifPresent(count -> remarks.add(ValueFormat.count(count) + (count == 1 ? " cluster" : " clusters")));
        if (ResultText.isDependent(arm)) {
            remarks.add("count as "
                    + ValueFormat.count(
                            Math.round(arm.details().effectivePulls().orElseThrow())));
        }
        return ValueFormat.count(arm.pulls()) + (remarks.isEmpty() ? "" : " (" + String.join(", ", remarks) + ")");
    }

    static boolean isDrawn(ArmResult arm) {
        return Double.isFinite(arm.estimate().orElse(Double.NaN));
    }

    static Scale scale(List<ArmResult> arms) {
        List<ArmResult> drawn = arms.stream().filter(IntervalSection::isDrawn).toList();
        return Scale.around(
                drawn.stream().flatMapToDouble(arm -> arm.estimate().stream()),
                drawn.stream().map(ArmResult::interval).toList());
    }
}
