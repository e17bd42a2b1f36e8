package org.functionalbandits.io.internal.report;

import static org.functionalbandits.io.internal.report.Element.tag;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.functionalbandits.api.Interval;
import org.functionalbandits.io.internal.text.ChangeText;
import org.functionalbandits.io.internal.text.MarginColumn;
import org.functionalbandits.io.internal.text.SafeText;
import org.functionalbandits.io.internal.text.Sentences;
import org.functionalbandits.io.internal.text.ValueFormat;
import org.functionalbandits.result.ArmResult;
import org.functionalbandits.result.Margin;
import org.functionalbandits.result.Result;

/** A forest plot of each arm's margin to the baseline, or else to the winner, with the tolerance shaded. */
record MarginSection(Result result, ArmRows armRows) {
    List<Element> parts() {
        boolean hasBaseline = result.details().baseline().isPresent();
        List<ArmResult> listed = Chart.listed(hasBaseline ? ChangeText.changed(result) : result.arms());
        Optional<MarginColumn> found = MarginColumn.of(result, listed);
        if (found.isEmpty()) {
            return List.of();
        }
        MarginColumn margins = found.get();
        List<ArmResult> arms =
                listed.stream().filter(arm -> margins.margin(arm).isPresent()).toList();
        List<Element> parts = new ArrayList<>();
        parts.add(Page.note("Each arm is measured from " + (hasBaseline ? "the baseline, " : "the winner, "))
                .add(tag("bdi").text(SafeText.cut(margins.against(), NameShortener.LONGEST)))
                .text(", which is the upright line"
                        + (result.details().isPaired() ? ", on the trials that the two share." : ".")
                        + Sentences.tolerance(result)
                                .map(size -> " The shaded band is the tolerance of " + size + ".")
                                .orElse("")
                        + (hasBaseline
                                ? " A change is known once its whole interval lies inside the tolerance, or to one side of it."
                                : "")));
        parts.addAll(Chart.folded(arms, some -> chart(some, margins)));
        return parts;
    }

    private Chart chart(List<ArmResult> arms, MarginColumn margins) {
        double centre = margins.ratios() ? 1 : 0;
        double tolerance = tolerance(margins);
        Function<ArmResult, Margin> margin = arm -> margins.margin(arm).orElseThrow();
        ToDoubleFunction<ArmResult> value = arm -> margins.ratios()
                ? margin.apply(arm).ratio().orElseThrow()
                : margin.apply(arm).difference();
        Function<ArmResult, Interval> interval = margin.andThen(
                each -> margins.ratios() ? each.ratioInterval().orElseThrow() : each.differenceInterval());
        Scale scale = Scale.around(
                DoubleStream.concat(
                        DoubleStream.of(centre - tolerance, centre + tolerance),
                        arms.stream().mapToDouble(value)),
                arms.stream().map(interval).toList());
        Axis axis = margins.ratios()
                ? Axis.ofRatios(scale)
                : Axis.of(scale, result.objective().unit());
        Chart chart = new Chart(
                "arm",
                IntervalSection.whichWay(result.objective(), scale),
                axis,
                List.of("margin", ValueFormat.level(result.objective().confidence()) + " interval"));
        for (ArmResult arm : arms) {
            Plot plot = new Plot("low", axis, margins.value(arm) + ", " + margins.interval(arm));
            if (tolerance > 0) {
                plot.band(scale.at(centre - tolerance), scale.at(centre + tolerance));
            }
            plot.upright("median", scale.at(centre)).interval(scale, interval.apply(arm), value.applyAsDouble(arm));
            armRows.row(chart, arm, List.of(margins.value(arm), margins.interval(arm)), Optional.of(plot));
        }
        return chart;
    }

    /** Returns the tolerance on the scale of the margins. */
    private double tolerance(MarginColumn margins) {
        double share = result.details().relativeTolerance();
        if (margins.ratios()) {
            return share;
        }
        return share > 0
                ? share * Math.abs(result.arm(margins.against()).estimate().orElse(0))
                : result.objective().tolerance();
    }
}
