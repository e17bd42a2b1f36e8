package org.functionalbandits.info;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.functionalbandits.api.Accumulator;
import org.functionalbandits.api.Context;
import org.functionalbandits.api.Estimator;
import org.functionalbandits.api.InputException;
import org.functionalbandits.api.SampleBuffer;
import org.functionalbandits.api.SampleType;
import org.functionalbandits.api.Samples;
import org.functionalbandits.api.Uncertainty;
import org.jspecify.annotations.Nullable;

/** The base of every estimator here. It keeps one {@link InformationEstimate} of an arm until more samples arrive. */
abstract class InformationEstimator implements Estimator {
    /** What an estimator keeps of one arm's samples. */
    interface ArmState {
        /** Takes samples, each as often as its count says, or once if there are no counts. */
        void add(Samples samples, long @Nullable [] counts);

        InformationEstimate evaluate();
    }

    private final double natsPerUnit;

    InformationEstimator(Context context) {
        this.natsPerUnit = InformationFunctional.natsPerUnit(context);
    }

    abstract ArmState newState();

    /** Returns a state that holds every sample, for an estimator that can keep no summary. */
    static ArmState keepingAll(SampleType type, Function<Samples, InformationEstimate> evaluate) {
        SampleBuffer buffer = new SampleBuffer(type);
        return new ArmState() {
            @Override
            public void add(Samples samples, long @Nullable [] counts) {
                buffer.add(counts == null ? samples : expanded(samples, counts));
            }

            @Override
            public InformationEstimate evaluate() {
                return evaluate.apply(buffer.samples());
            }
        };
    }

    private static Samples expanded(Samples samples, long[] counts) {
        if (Arrays.stream(counts, 0, samples.size()).asDoubleStream().sum() > 1e8) {
            throw new InputException("This estimator keeps every sample, and the counts are too large for that."
                    + " Use setting `by` entropy with its default estimator.");
        }
        return samples.select(IntStream.range(0, samples.size())
                .flatMap(i -> IntStream.generate(() -> i).limit(counts[i]))
                .toArray());
    }

    /** Returns influence values in the user's base, centred on zero, from each sample's term in nats. */
    final Optional<double[]> centred(int size, IntToDoubleFunction term) {
        double[] terms = IntStream.range(0, size).mapToDouble(term).toArray();
        double mean = Arrays.stream(terms).sum() / size;
        return Optional.of(
                Arrays.stream(terms).map(value -> (value - mean) / natsPerUnit).toArray());
    }

    @Override
    public final double estimate(Samples samples) {
        CachingAccumulator running = new CachingAccumulator();
        running.add(samples);
        return running.estimate();
    }

    @Override
    public final Optional<Accumulator> accumulator() {
        return Optional.of(new CachingAccumulator());
    }

    private final class CachingAccumulator implements Accumulator {
        private final ArmState state = newState();
        private long count;
        private @Nullable InformationEstimate current;

        @Override
        public void add(Samples samples) {
            state.add(samples, null);
            count += samples.size();
            current = null;
        }

        @Override
        public void addCounted(Samples samples, long[] counts) {
            state.add(samples, counts);
            count += Arrays.stream(counts, 0, samples.size()).sum();
            current = null;
        }

        private InformationEstimate current() {
            if (current == null) {
                current = state.evaluate();
            }
            return current;
        }

        @Override
        public double estimate() {
            return current().value() / natsPerUnit + 0.0;
        }

        @Override
        public Optional<Uncertainty> uncertainty() {
            if (count < Math.max(2, minimumSamples())) {
                return Optional.of(Uncertainty.UNKNOWN);
            }
            return Optional.of(Uncertainty.of(Math.sqrt(current().variance()) / natsPerUnit)
                    .withSkewness(current().skewness())
                    .withBias(current().bias() / natsPerUnit)
                    .withDegreesOfFreedom(Math.max(0, current().degreesOfFreedom())));
        }

        @Override
        public List<String> warnings() {
            return count < minimumSamples() ? List.of() : current().warnings();
        }
    }
}
