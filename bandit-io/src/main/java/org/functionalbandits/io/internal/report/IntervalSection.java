package org.functionalbandits.io.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.functionalbandits.api.Direction;
import org.functionalbandits.io.internal.OutputSettings;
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
                        + (result.isDecided() ? "" : " A contender is an arm that the data cannot rule out.")
                        + (isOverlapRuledOut()
                                ? " The verdict compares arms directly, so it can rule one out though its line overlaps a chosen arm's."
                                : "")));
        parts.addAll(armRows.names().note());
        parts.addAll(Chart.folded(result.arms(), this::chart));
        parts.addAll(Chart.rest(result.arms(), settings.spell("setting `all`, setting `csv` FILE or setting `json`")));
        return parts;
    }

    private boolean isOverlapRuledOut() {
        return !result.selected().isEmpty()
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
        String better = objective.direction() == Direction.HIGHEST ? "higher is better →" : "← lower is better";
        Chart chart = new Chart(
                "arm",
                better + (scale.logarithmic() ? " (log scale)" : ""),
                axis,
                List.of(
                        objective.functional().split(":", -1)[0],
                        ValueFormat.level(objective.confidence()) + " interval",
                        result.schedule().isPresent() ? "pulls" : "samples"));
        for (ArmResult arm : arms) {
            boolean known = arm.estimate().isPresent();
            double estimate = arm.estimate().orElse(Double.NaN);
            String value = known ? figures.value(estimate) : "none";
            String interval = known ? figures.interval(arm.interval(), estimate) : "";
            String failed = arm.failed() > 0 ? " (" + ValueFormat.count(arm.failed()) + " failed)" : "";
            armRows.row(
                    chart,
                    arm,
                    List.of(value, interval, ValueFormat.count(arm.pulls()) + failed),
                    known
                            ? Optional.of(new Plot("low", axis, value + ", " + interval)
                                    .interval(scale, arm.interval(), estimate))
                            : Optional.empty());
        }
        return chart;
    }

    private static boolean isDrawn(ArmResult arm) {
        return Double.isFinite(arm.estimate().orElse(Double.NaN));
    }

    /** The scale holds every estimate, and the intervals unless they are so wide that they would hide the gaps. */
    private static Scale scale(List<ArmResult> arms) {
        List<ArmResult> drawn = arms.stream().filter(IntervalSection::isDrawn).toList();
        double[] estimates = drawn.stream()
                .flatMapToDouble(arm -> arm.estimate().stream())
                .sorted()
                .toArray();
        if (estimates.length == 0) {
            return Scale.linear(DoubleStream.empty());
        }
        double lowest = estimates[0];
        double highest = estimates[estimates.length - 1];
        double reach = Math.max(highest - lowest, 3 * drawn.get(0).interval().width());
        boolean logarithmic =
                Scale.linear(DoubleStream.of(estimates)).orLogarithmic().logarithmic();
        DoubleStream ends = drawn.stream()
                .flatMapToDouble(arm ->
                        DoubleStream.of(arm.interval().low(), arm.interval().high()))
                .filter(end -> end >= (logarithmic ? lowest / 10 : lowest - reach) && end <= highest + reach);
        Scale scale = Scale.linear(DoubleStream.concat(DoubleStream.of(estimates), ends));
        return logarithmic ? scale.orLogarithmic() : scale;
    }
}
