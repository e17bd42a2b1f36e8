package org.functionalbandits.internal.statistics;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import org.functionalbandits.api.Accumulator;
import org.functionalbandits.api.Context;
import org.functionalbandits.api.Direction;
import org.functionalbandits.api.Interval;
import org.functionalbandits.api.SampleBuffer;
import org.functionalbandits.api.SampleType;
import org.functionalbandits.api.Samples;
import org.functionalbandits.api.Uncertainty;
import org.functionalbandits.internal.sampling.DataRowsArm;
import org.functionalbandits.result.RunException;
import org.jspecify.annotations.Nullable;

/**
 * One metric of one arm, as its estimator sees the samples so far. It streams them if the estimator can, keeps them if it
 * must, and remembers each answer until more arrive. Whatever the estimator throws comes out naming the plugin and the arm.
 */
public final class ArmStatistics {
    /** Nearest neighbours are slow to find, so the order of their samples is judged by this many. */
    private static final int MOST_SEARCHED = 10_000;

    private final ArmEstimators estimators;
    private final int arm;
    private final PreparedEstimator prepared;
    private final SampleLayout layout;
    private final @Nullable Accumulator accumulator;
    private final double sign;

    private @Nullable Supplier<Samples> source;
    private @Nullable SampleBuffer kept;
    private @Nullable RecentSamples recent;
    private long @Nullable [] counts;

    private long count;
    private long infinite;
    private long estimatedAt;
    private double estimate = Double.NaN;
    private @Nullable Uncertainty independent;
    private @Nullable Dependence dependence;
    private @Nullable Subsampling subsampling;

    /**
     * Creates the empty statistics for an arm.
     *
     * @param source gives the samples that will be added, if they are stored elsewhere
     */
    ArmStatistics(ArmEstimators estimators, int arm, SampleLayout layout, @Nullable Supplier<Samples> source) {
        this.estimators = estimators;
        this.arm = arm;
        this.layout = layout;
        this.source = source;
        this.prepared = estimators.estimator(arm);
        Context context = prepared.context();
        this.accumulator = prepared.streams()
                ? guarded(() -> prepared.estimator().accumulator().orElseThrow())
                : null;
        this.sign = context.direction() == Direction.HIGHEST ? 1 : -1;
        if (source == null
                && (!prepared.offersUncertainty() || layout.clusters() != null || layout.instances() != null)) {
            this.kept = new SampleBuffer(context.sampleType());
            this.source = kept::samples;
        } else if (source == null && layout.ordered()) {
            this.recent = new RecentSamples(context.sampleType());
        }
    }

    /** Returns the statistics of samples that exist already, each of which stands as often as its count says, or else once. */
    public static ArmStatistics of(
            ArmEstimators estimators, int arm, SampleLayout layout, Samples samples, long @Nullable [] counts) {
        if (counts != null && !estimators.estimator(arm).offersUncertainty()) {
            DataRowsArm rows = new DataRowsArm(samples, counts);
            return of(
                    estimators,
                    arm,
                    layout.select(rows::rowAt),
                    rows.expanded("Arm '" + estimators.name(arm) + "'"),
                    null);
        }
        ArmStatistics statistics = new ArmStatistics(estimators, arm, layout, () -> samples);
        if (counts == null) {
            statistics.add(samples, false);
        } else {
            statistics.addCounted(samples, counts);
        }
        return statistics;
    }

    /** Takes the arm's next samples, without a search for infinite ones if they are known to be finite. */
    public void add(Samples samples, boolean finite) {
        estimators.check(arm, samples);
        if (!finite) {
            countInfinite(samples);
        }
        count += samples.size();
        independent = null;
        dependence = null;
        if (kept != null) {
            kept.add(samples);
        } else if (recent != null) {
            recent.add(samples);
        }
        try {
            if (accumulator != null) {
                accumulator.add(samples);
            }
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError thrown) {
            throw attribute(thrown);
        }
    }

