package org.functionalbandits.internal.sampling;

import java.util.Optional;
import org.functionalbandits.api.Distribution;
import org.functionalbandits.api.Pull;
import org.functionalbandits.api.Sample;
import org.functionalbandits.api.SampleType;
import org.functionalbandits.api.Samples;

/** A coin. It has its own loop, without a branch, because coins are what long runs and simulations mostly toss. */
final class BernoulliModel implements Model {
    private final SampleType type;
    private final double p;
    private final long threshold;

    BernoulliModel(SampleType type, double p) {
        this.type = type;
        this.p = p;
        this.threshold = (long) Math.ceil(p * 0x1p53);
    }

    @Override
    public Samples draw(long key, long firstPull, int count, double[] scratch) {
        long state = key + firstPull * Streams.GOLDEN;
        for (int i = 0; i < count; i++) {
            scratch[i] = toss(Streams.mix(state));
            state += Streams.GOLDEN;
        }
        return Samples.view(type, 1, scratch, count);
    }

    /** Returns 1 if the uniform double that these bits make is below p. */
    private double toss(long bits) {
        return Double.longBitsToDouble((((bits >>> 11) - threshold) >> 63) & 0x3ff0000000000000L);
    }

    @Override
    public Sample pull(Pull pull) {
        double value = toss(pull.random().nextLong());
        return type == SampleType.SYMBOL ? SymbolTable.symbol((int) value) : Sample.ofNumber(value);
    }

    @Override
    public int symbols() {
        return 2;
    }

    @Override
    public Optional<Distribution> distribution() {
        return Optional.of(new DiscreteLaw(new double[] {0, 1}, new double[] {1 - p, p}));
    }
}
