package org.functionalbandits.internal.statistics;

import java.util.Optional;
import org.functionalbandits.api.Accumulator;
import org.functionalbandits.api.Arguments;
import org.functionalbandits.api.Context;
import org.functionalbandits.api.Direction;
import org.functionalbandits.api.Distribution;
import org.functionalbandits.api.Estimator;
import org.functionalbandits.api.EstimatorFactory;
import org.functionalbandits.api.Interval;
import org.functionalbandits.api.SampleType;
import org.functionalbandits.api.Samples;
import org.functionalbandits.internal.registry.InstalledExtension;
import org.functionalbandits.internal.registry.ResolvedSpec;

/** One estimator, set up for one type of sample, and what it has been found to offer. */
public final class PreparedEstimator {
    private final ResolvedSpec<EstimatorFactory> spec;
    private final Context context;
    private final Estimator estimator;
    private final int minimumSamples;
    private final boolean streams;
    private final boolean offersUncertainty;
    private final boolean offersSequence;
    private final boolean offersInterval;

    private record EstimatorContext(
            Arguments functional,
            Arguments estimator,
            SampleType sampleType,
            boolean costs,
            Direction direction,
            Optional<Interval> range,
            ReferenceSample against,
            long seed)
            implements Context {
        @Override
        public Optional<Samples> reference() {
            return against.samples();
        }

        @Override
        public Optional<Distribution> referenceDistribution() {
            return against.distribution().get();
        }
    }

    PreparedEstimator(ResolvedFunctional functional, SampleType type, ReferenceSample reference, long seed) {
        spec = functional.estimatorFor(type);
        context = context(functional, type, reference, seed);
        InstalledExtension<EstimatorFactory> installed = spec.installed();
        estimator = installed.call(() -> spec.extension().create(context));
        minimumSamples = Math.max(1, installed.call(estimator::minimumSamples));
        Optional<Accumulator> probe = installed.call(estimator::accumulator);
        streams = probe.isPresent();
        offersUncertainty =
                installed.call(() -> probe.flatMap(Accumulator::uncertainty)).isPresent();
        offersSequence = installed
                .call(() -> probe.flatMap(empty -> empty.confidenceSequence(0.05)))
                .isPresent();
        offersInterval = installed
                .call(() -> probe.flatMap(empty -> empty.confidenceInterval(0.05)))
                .isPresent();
    }

    /** Returns what plugins are told of the settings. */
    public static Context context(
            ResolvedFunctional functional, SampleType type, ReferenceSample reference, long seed) {
        return new EstimatorContext(
                functional.spec().arguments(),
                functional.estimatorFor(type).arguments(),
                type,
                functional.settings().costs(),
                functional.direction(),
                Optional.ofNullable(functional.settings().range()),
                reference,
                seed);
    }

    /** Returns the context that the estimator was created with. */
    public Context context() {
        return context;
    }

    /** Returns the estimator. Use {@link ArmStatistics} to have its failures reported. */
    public Estimator estimator() {
        return estimator;
    }

    InstalledExtension<EstimatorFactory> installed() {
        return spec.installed();
    }

    int minimumSamples() {
        return minimumSamples;
    }

    boolean streams() {
        return streams;
    }

    boolean offersUncertainty() {
        return offersUncertainty;
    }

    boolean offersExactBounds(boolean anytime) {
        return anytime ? offersSequence : offersInterval;
    }
}
