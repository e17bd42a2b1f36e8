package org.functionalbandits.io.internal.report;

import static org.functionalbandits.io.internal.report.Element.tag;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.functionalbandits.api.Direction;
import org.functionalbandits.io.internal.text.RequirementText;
import org.functionalbandits.io.internal.text.Sentences;
import org.functionalbandits.io.internal.text.ValueFormat;
import org.functionalbandits.result.ArmResult;
import org.functionalbandits.result.Requirement;
import org.functionalbandits.result.RequirementResult;
import org.functionalbandits.result.Result;

/** For each requirement, the ranked value against the limited one, and then each arm's figures. */
record RequirementSection(Result result, ArmRows armRows) {
    /** More points than this, each with two intervals, hide one another. */
    private static final int MOST_POINTS = 20;

    /** In characters: about half the width of a phone. */
    private static final int LONGEST_LABEL = 24;

    List<Element> parts() {
        List<RequirementResult> requirements = result.arms().get(0).details().requirements();
        List<Element> parts = new ArrayList<>();
        if (!requirements.isEmpty()) {
            parts.add(Page.note(
                    "An arm in a shaded area misses that limit. It is shown to meet or miss a limit only if its whole"
                            + " interval lies on one side; a question mark means that it does not."));
        }
        for (int index = 0; index < requirements.size(); index++) {
            int which = index;
            Function<ArmResult, RequirementResult> limited =
                    arm -> arm.details().requirements().get(which);
            parts.add(
                    tag("h3", "rule").text(requirements.get(index).requirement().rule()));
            scatter(limited).ifPresent(parts::add);
            parts.addAll(Chart.folded(result.arms(), arms -> chart(arms, limited)));
        }
        return parts;
    }

    private Optional<Element> scatter(Function<ArmResult, RequirementResult> limited) {
        List<ArmResult> arms = result.arms().stream()
                .filter(arm -> IntervalSection.isDrawn(arm) && isDrawn(limited.apply(arm)))
                .limit(MOST_POINTS)
                .toList();
        if (arms.size() < 2) {
            return Optional.empty();
        }
        RequirementText first = new RequirementText(limited.apply(arms.get(0)));
        Requirement limit = first.result().requirement();
        Scale across = scale(arms.stream().map(limited).toList());
        Scale up = IntervalSection.scale(arms);
        ScatterPlot plot = new ScatterPlot(
                across, axis(across, first), up, Axis.of(up, result.objective().unit()));
        plot.limit(limit.limit(), limit.atMost(), "limit " + first.limitValue());
        for (ArmResult arm : arms) {
            RequirementResult value = limited.apply(arm);
            plot.point(
                    armRows.of(arm),
                    armRows.names().plain(arm.name(), LONGEST_LABEL),
                    new ScatterPlot.Value(value.estimate().orElseThrow(), value.interval()),
                    new ScatterPlot.Value(arm.estimate().orElseThrow(), arm.interval()));
        }
        boolean highest = result.objective().direction() == Direction.HIGHEST;
        return Optional.of(plot.element(
                first.subject() + (across.logarithmic() ? " (log scale)" : ""),
                Sentences.measured(result)
                        + (highest ? ": higher is better" : ": lower is better")
                        + (up.logarithmic() ? " (log scale)" : "")));
    }

    private Chart chart(List<ArmResult> arms, Function<ArmResult, RequirementResult> limited) {
        RequirementText first = new RequirementText(limited.apply(arms.get(0)));
        Requirement limit = first.result().requirement();
        Scale scale = scale(arms.stream().map(limited).toList());
        Axis axis = axis(scale, first);
        Chart chart = new Chart(
                "arm",
                (limit.atMost() ? "at most " : "at least ") + first.limitValue(),
                axis,
                List.of(first.subject(), ValueFormat.level(result.objective().confidence()) + " interval", "limit"));
        double at = scale.at(limit.limit());
        for (ArmResult arm : arms) {
            RequirementResult value = limited.apply(arm);
            RequirementText text = new RequirementText(value);
            Optional<Plot> plot = Optional.of(value)
                    .filter(RequirementSection::isDrawn)
                    .map(drawn -> new Plot("low", axis, text.value() + ", " + text.interval())
                            .draw("shade", new Plot.Outline().box(at, limit.atMost() ? 100 : 0, 100))
                            .upright("cut", at)
                            .interval(scale, drawn.interval(), drawn.estimate().orElseThrow()));
            armRows.row(chart, arm, List.of(text.value(), text.interval(), text.status()), plot);
        }
        return chart;
    }

    private static boolean isDrawn(RequirementResult value) {
        return Double.isFinite(value.estimate().orElse(Double.NaN));
    }

    private static Scale scale(List<RequirementResult> values) {
        List<RequirementResult> drawn =
                values.stream().filter(RequirementSection::isDrawn).toList();
        return Scale.around(
                DoubleStream.concat(
                        DoubleStream.of(values.get(0).requirement().limit()),
                        drawn.stream().flatMapToDouble(value -> value.estimate().stream())),
                drawn.stream().map(RequirementResult::interval).toList());
    }

    private static Axis axis(Scale scale, RequirementText limit) {
        return limit.isShare()
                ? Axis.ofShares(scale)
                : Axis.of(scale, limit.result().requirement().unit());
    }
}
