package org.functionalbandits.internal.planning;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.functionalbandits.api.Context;
import org.functionalbandits.api.InputException;
import org.functionalbandits.api.Interval;
import org.functionalbandits.api.SampleType;
import org.functionalbandits.internal.arms.ArmSet;
import org.functionalbandits.internal.arms.ArmSetFactory;
import org.functionalbandits.internal.arms.OpenArm;
import org.functionalbandits.internal.registry.FunctionalRegistry;
import org.functionalbandits.internal.sampling.DrawnArm;
import org.functionalbandits.internal.settings.Experiment;
import org.functionalbandits.internal.settings.FunctionalSettings;
import org.functionalbandits.internal.statistics.ArmEstimators;
import org.functionalbandits.internal.statistics.PreparedEstimator;
import org.functionalbandits.internal.statistics.ReferenceSample;
import org.functionalbandits.internal.statistics.ResolvedFunctional;
import org.functionalbandits.internal.statistics.ResolvedRequirement;
import org.functionalbandits.internal.truth.TrueValues;
import org.functionalbandits.internal.verdict.Warnings;
import org.jspecify.annotations.Nullable;

/**
 * What a plan's bounds rest on: from the user's settings, or else from the arms.
 *
 * @param context what the Q-bound is told
 */
record PlanInputs(
        ResolvedFunctional functional,
        Context context,
        int arms,
        int minimumSamples,
        OptionalDouble gap,
        OptionalDouble maxGap,
        List<String> warnings) {

    static PlanInputs of(
            FunctionalRegistry functionals, ArmSetFactory armSets, Experiment experiment, PlanSettings asked) {
        if (experiment.arms().isEmpty()) {
            if (asked.arms() == null) {
                throw new InputException(
                        "A plan needs arms. Give their number with setting `arms` 20, or the arms themselves.");
            }
            experiment.decision().checkArms(asked.arms());
            ResolvedFunctional functional = new ResolvedFunctional(functionals, experiment.functional());
            return without(functional, functional.sampleTypes().iterator().next(), asked.arms(), asked);
        }
        try (ArmSet armSet = armSets.open(experiment)) {
            int arms = experiment.arms().size();
            if (asked.arms() != null && asked.arms() != arms) {
                throw new InputException(
                        "Setting `arms` is " + asked.arms() + ", but " + arms + " arms are given. Leave it out.");
            }
            SampleType type = armSet.candidates().get(0).type();
            if (!armSet.all().stream()
                    .allMatch(arm -> arm.isDrawn() || arm.arm().distribution().isPresent())) {
                return without(armSet.functional(), type, arms, asked);
            }
            ArmEstimators estimators = armSet.estimators(0, armSet.simulatedLayouts());
            Warnings warnings = new Warnings();
            estimators.warnings().forEach(warnings::add);
            TrueValues truth = new TrueValues(armSet, estimators, ResolvedRequirement.RANKED);
            truth.warn(warnings);
            FunctionalSettings given = armSet.functional().settings();
            ResolvedFunctional functional = new ResolvedFunctional(
                    functionals,
                    given.range() == null ? range(armSet).map(given::within).orElse(given) : given);
            return new PlanInputs(
                    functional,
                    PreparedEstimator.context(functional, type, armSet.referenceOf(Optional.empty()), 0),
                    arms,
                    estimators.minimumSamples(),
                    OptionalDouble.of(asked.gap() != null ? asked.gap() : truth.gap(0, 1)),
                    OptionalDouble.of(asked.maxGap() != null ? asked.maxGap() : truth.gap(0, arms - 1)),
                    warnings.toList());
        }
    }

    /** For arms that say nothing until they are pulled. */
    private static PlanInputs without(ResolvedFunctional functional, SampleType type, int arms, PlanSettings asked) {
        Context context = PreparedEstimator.context(functional, type, ReferenceSample.NONE, 0);
        // An estimator of a divergence cannot be made without its reference.
        Optional<ArmEstimators> estimators = functional.needsReference()
                ? Optional.empty()
                : Optional.of(new ArmEstimators(functional, List.of(""), List.of(type), ReferenceSample.NONE, 0));
        Double maxGap = asked.maxGap() == null && arms == 2 ? asked.gap() : asked.maxGap();
        return new PlanInputs(
                functional,
                context,
                arms,
                estimators.map(ArmEstimators::minimumSamples).orElse(1),
                optional(asked.gap()),
                optional(maxGap),
                estimators.map(ArmEstimators::warnings).orElse(List.of()));
    }

    private static OptionalDouble optional(@Nullable Double value) {
        return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
    }

    /** Returns the range that all arms' numbers lie in, if each has one. */
    private static Optional<Interval> range(ArmSet armSet) {
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        for (OpenArm arm : armSet.candidates()) {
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
