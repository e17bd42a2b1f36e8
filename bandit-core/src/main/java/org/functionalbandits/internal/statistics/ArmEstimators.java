package org.functionalbandits.internal.statistics;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.functionalbandits.api.Estimator;
import org.functionalbandits.api.Functional;
import org.functionalbandits.api.InputException;
import org.functionalbandits.api.Interval;
import org.functionalbandits.api.SampleBuffer;
import org.functionalbandits.api.SampleType;
import org.functionalbandits.api.Samples;
import org.functionalbandits.internal.registry.InstalledExtension;
import org.functionalbandits.internal.sampling.RandomStreams;
import org.functionalbandits.internal.settings.DecisionSettings;
import org.functionalbandits.result.Objective;
import org.jspecify.annotations.Nullable;

/** The estimator, the name and the random stream of each arm of a run. Shared between threads, and between simulated runs. */
public final class ArmEstimators {
    private final ResolvedFunctional functional;
    private final List<String> names;
    private final long[] labels;
    private final List<SampleLayout> layouts;
    private final List<ResolvedRequirement> requirements;
    private final Interval possibleValues;
    private final PreparedEstimator[] prepared;
    private final Map<SampleType, PreparedEstimator> byType = new EnumMap<>(SampleType.class);

    private final int minimumSamples;
    private final @Nullable Interval range;
    private final AtomicReference<@Nullable Length> length = new AtomicReference<>();

    private record Length(String owner, int dimension) {}

    /** Sets up the estimators for independent arms of these names and types, with no requirements. */
    public ArmEstimators(
            ResolvedFunctional functional,
            List<String> names,
            List<SampleType> types,
            ReferenceSample reference,
            long seed) {
        this(functional, names, types, reference, seed, arm -> SampleLayout.INDEPENDENT, List.of());
    }

    /** Sets up the estimators for arms of these names, types and layouts. */
    public ArmEstimators(
            ResolvedFunctional functional,
            List<String> names,
            List<SampleType> types,
            ReferenceSample reference,
            long seed,
            IntFunction<SampleLayout> layouts,
            List<ResolvedRequirement> requirements) {
        this.functional = functional;
        this.layouts = IntStream.range(0, names.size()).mapToObj(layouts).toList();
        this.requirements = requirements;
        this.names = names;
        this.labels = new long[names.size()];
        this.prepared = new PreparedEstimator[names.size()];
        int most = 1;
        for (int arm = 0; arm < labels.length; arm++) {
            labels[arm] = RandomStreams.label(names.get(arm));
            prepared[arm] = byType.computeIfAbsent(
                    types.get(arm), type -> new PreparedEstimator(functional, type, reference, seed));
            most = Math.max(most, prepared[arm].minimumSamples());
        }
        this.minimumSamples = requirements.stream()
                .mapToInt(each -> each.estimators().minimumSamples)
                .reduce(most, Math::max);
        this.possibleValues = byType.values().stream()
                .map(each -> functional
                        .spec()
                        .installed()
                        .call(() -> functional.spec().extension().possibleValues(each.context())))
                .reduce((one, other) ->
                        new Interval(Math.min(one.low(), other.low()), Math.max(one.high(), other.high())))
                .orElse(Interval.UNBOUNDED);
        this.range = functional.settings().range();

        reference.samples().ifPresent(samples -> length.set(new Length("the reference", samples.dimension())));
    }

    /** Returns the requirements, each with its own estimators. */
    public List<ResolvedRequirement> requirements() {
        return requirements;
    }

    /** Returns how an arm's samples belong together. */
    public SampleLayout layout(int arm) {
        return layouts.get(arm);
    }

    /** Returns the interval that every true value lies in. */
    public Interval possibleValues() {
        return possibleValues;
    }

    /** Returns the arms' names. */
    public List<String> names() {
        return names;
    }

    /** Returns the key of the stream that an arm's pulls draw from, which paired arms share. */
    public long pullKey(long seed, int arm) {
        return layout(arm).aligned() ? RandomStreams.ofTrials(seed) : key(seed, arm);
    }

    /** Returns the functional. */
    public ResolvedFunctional functional() {
        return functional;
    }

    /** Returns what the arms are compared by. */
    public Objective objective(DecisionSettings decision) {
        return functional.objective(
                byType.values().stream().map(PreparedEstimator::context).toList(), decision);
    }

    /** Returns the levels of the quantiles that decide the functional's value, if they are one tail. */
    public Optional<Interval> tail() {
        return functional.tail(prepared[0].context());
    }

    /** Returns an empty buffer for each arm's type of sample. */
    public SampleBuffer[] newBuffers() {
        return Stream.of(prepared)
                .map(each -> new SampleBuffer(each.context().sampleType()))
                .toArray(SampleBuffer[]::new);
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
    public PreparedEstimator estimator(int arm) {
        return prepared[arm];
    }

    /** Returns the fewest samples that give every arm its estimates. */
    public int minimumSamples() {
        return minimumSamples;
    }

    /** Returns whether every arm has exact bounds, at all sample sizes at once or at a fixed one. */
    public boolean offersExactBounds(boolean anytime) {
        for (PreparedEstimator estimator : byType.values()) {
            if (!estimator.offersExactBounds(anytime)) {
                return false;
            }
        }
        return true;
    }

    /** Returns whether any of its estimators has a trait. */
    public boolean anyEstimator(Predicate<Estimator> trait) {
        return byType.values().stream().anyMatch(each -> each.installed().call(() -> trait.test(each.estimator())));
    }

    /** Returns the functional's warnings about the settings. */
    public List<String> warnings() {
        InstalledExtension<Functional> installed = functional.spec().installed();
        return Stream.concat(
                        installed.call(() -> installed.extension().warnings(prepared[0].context())).stream(),
                        requirements.stream().flatMap(each -> each.estimators().warnings().stream()))
                .toList();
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
                        "Arm '" + name(arm) + "' has the sample " + samples.number(i) + ", outside setting `range` "
                                + stated.low() + "," + stated.high() + ". Widen the range, or leave it out.");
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
