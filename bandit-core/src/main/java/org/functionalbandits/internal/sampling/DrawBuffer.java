package org.functionalbandits.internal.sampling;

/** One thread's working memory for {@link Sampler#CHUNK} pulls. */
public final class DrawBuffer {
    private final double[] values = new double[Sampler.CHUNK];
    private final long[] bits = new long[Sampler.CHUNK];

    /** Returns room for the samples. */
    public double[] values() {
        return values;
    }

    long[] bits() {
        return bits;
    }
}
