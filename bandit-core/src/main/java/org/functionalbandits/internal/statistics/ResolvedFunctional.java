package org.functionalbandits.internal.statistics;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.functionalbandits.api.Direction;
import org.functionalbandits.api.EstimatorFactory;
import org.functionalbandits.api.Functional;
import org.functionalbandits.api.InputException;
import org.functionalbandits.api.Interval;
import org.functionalbandits.api.SampleType;
import org.functionalbandits.internal.registry.FunctionalRegistry;
import org.functionalbandits.internal.registry.ResolvedSpec;
import org.functionalbandits.internal.registry.InstalledExtension;
import org.functionalbandits.internal.registry.Registry;
import org.functionalbandits.internal.settings.FunctionalSettings;
import org.jspecify.annotations.Nullable;

/** A goal with its names looked up: the functional, and the estimators that may serve it. */
public final class ResolvedFunctional {
    private final FunctionalSettings goal;
    private final ResolvedSpec<Functional> functional;
    private final Registry<EstimatorFactory> estimators;
    private final @Nullable ResolvedSpec<EstimatorFactory> named;

    /** Looks up the goal's functional and estimator. */
    public ResolvedFunctional(FunctionalRegistry catalog, FunctionalSettings goal) {
        this.goal = goal;
        this.functional = catalog.functional(goal.functional());
        this.estimators = catalog.estimators(functional.provided());
        this.named = goal.estimator() == null ? null : estimators.choose(goal.estimator());
    }

    /** Returns the goal. */
    public FunctionalSettings goal() {
        return goal;
    }

    /** Returns the functional. */
    public ResolvedSpec<Functional> functional() {
        return functional;
    }

    /** Returns whether the functional needs a reference sample. */
    public boolean needsReference() {
        return functional.provided().call(functional.extension()::needsReference);
    }

    /** Returns which end wins. */
    public Direction direction() {
        return goal.direction() != null
                ? goal.direction()
                : functional.provided().call(() -> functional.extension().direction(goal.costs()));
    }

    /** Returns whether the user has turned the functional's own direction round. */
    public boolean isReversed() {
        return direction()
                != functional.provided().call(() -> functional.extension().direction(goal.costs()));
    }

    /** Returns the worst number that a pull can give. A risk is minimised, yet its worst sample is the lowest reward. */
    public double worstSample() {
        Interval range = goal.range() == null ? Interval.UNBOUNDED : goal.range();
        return goal.costs() != isReversed() ? range.high() : range.low();
    }

    /** Returns the types of sample that can be estimated from. */
    public Set<SampleType> sampleTypes() {
        Set<SampleType> types = EnumSet.noneOf(SampleType.class);
        for (InstalledExtension<EstimatorFactory> estimator : named == null ? estimators.items() : List.of(named.provided())) {
            types.addAll(estimator.call(estimator.extension()::sampleTypes));
        }
        return types;
    }

    /** Returns the estimator that the user named, or else the default for this type. */
    public ResolvedSpec<EstimatorFactory> estimatorFor(SampleType type) {
        if (named != null) {
            return named;
        }
        InstalledExtension<EstimatorFactory> first = estimators.items().stream()
                .filter(estimator -> estimator.extension().sampleTypes().contains(type))
                .findFirst()
                .orElseThrow(() -> mismatch("An arm", type));
        return new ResolvedSpec<>(first, first.extension().declaration().parse(""));
    }

    /** Returns the error for samples that cannot be estimated from, with what would do. */
    public InputException mismatch(String subject, SampleType type) {
        Set<SampleType> taken = sampleTypes();
        boolean pairs = taken.stream().allMatch(SampleType::isPair);
        String wanted = pairs && !type.isPair()
                ? "pairs"
                : taken.stream().map(ResolvedFunctional::words).collect(Collectors.joining(" or "));
        String remedy = estimators.items().stream()
                .filter(estimator -> estimator.extension().sampleTypes().contains(type))
                .map(estimator -> "Use --estimator " + estimator.id() + ".")
                .findFirst()
                .orElse(
                        pairs
                                ? "Name the other side with --target."
                                : "Choose a functional of " + words(type) + " with --by.");
        return new InputException(subject + " gives " + words(type) + ", but "
                + functional.provided().id()
                + (named == null ? "" : " by " + named.provided().id()) + " takes " + wanted + ". " + remedy);
    }

    /** Returns a type's name for a message, in the plural. */
    public static String words(SampleType type) {
        return type.isPair()
                ? words(type.first()) + " paired with " + words(type.second())
                : type.name().toLowerCase(Locale.ROOT) + "s";
    }
}