    private void addCounted(Samples samples, long[] each) {
        estimators.check(arm, samples);
        counts = each;
        count = LongStream.of(each).sum();
        countInfinite(samples);
        guarded(() -> {
            Objects.requireNonNull(accumulator).addCounted(samples, each);
            return this;
        });
    }

    private void countInfinite(Samples samples) {
        for (int i = 0; samples.type() == SampleType.NUMBER && i < samples.size(); i++) {
            if (Double.isInfinite(samples.number(i))) {
                infinite += counts == null ? 1 : counts[i];
            }
        }
    }

    /** Returns the arm's name. */
    public String name() {
        return estimators.name(arm);
    }

    /** Returns how the samples belong together. */
    public SampleLayout layout() {
        return layout;
    }

    /** Returns the number of samples. */
    public long count() {
        return count;
    }

    /** Returns how many of them are infinite. */
    public long infinite() {
        return infinite;
    }

    /** Returns whether there are enough samples for an estimate. */
    public boolean hasEstimate() {
        return count >= prepared.minimumSamples();
    }

    /** Returns the estimate, which needs {@link #hasEstimate}. */
    public double estimate() {
        if (estimatedAt != count) {
            try {
                estimate = accumulator != null
                        ? accumulator.estimate()
                        : prepared.estimator().estimate(samples());
            } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError thrown) {
                throw attribute(thrown);
            }
            if (Double.isNaN(estimate)) {
                throw new RunException(prepared.installed().describe() + " returned NaN for the " + count
                        + " samples of arm '" + estimators.name(arm) + "'. "
                        + (infinite > 0 ? "Some are infinite: try a quantile." : "Tell the plugin's author."));
            }
            estimatedAt = count;
        }
        return estimate;
    }

    /** Returns the estimate from some of the samples, or NaN if they are too few. */
    double estimateOf(Samples some, long @Nullable [] theirCounts) {
        if (theirCounts != null) {
            ArmStatistics counted = of(estimators, arm, SampleLayout.INDEPENDENT, some, theirCounts);
            return counted.hasEstimate() ? counted.estimate() : Double.NaN;
        }
        return some.size() < prepared.minimumSamples()
                ? Double.NaN
                : guarded(() -> prepared.estimator().estimate(some));
    }

    /** Returns 1 if the highest estimate is best, and −1 if the lowest is. */
    public double sign() {
        return sign;
    }

    /** Returns the estimate turned so that higher is better, or −∞ if there is none. */
    public double score() {
        return hasEstimate() ? sign * estimate() + 0.0 : Double.NEGATIVE_INFINITY; // + 0.0 makes both zeros one
    }

    /** Returns the score of the first so many samples, which must have been kept. */
    public double scoreOfFirst(int size) {
        double score = size == count ? score() : sign * estimateOf(samples().slice(0, size), null) + 0.0;
        return Double.isNaN(score) ? Double.NEGATIVE_INFINITY : score;
    }

    /** Returns how far the estimate may be off, allowing for clusters and for the order of the samples. */
    public Uncertainty uncertainty() {
        return dependence().applyTo(independentUncertainty());
    }

    /** Returns the uncertainty of independent samples: as the estimator says, from its influence values, or by subsampling. */
    public Uncertainty independentUncertainty() {
        if (independent == null) {
            independent = hasEstimate() ? guarded(this::findUncertainty) : Uncertainty.UNKNOWN;
        }
        return independent;
    }

    private Uncertainty findUncertainty() {
        if (prepared.offersUncertainty()) {
            return Objects.requireNonNull(accumulator).uncertainty().orElse(Uncertainty.UNKNOWN);
        }
        return influence(samples())
                .map(Uncertainty::ofInfluence)
                .orElseGet(() -> subsampling().uncertainty(samples(), estimate()));
    }

    /** Returns an uncertainty that is good enough to steer by. It takes the samples to be independent, and spares most subsampling. */
    public Uncertainty roughUncertainty() {
        if (prepared.offersUncertainty()
                || !hasEstimate()
                || (subsampling == null && influence(samples()).isPresent())) {
            return independentUncertainty();
        }
        return guarded(() -> subsampling().roughUncertainty(samples()));
    }

    private Subsampling subsampling() {
        if (subsampling == null) {
            subsampling = new Subsampling(
                    prepared.estimator(),
                    prepared.minimumSamples(),
                    estimators.key(prepared.context().seed(), arm));
        }
        return subsampling;
    }

    /** Returns what clusters, or else the order of the samples, do to the variance. */
    public Dependence dependence() {
        if (dependence == null) {
            dependence = hasEstimate() ? findDependence() : Dependence.NONE;
        }
        return dependence;
    }

    private Dependence findDependence() {
        if (layout.clusters() == null) {
            return serialDependence();
        }
        int[] each = IdRenumbering.closely(IdRenumbering.first(samples().size(), layout.clusters()));
        ClusterDependence clusters = new ClusterDependence(this, samples(), counts, each);
        return clusters.count() > 1 && clusters.count() < count
                ? clusters.measure(independentUncertainty())
                : serialDependence().inClusters(clusters.count());
    }

    private Dependence serialDependence() {
        if (!layout.ordered()) {
            return Dependence.NONE;
        }
        Samples all = recent != null ? recent.samples() : samples();
        Samples series = guarded(prepared.estimator()::needsDistinctSamples)
                ? all.slice(0, Math.min(all.size(), MOST_SEARCHED))
                : all;
        if (series.size() < prepared.minimumSamples()) {
            return Dependence.NONE;
        }
        Optional<double[]> influence = influence(series);
        if (influence.isEmpty()) {
            return SerialDependence.of(series, block -> estimateOf(block, null), prepared.minimumSamples());
        }
        Dependence found = SerialDependence.of(influence.get());
        return found.factor() > 1 && QuantileErrors.isQuantile(influence.get(), series)
                ? QuantileErrors.widen(found, independentUncertainty().standardError(), this)
                : found;
    }

    /** Returns the estimator's influence values for some samples, if it offers them. */
    Optional<double[]> influence(Samples some) {
        return guarded(() -> prepared.estimator().influence(some).map(values -> {
            if (values.length != some.size()) {
                throw new IllegalStateException(values.length + " influence values for " + some.size() + " samples");
            }
            return values;
        }));
    }

    /** Returns the estimator's exact bounds, which are infinite if it offers none. */
    public Interval exactBounds(double alpha, boolean anytime) {
        if (!prepared.offersExactBounds(anytime)) {
            return Interval.UNBOUNDED;
        }
        Accumulator exact = Objects.requireNonNull(accumulator);
        return guarded(() -> anytime ? exact.confidenceSequence(alpha) : exact.confidenceInterval(alpha))
                .orElse(Interval.UNBOUNDED);
    }

    /** Returns the estimator's warnings about this arm. */
    public List<String> warnings() {
        return accumulator == null || !hasEstimate() ? List.of() : guarded(accumulator::warnings);
    }

    /** Returns whether the estimate moves with the number of samples: as the estimator says, or else as these samples show. */
    public boolean dependsOnCount() {
        return guarded(prepared.estimator()::needsEqualCounts)
                || (!prepared.offersUncertainty() && GrowthDetector.dependsOnCount(prepared.estimator(), samples()));
    }

    /** Returns the statistics of some of the samples. */
    ArmStatistics part(Samples some, SampleLayout theirLayout) {
        return of(estimators, arm, theirLayout, some, null);
    }

    Samples samples() {
        Samples stored = Objects.requireNonNull(source).get();
        return counts != null ? stored : stored.slice(0, (int) count);
    }

    private <T> T guarded(Supplier<T> code) {
        try {
            return Objects.requireNonNull(code.get(), "it returned null");
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError thrown) {
            throw attribute(thrown);
        }
    }

    private RuntimeException attribute(Throwable thrown) {
        return prepared.installed().attribute(" on arm '" + estimators.name(arm) + "'", thrown);
    }
}
