package org.functionalbandits.risk;

import java.util.Optional;
import org.functionalbandits.api.Interval;
import org.functionalbandits.api.Samples;
import org.functionalbandits.api.Uncertainty;
import org.jspecify.annotations.Nullable;

/** The base of the accumulators that read order statistics. It keeps their answers until more samples arrive. */
abstract class RankAccumulator implements ExactAccumulator {
    final RankedSamples samples;
    private double estimate = Double.NaN;
    private @Nullable Uncertainty uncertainty;
    private @Nullable CoverageLevel lastCoverage;
    private Optional<Interval> lastInterval = Optional.empty();

    RankAccumulator(RankedSamples samples) {
        this.samples = samples;
    }

    abstract double computeEstimate();

    /** Called with two samples or more. */
    abstract Uncertainty computeUncertainty();

    abstract Optional<Interval> computeInterval(CoverageLevel coverage);

    @Override
    public final void add(Samples more) {
        samples.add(more);
        clearCache();
    }

    @Override
    public final void addCounted(Samples more, long[] counts) {
        samples.addCounted(more, counts);
        clearCache();
    }

    private void clearCache() {
        estimate = Double.NaN;
        uncertainty = null;
        lastCoverage = null;
    }

    @Override
    public final double estimate() {
        if (Double.isNaN(estimate)) {
            estimate = computeEstimate();
        }
        return estimate;
    }

    @Override
    public final Optional<Uncertainty> uncertainty() {
        if (uncertainty == null) {
            uncertainty = samples.count() < 2 ? Uncertainty.UNKNOWN : computeUncertainty();
        }
        return Optional.of(uncertainty);
    }

    @Override
    public final Optional<Interval> interval(CoverageLevel coverage) {
        if (!coverage.equals(lastCoverage)) {
            lastInterval = computeInterval(coverage);
            lastCoverage = coverage;
        }
        return lastInterval;
    }
}
