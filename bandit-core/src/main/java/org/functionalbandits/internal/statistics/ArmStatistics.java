package org.functionalbandits.internal.statistics;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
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
 * One arm's samples so far, as its estimator sees them. It streams them if the estimator can, keeps them if it must,
 * and remembers each answer until more arrive. Whatever the estimator throws comes out naming the plugin and the arm.
 */
public final class ArmStatistics {
    private final ArmEstimators estimators;
    private final int arm;
    private final PreparedEstimator prepared;
    private final @Nullable Accumulator accumulator;
    private final @Nullable SampleBuffer kept;
    private final double sign;
    private long count;
    private long infinite;
    private long estimatedAt;
    private double estimate = Double.NaN;
    private @Nullable Uncertainty uncertainty;
    private @Nullable Subsampling subsampling;

    /** Creates the empty statistics for an arm. */
    public ArmStatistics(ArmEstimators estimators, int arm) {
        this.estimators = estimators;
        this.arm = arm;
        this.prepared = estimators.estimator(arm);
        Context context = prepared.context();
        this.accumulator = prepared.streams()
                ? guarded(() -> prepared.estimator().accumulator().orElseThrow())
                : null;
        this.kept = prepared.offersUncertainty() ? null : new SampleBuffer(context.sampleType());
        this.sign = context.direction() == Direction.HIGHEST ? 1 : -1;
    }

    /** Takes the arm's next samples. */
    public void add(Samples samples) {
        add(samples, false);
    }

    /** Takes the arm's next samples, without a search for infinite ones if they are known to be finite. */
    public void add(Samples samples, boolean finite) {
        estimators.check(arm, samples);
        if (!finite) {
            countInfinite(samples, null);
        }
        take(samples);
    }

    /** Takes each sample as often as its count says. */
    public void addCounted(Samples samples, long[] counts) {
        estimators.check(arm, samples);
        countInfinite(samples, counts);
        DataRowsArm rows = new DataRowsArm(samples, counts);
        if (kept != null) {
            take(rows.expanded("Arm '" + estimators.name(arm) + "'"));
            return;
        }
        count += rows.total();
        uncertainty = null;
        guarded(() -> {
            Objects.requireNonNull(accumulator).addCounted(samples, counts);
            return this;
        });
    }

    private void take(Samples samples) {
        count += samples.size();
        uncertainty = null;
        try {
            if (kept != null) {
                kept.add(samples);
            }
            if (accumulator != null) {
                accumulator.add(samples);
            }
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError thrown) {
            throw attribute(thrown);
        }
    }

    private void countInfinite(Samples samples, long @Nullable [] counts) {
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

    /** Returns 1 if the highest estimate is best, and −1 if the lowest is. */
    public double sign() {
        return sign;
    }

    /** Returns the estimate turned so that higher is better, or −∞ if there is none. */
    public double score() {
        return hasEstimate() ? sign * estimate() + 0.0 : Double.NEGATIVE_INFINITY; // + 0.0 makes both zeros one
    }

    /** Returns how far the estimate may be off: as the estimator says, from its influence values, or by subsampling. */
    public Uncertainty uncertainty() {
        if (uncertainty == null) {
            uncertainty = hasEstimate() ? guarded(this::findUncertainty) : Uncertainty.UNKNOWN;
        }
        return uncertainty;
    }

    private Uncertainty findUncertainty() {
        if (kept == null) {
            return Objects.requireNonNull(accumulator).uncertainty().orElse(Uncertainty.UNKNOWN);
        }
        return influence(samples())
                .map(Uncertainty::ofInfluence)
                .orElseGet(() -> subsampling().uncertainty(samples(), estimate()));
    }

    /** Returns an uncertainty that is good enough to steer by, and far cheaper where it takes subsampling. */
    public Uncertainty roughUncertainty() {
        if (kept == null
                || !hasEstimate()
                || (subsampling == null && influence(samples()).isPresent())) {
            return uncertainty();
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

    /** Returns the estimator's influence values for this arm's samples, if it offers them. */
    public Optional<double[]> influence(Samples all) {
        return guarded(() -> prepared.estimator().influence(all).map(values -> {
            if (values.length != all.size()) {
                throw new IllegalStateException(values.length + " influence values for " + all.size() + " samples");
            }
            return values;
        }));
    }

    /** Returns the estimator's exact bounds, which needs {@link ArmEstimators#offersExactBounds}. */
    public Interval exactBounds(double alpha, boolean anytime) {
        Accumulator source = Objects.requireNonNull(accumulator);
        return guarded(() -> anytime ? source.confidenceSequence(alpha) : source.confidenceInterval(alpha))
                .orElse(Interval.UNBOUNDED);
    }

    /** Returns the estimator's warnings about this arm. */
    public List<String> warnings() {
        return accumulator == null || !hasEstimate() ? List.of() : guarded(accumulator::warnings);
    }

    private Samples samples() {
        return Objects.requireNonNull(kept).samples();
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
