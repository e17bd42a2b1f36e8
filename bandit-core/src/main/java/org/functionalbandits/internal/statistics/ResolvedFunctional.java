package org.functionalbandits.internal.statistics;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.functionalbandits.api.Context;
import org.functionalbandits.api.Direction;
import org.functionalbandits.api.EstimatorFactory;
import org.functionalbandits.api.Functional;
import org.functionalbandits.api.InputException;
import org.functionalbandits.api.Interval;
import org.functionalbandits.api.SampleType;
import org.functionalbandits.internal.registry.FunctionalRegistry;
import org.functionalbandits.internal.registry.InstalledExtension;
import org.functionalbandits.internal.registry.Registry;
import org.functionalbandits.internal.registry.ResolvedSpec;
import org.functionalbandits.internal.settings.DecisionSettings;
import org.functionalbandits.internal.settings.FunctionalSettings;
import org.functionalbandits.result.Objective;
import org.jspecify.annotations.Nullable;

/** A functional that has been looked up, with its settings and the estimators that may serve it. */
public final class ResolvedFunctional {
    private final FunctionalSettings settings;
    private final ResolvedSpec<Functional> functional;
    private final Registry<EstimatorFactory> estimators;
    private final @Nullable ResolvedSpec<EstimatorFactory> named;

    /** Looks up the functional and its estimator. */
    public ResolvedFunctional(FunctionalRegistry registry, FunctionalSettings settings) {
        this.settings = settings;
        this.functional = registry.functional(settings.spec());
        this.estimators = registry.estimators(functional.installed());
        this.named = settings.estimator() == null ? null : estimators.resolve(settings.estimator());
    }

    /** Returns its settings. */
    public FunctionalSettings settings() {
        return settings;
    }

    /** Returns the functional and its arguments. */
    public ResolvedSpec<Functional> spec() {
        return functional;
    }

    /** Returns whether the functional needs a reference sample. */
    public boolean needsReference() {
        return functional.installed().call(functional.extension()::needsReference);
    }

    /** Returns which end wins. */
    public Direction direction() {
        return settings.direction() != null
                ? settings.direction()
                : functional.installed().call(() -> functional.extension().direction(settings.costs()));
    }

    /** Returns whether the user has turned the functional's own direction round. */
    public boolean isReversed() {
        return direction()
                != functional.installed().call(() -> functional.extension().direction(settings.costs()));
    }

    /** Returns the worst number that a pull can give. A risk is minimised, yet its worst sample is the lowest reward. */
    public double worstSample() {
        return worstSampleUnder(direction());
    }

    /** Returns the worst number that a pull can give where this end of the functional is the good one. */
    public double worstSampleUnder(Direction good) {
        Interval range = settings.range() == null ? Interval.UNBOUNDED : settings.range();
        boolean reversed =
                good != functional.installed().call(() -> functional.extension().direction(settings.costs()));
        return settings.costs() != reversed ? range.high() : range.low();
    }

    /** Returns the types of sample that can be estimated from. */
    public Set<SampleType> sampleTypes() {
        Set<SampleType> types = EnumSet.noneOf(SampleType.class);
        for (InstalledExtension<EstimatorFactory> estimator :
                named == null ? estimators.items() : List.of(named.installed())) {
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

    /** Describes what the arms are compared by, given a context for each type of sample among them. */
    public Objective objective(List<Context> contexts, DecisionSettings decision) {
        Context context = contexts.get(0);
        return new Objective(
                settings.spec(),
                contexts.stream()
                        .map(each -> each.estimator().toString())
                        .distinct()
                        .collect(Collectors.joining(" and ")),
                context.direction(),
                functional.installed().call(() -> functional.extension().unit(context, settings.unit())),
                settings.unit(),
                tail(context),
                decision.top(),
                decision.confidence(),
                decision.tolerance());
    }

    Optional<Interval> tail(Context context) {
        return functional.installed().call(() -> functional.extension().tail(context));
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
                .map(estimator -> "Use setting `estimator` " + estimator.id() + ".")
                .findFirst()
                .orElse(
                        pairs
                                ? "Name the other side with setting `target`."
                                : "Choose a functional of " + words(type) + " with setting `by`.");
        return new InputException(subject + " gives " + words(type) + ", but "
                + functional.installed().id()
                + (named == null ? "" : " by " + named.installed().id()) + " takes " + wanted + ". " + remedy);
    }

    /** Returns a type's name for a message, in the plural. */
    public static String words(SampleType type) {
        return type.isPair()
                ? words(type.first()) + " paired with " + words(type.second())
                : type.name().toLowerCase(Locale.ROOT) + "s";
    }
}
