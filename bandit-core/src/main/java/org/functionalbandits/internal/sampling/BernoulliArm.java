package org.functionalbandits.internal.sampling;

import java.util.Optional;
import java.util.stream.LongStream;
import org.functionalbandits.api.Distribution;
import org.functionalbandits.api.Pull;
import org.functionalbandits.api.Sample;
import org.functionalbandits.api.SampleType;
import org.functionalbandits.api.Samples;

/** A coin. It has its own loop, without a branch, because coins are what long runs and simulations mostly toss. */
final class BernoulliArm implements DrawnArm {
    private static final int FEWEST_FOR_VECTORS = 32;

    /** How far each pull of a chunk lies from the first, in the generator's state. */
    private static final long[] STEPS =
            LongStream.range(0, CHUNK).map(i -> i * RandomStreams.GOLDEN).toArray();

    private final SampleType type;
    private final double p;
    private final long threshold;

    BernoulliArm(SampleType type, double p) {
        this.type = type;
        this.p = p;
        this.threshold = (long) Math.ceil(p * 0x1p53);
    }

    @Override
    public Samples draw(long key, long firstPull, int count, DrawBuffer buffer) {
        long first = key + firstPull * RandomStreams.GOLDEN;
        double[] values = buffer.values();
        if (count < FEWEST_FOR_VECTORS) {
            for (int i = 0; i < count; i++) {
                values[i] = Double.longBitsToDouble(toss(RandomStreams.mix(first + STEPS[i])));
            }
        } else {
            // Java 17 turns this loop into vector instructions only if it stays within longs: hence two passes.
            long[] bits = buffer.bits();
            for (int i = 0; i < count; i++) {
                bits[i] = toss(RandomStreams.mix(first + STEPS[i]));
            }
            for (int i = 0; i < count; i++) {
                values[i] = Double.longBitsToDouble(bits[i]);
            }
        }
        return Samples.view(type, 1, values, count);
    }

    /** Returns the bits of 1.0 if the uniform double that these bits make is below p, and else those of 0.0. */
    private long toss(long bits) {
        return (((bits >>> 11) - threshold) >> 63) & 0x3ff0000000000000L;
    }

    @Override
    public Sample pull(Pull pull) {
        double value = Double.longBitsToDouble(toss(pull.random().nextLong()));
        return type == SampleType.SYMBOL ? SymbolTable.symbol((int) value) : Sample.ofNumber(value);
    }

    @Override
    public boolean isFinite() {
        return true;
    }

    @Override
    public int symbols() {
        return 2;
    }

    @Override
    public Optional<Distribution> distribution() {
        return Optional.of(new DiscreteDistribution(new double[] {0, 1}, new double[] {1 - p, p}));
    }
}
