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

/** An estimator whose estimate, uncertainty and warnings all come from one {@link Reading}, kept until more samples arrive. */
abstract class InformationEstimator implements Estimator {
    /** What an estimator remembers of one arm. */
    interface Memory {
        /** Takes samples, each as often as its count says, or once if there are no counts. */
        void add(Samples samples, long @Nullable [] counts);

        Reading read();
    }

    private final double natsPerUnit;

    InformationEstimator(Context context) {
        this.natsPerUnit = Information.natsPerUnit(context);
    }

    abstract Memory remember();

    /** Returns a memory of every sample, for an estimator that can keep no summary. */
    static Memory keepingAll(SampleType type, Function<Samples, Reading> read) {
        SampleBuffer buffer = new SampleBuffer(type);
        return new Memory() {
            @Override
            public void add(Samples samples, long @Nullable [] counts) {
                buffer.add(counts == null ? samples : expanded(samples, counts));
            }

            @Override
            public Reading read() {
                return read.apply(buffer.samples());
            }
        };
    }

    private static Samples expanded(Samples samples, long[] counts) {
        if (Arrays.stream(counts, 0, samples.size()).asDoubleStream().sum() > 1e8) {
            throw new InputException("This estimator keeps every sample, and the counts are too large for that."
                    + " Use --by entropy with its default estimator.");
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
        Running running = new Running();
        running.add(samples);
        return running.estimate();
    }

    @Override
    public final Optional<Accumulator> accumulator() {
        return Optional.of(new Running());
    }

    private final class Running implements Accumulator {
        private final Memory memory = remember();
        private long count;
        private @Nullable Reading reading;

        @Override
        public void add(Samples samples) {
            memory.add(samples, null);
            count += samples.size();
            reading = null;
        }

        @Override
        public void addCounted(Samples samples, long[] counts) {
            memory.add(samples, counts);
            count += Arrays.stream(counts, 0, samples.size()).sum();
            reading = null;
        }

        private Reading reading() {
            if (reading == null) {
                reading = memory.read();
            }
            return reading;
        }

        @Override
        public double estimate() {
            return reading().value() / natsPerUnit + 0.0;
        }

        @Override
        public Optional<Uncertainty> uncertainty() {
            if (count < Math.max(2, minimumSamples())) {
                return Optional.of(Uncertainty.UNKNOWN);
            }
            return Optional.of(Uncertainty.of(Math.sqrt(reading().variance()) / natsPerUnit)
                    .withSkewness(reading().skewness())
                    .withBias(reading().bias() / natsPerUnit)
                    .withDegreesOfFreedom(Math.max(0, reading().degreesOfFreedom())));
        }

        @Override
        public List<String> warnings() {
            return count < minimumSamples() ? List.of() : reading().warnings();
        }
    }
}
