package org.functionalbandits.internal.planning;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.functionalbandits.api.Context;
import org.functionalbandits.api.InputException;
import org.functionalbandits.api.Interval;
import org.functionalbandits.api.SampleType;
import org.functionalbandits.internal.arms.ArmSet;
import org.functionalbandits.internal.arms.OpenArm;
import org.functionalbandits.internal.registry.FunctionalRegistry;
import org.functionalbandits.internal.statistics.ResolvedFunctional;
import org.functionalbandits.internal.statistics.PreparedEstimator;
import org.functionalbandits.internal.statistics.ArmEstimators;
import org.functionalbandits.internal.statistics.ReferenceSample;
import org.functionalbandits.internal.sampling.DrawnArm;
import org.functionalbandits.internal.settings.Experiment;
import org.functionalbandits.internal.settings.FunctionalSettings;
import org.functionalbandits.internal.truth.TrueValues;
import org.functionalbandits.internal.verdict.Warnings;
import org.jspecify.annotations.Nullable;

/**
 * What a plan's bounds rest on: from the user's flags, or else from the arms.
 *
 * @param context what the Q-bound is told
 */
record PlanInputs(
        ResolvedFunctional criterion,
        Context context,
        int arms,
        int minimumSamples,
        OptionalDouble gap,
        OptionalDouble maxGap,
        List<String> warnings) {

    static PlanInputs of(FunctionalRegistry catalog, Experiment experiment, PlanSettings question) {
        if (experiment.arms().isEmpty()) {
            if (question.arms() == null) {
                throw new InputException(
                        "A plan needs arms. Give their number with --arms 20, or the arms themselves.");
            }
            experiment.goal().checkArms(question.arms());
            ResolvedFunctional criterion = new ResolvedFunctional(catalog, experiment.goal());
            return without(criterion, criterion.sampleTypes().iterator().next(), question.arms(), question);
        }
        try (ArmSet lineup = new ArmSet(catalog, experiment)) {
            int arms = experiment.arms().size();
            if (question.arms() != null && question.arms() != arms) {
                throw new InputException(
                        "--arms is " + question.arms() + ", but " + arms + " arms are given. Leave it out.");
            }
            SampleType type = lineup.candidates().get(0).type();
            if (!lineup.all().stream()
                    .allMatch(arm -> arm.isModel() || arm.arm().distribution().isPresent())) {
                return without(lineup.criterion(), type, arms, question);
            }
            ArmEstimators measure = lineup.measure(0);
            Warnings warnings = new Warnings();
            measure.warnings().forEach(warnings::add);
            TrueValues truth = new TrueValues(lineup, measure);
            truth.warn(warnings);
            FunctionalSettings goal = lineup.criterion().goal();
            ResolvedFunctional criterion = new ResolvedFunctional(
                    catalog,
                    goal.range() == null ? range(lineup).map(goal::within).orElse(goal) : goal);
            return new PlanInputs(
                    criterion,
                    PreparedEstimator.context(criterion, type, lineup.against(Optional.empty()), 0),
                    arms,
                    measure.minimumSamples(),
                    OptionalDouble.of(question.gap() != null ? question.gap() : truth.gap(0, 1)),
                    OptionalDouble.of(question.maxGap() != null ? question.maxGap() : truth.gap(0, arms - 1)),
                    warnings.toList());
        }
    }

    /** For arms that say nothing until they are pulled. */
    private static PlanInputs without(ResolvedFunctional criterion, SampleType type, int arms, PlanSettings question) {
        Context context = PreparedEstimator.context(criterion, type, ReferenceSample.NONE, 0);
        // An estimator of a divergence cannot be made without its reference.
        Optional<ArmEstimators> measure = criterion.needsReference()
                ? Optional.empty()
                : Optional.of(new ArmEstimators(criterion, List.of(""), List.of(type), ReferenceSample.NONE, 0));
        Double maxGap = question.maxGap() == null && arms == 2 ? question.gap() : question.maxGap();
        return new PlanInputs(
                criterion,
                context,
                arms,
                measure.map(ArmEstimators::minimumSamples).orElse(1),
                optional(question.gap()),
                optional(maxGap),
                measure.map(ArmEstimators::warnings).orElse(List.of()));
    }

    private static OptionalDouble optional(@Nullable Double value) {
        return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
    }

    /** Returns the range that all arms' numbers lie in, if each has one. */
    private static Optional<Interval> range(ArmSet lineup) {
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        for (OpenArm arm : lineup.candidates()) {
            Optional<Interval> own = arm.type() == SampleType.NUMBER && arm.arm() instanceof DrawnArm model
                    ? model.range()
                    : Optional.empty();
            if (own.isEmpty()) {
                return Optional.empty();
            }
            low = Math.min(low, own.get().low());
            high = Math.max(high, own.get().high());
        }
        return low < high ? Optional.of(new Interval(low, high)) : Optional.empty();
    }
}
