package org.functionalbandits.internal.statistics;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.functionalbandits.api.Context;
import org.functionalbandits.api.Estimator;
import org.functionalbandits.api.Functional;
import org.functionalbandits.api.InputException;
import org.functionalbandits.api.Interval;
import org.functionalbandits.api.SampleType;
import org.functionalbandits.api.Samples;
import org.functionalbandits.internal.registry.InstalledExtension;
import org.functionalbandits.internal.sampling.RandomStreams;
import org.functionalbandits.internal.settings.FunctionalSettings;
import org.functionalbandits.result.Objective;
import org.jspecify.annotations.Nullable;

/** How each arm of a run is measured. Shared between threads, and between simulated runs. */
public final class ArmEstimators {
    private final ResolvedFunctional criterion;
    private final List<String> names;
    private final long[] labels;
    private final PreparedEstimator[] estimations;
    private final Map<SampleType, PreparedEstimator> byType = new EnumMap<>(SampleType.class);
    private final Objective objective;
    private final int minimumSamples;
    private final @Nullable Interval range;
    private final AtomicReference<@Nullable Length> length = new AtomicReference<>();

    private record Length(String owner, int dimension) {}

    /** Sets up the estimators for arms of these names and types. */
    public ArmEstimators(ResolvedFunctional criterion, List<String> names, List<SampleType> types, ReferenceSample reference, long seed) {
        this.criterion = criterion;
        this.names = names;
        this.labels = new long[names.size()];
        this.estimations = new PreparedEstimator[names.size()];
        int most = 1;
        for (int arm = 0; arm < labels.length; arm++) {
            labels[arm] = RandomStreams.label(names.get(arm));
            estimations[arm] =
                    byType.computeIfAbsent(types.get(arm), type -> new PreparedEstimator(criterion, type, reference, seed));
            most = Math.max(most, estimations[arm].minimumSamples());
        }
        this.minimumSamples = most;
        this.range = criterion.goal().range();
        this.objective = objective(
                criterion, byType.values().stream().map(PreparedEstimator::context).toList());
        reference.samples().ifPresent(samples -> length.set(new Length("the reference", samples.dimension())));
    }

    /** Describes what the arms are compared by, given a context for each type of sample among them. */
    public static Objective objective(ResolvedFunctional criterion, List<Context> contexts) {
        FunctionalSettings goal = criterion.goal();
        InstalledExtension<Functional> functional = criterion.functional().provided();
        Context context = contexts.get(0);
        return new Objective(
                goal.functional(),
                contexts.stream()
                        .map(each -> each.estimator().toString())
                        .distinct()
                        .collect(Collectors.joining(" and ")),
                context.direction(),
                functional.call(() -> functional.extension().unit(context, goal.unit())),
                goal.unit(),
                functional.call(() -> functional.extension().tail(context)),
                goal.top(),
                goal.confidence(),
                goal.tolerance());
    }

    /** Returns an empty tally for each arm. */
    public ArmStatistics[] newTallies() {
        ArmStatistics[] tallies = new ArmStatistics[labels.length];
        for (int arm = 0; arm < tallies.length; arm++) {
            tallies[arm] = new ArmStatistics(this, arm);
        }
        return tallies;
    }

    /** Returns the criterion. */
    public ResolvedFunctional criterion() {
        return criterion;
    }

    /** Returns what the arms are compared by. */
    public Objective objective() {
        return objective;
    }

    /** Returns the number of arms. */
    public int arms() {
        return labels.length;
    }

    /** Returns an arm's name. */
    public String name(int arm) {
        return names.get(arm);
    }

    /** Returns the key of an arm's random stream. It follows the name, so reordering the arms changes no sample. */
    public long key(long seed, int arm) {
        return RandomStreams.child(seed, labels[arm]);
    }

    /** Returns an arm's estimator. */
    public PreparedEstimator estimation(int arm) {
        return estimations[arm];
    }

    /** Returns the fewest samples that give every arm an estimate. */
    public int minimumSamples() {
        return minimumSamples;
    }

    /** Returns whether every arm has exact bounds, at all sample sizes at once or at a fixed one. */
    public boolean offersExactBounds(boolean anytime) {
        for (PreparedEstimator estimation : byType.values()) {
            if (!estimation.offersExactBounds(anytime)) {
                return false;
            }
        }
        return true;
    }

    /** Returns whether any of its estimators has a trait. */
    public boolean anyEstimator(Predicate<Estimator> trait) {
        return byType.values().stream().anyMatch(each -> each.provided().call(() -> trait.test(each.estimator())));
    }

    /** Returns the functional's warnings about the settings. */
    public List<String> warnings() {
        InstalledExtension<Functional> functional = criterion.functional().provided();
        return functional.call(() -> functional.extension().warnings(estimations[0].context()));
    }

    /** Refuses a number outside the stated range, and a vector of another length than those before it. */
    public void check(int arm, Samples samples) {
        if (samples.type() == SampleType.VECTOR && samples.size() > 0) {
            checkLength(arm, samples.dimension());
        } else if (samples.type() == SampleType.NUMBER && range != null) {
            checkRange(arm, samples, range);
        }
    }

    private void checkRange(int arm, Samples samples, Interval stated) {
        for (int i = 0; i < samples.size(); i++) {
            if (!stated.contains(samples.number(i))) {
                throw new InputException(
                        "Arm '" + name(arm) + "' has the sample " + samples.number(i) + ", outside --range "
                                + stated.low() + "," + stated.high() + ". Widen the range, or leave the flag out.");
            }
        }
    }

    /** Vectors of different lengths live in different spaces, so their entropies cannot be compared. */
    private void checkLength(int arm, int dimension) {
        Length own = new Length("arm '" + name(arm) + "'", dimension);
        Length first = length.compareAndExchange(null, own);
        if (first != null && first.dimension != dimension) {
            throw new InputException(
                    "A vector of " + own.owner + " has " + dimension + " numbers, but an earlier one of " + first.owner
                            + " has " + first.dimension + ". Give all vectors one length.");
        }
    }
}
