package org.functionalbandits.internal.registry;

import com.google.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.functionalbandits.api.Arguments;
import org.functionalbandits.api.BoundFactory;
import org.functionalbandits.api.EstimatorFactory;
import org.functionalbandits.api.Functional;
import org.functionalbandits.api.InputException;

/** The installed functionals, with the estimators and the Q-bounds that any plugin provides for each. */
public final class FunctionalRegistry {
    private final Registry<Functional> functionals;
    private final Set<InstalledExtension<EstimatorFactory>> addedEstimators;
    private final Set<InstalledExtension<BoundFactory>> bounds;

    /** A search asks every functional for its declaration, and a suite searches once for each of its groups. */
    private final Map<String, ResolvedSpec<Functional>> resolved = new ConcurrentHashMap<>();

    @Inject
    FunctionalRegistry(
            Registry<Functional> functionals,
            Set<InstalledExtension<EstimatorFactory>> addedEstimators,
            Set<InstalledExtension<BoundFactory>> bounds) {
        this.functionals = functionals;
        this.addedEstimators = addedEstimators;
        this.bounds = bounds;
    }

    /** Returns the functional that a spec or a shorthand names, with its arguments normalised. */
    public ResolvedSpec<Functional> functional(String spec) {
        return resolved.computeIfAbsent(spec, this::resolve);
    }

    /** Returns whether a spec names a functional by its id or an alias. */
    public boolean has(String spec) {
        return !functionals.named(spec).isEmpty();
    }

    private ResolvedSpec<Functional> resolve(String spec) {
        ResolvedSpec<Functional> found = functionals
                .find(spec)
                .or(() -> expand(spec.strip()))
                .orElseThrow(() -> functionals.unknown(Registry.nameOf(spec)));
        return new ResolvedSpec<>(
                found.installed(),
                found.installed().call(() -> found.extension().normalize(found.arguments())));
    }

    /** A functional may refuse a shorthand as ambiguous. That counts only if no other functional takes it. */
    private Optional<ResolvedSpec<Functional>> expand(String shorthand) {
        InputException refusal = null;
        for (InstalledExtension<Functional> item : functionals.items()) {
            try {
                Optional<Arguments> arguments = item.call(() -> item.extension().expand(shorthand));
                if (arguments.isPresent()) {
                    return Optional.of(new ResolvedSpec<>(item, arguments.get()));
                }
            } catch (InputException refused) {
                refusal = refusal == null ? refused : refusal;
            }
        }
        if (refusal != null) {
            throw refusal;
        }
        return Optional.empty();
    }

    /** Returns a functional's own estimators, then those that other plugins add to it. */
    public Registry<EstimatorFactory> estimators(InstalledExtension<Functional> functional) {
        List<InstalledExtension<EstimatorFactory>> all = new ArrayList<>();
        for (EstimatorFactory own : functional.call(functional.extension()::estimators)) {
            all.add(new InstalledExtension<>(own, functional.plugin()));
        }
        for (InstalledExtension<EstimatorFactory> added : addedEstimators) {
            if (added.extension().functional().equals(functional.id())) {
                all.add(added);
            }
        }
        return new Registry<>(functional.id() + " estimator", all, "");
    }

    /** Returns the Q-bounds that hold for an estimator of a functional. */
    public Registry<BoundFactory> bounds(String functional, String estimator) {
        return new Registry<>(
                functional + " bound",
                bounds.stream()
                        .filter(bound -> bound.extension().functional().equals(functional)
                                && bound.extension().estimators().contains(estimator))
                        .toList(),
                "");
    }
}
