package org.functionalbandits.internal.sampling;

import java.util.List;
import org.functionalbandits.api.Samples;

/** One thread's working memory for {@link Sampler#CHUNK} pulls. */
public final class DrawBuffer {
    private final double[] values = new double[Sampler.CHUNK];
    private final long[] bits = new long[Sampler.CHUNK];

    private List<Samples> columns = List.of();

    /** Returns the further metrics of the pulls last drawn, if the run needs any. */
    public List<Samples> columns() {
        return columns;
    }

    /** Sets the further metrics of the pulls just drawn. */
    public void setColumns(List<Samples> drawn) {
        columns = drawn;
    }

    /** Returns room for the samples. */
    public double[] values() {
        return values;
    }

    long[] bits() {
        return bits;
    }
}
