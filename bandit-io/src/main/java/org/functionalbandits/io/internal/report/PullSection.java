package org.functionalbandits.io.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.functionalbandits.io.internal.text.ValueFormat;
import org.functionalbandits.result.ArmResult;
import org.functionalbandits.result.Ending;
import org.functionalbandits.result.Result;
import org.functionalbandits.result.Trace;

/** How each arm's pulls grew during a run, when it was last pulled, and when it went out. */
record PullSection(Result result, ArmRows armRows) {

    List<Element> parts() {
        List<ArmResult> arms = Chart.listed(result.arms()).stream()
                .filter(arm -> !steps(arm).isEmpty())
                .toList();
        if (arms.isEmpty() || result.pulls() == 0) {
            return List.of();
        }
        List<Element> parts = new ArrayList<>();
        parts.add(
                Page.note(
                        "A pull is one measurement of one arm. The run goes from left to right, counted in the pulls of all arms. Each shape rises with that arm's own pulls, and ends with the stretch in which it was last pulled. A cross marks when it went out: eliminated by the schedule, or dropped after a failure."));
        parts.addAll(Chart.folded(arms, this::chart));
        if (arms.size() < result.arms().size()) {
            long others =
                    result.pulls() - arms.stream().mapToLong(ArmResult::pulls).sum();
            parts.add(Page.note("The arms that are not on this page got " + share(others) + " of the pulls."));
        }
        return parts;
    }

    private Chart chart(List<ArmResult> arms) {
        Scale scale = new Scale(0, (double) result.pulls(), false);
        Axis axis = Axis.ofCounts(scale);
        Chart chart =
                new Chart("arm", "pulls of all arms", axis, List.of("pulls", "share", "last pulled by", "went out"));
        double most = arms.stream().mapToDouble(ArmResult::pulls).reduce(1, Math::max);
        for (ArmResult arm : arms) {
            long last = lastPulled(steps(arm));
            Plot.Outline growth = new Plot.Outline().from(scale.at(0), 0);
            for (Trace.Step step : steps(arm)) {
                if (step.allPulls() <= last) {
                    growth.to(
                            scale.at((double) step.allPulls()),
                            step.ownPulls() == 0 ? 0 : Histogram.height(step.ownPulls() / most));
                }
            }
            Plot plot = new Plot("tall", axis, share(arm.pulls()) + " of the pulls")
                    .draw("bars", growth.to(scale.at((double) last), 0));
            arm.outAt().ifPresent(out -> plot.cross(scale.at((double) out)));
            armRows.row(
                    chart,
                    arm,
                    List.of(
                            ValueFormat.count(arm.pulls()),
                            share(arm.pulls()),
                            last == 0 ? "never" : moment(last),
                            arm.outAt().isPresent() ? "at " + moment(arm.outAt().getAsLong()) : "no"),
                    Optional.of(plot));
        }
        return chart;
    }

    /** Returns the first point of the run at which an arm had all its pulls; 0 if it had none. */
    private static long lastPulled(List<Trace.Step> steps) {
        long own = steps.get(steps.size() - 1).ownPulls();
        return own == 0
                ? 0
                : steps.stream()
                        .filter(step -> step.ownPulls() == own)
                        .findFirst()
                        .orElseThrow()
                        .allPulls();
    }

    private String moment(long allPulls) {
        if (allPulls < result.pulls()) {
            return ValueFormat.count(allPulls);
        }
        return result.ending() == Ending.NOT_YET ? "this point" : "the end";
    }

    private String share(long pulls) {
        return ValueFormat.percent((double) pulls / result.pulls());
    }

    /** Ends an arm's history when it went out. A trace counts the failed pull of a dropped arm only at the very end. */
    private static List<Trace.Step> steps(ArmResult arm) {
        List<Trace.Step> steps = arm.trace().map(Trace::steps).orElse(List.of());
        if (steps.isEmpty() || arm.outAt().isEmpty()) {
            return steps;
        }
        Trace.Step out = new Trace.Step(arm.outAt().getAsLong(), arm.pulls());
        return Stream.concat(steps.stream().filter(step -> step.allPulls() < out.allPulls()), Stream.of(out))
                .toList();
    }
}
