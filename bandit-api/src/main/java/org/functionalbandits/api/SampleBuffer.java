package org.functionalbandits.api;

import java.util.Arrays;
import java.util.List;

/** A growing store of samples, for an {@link Accumulator} that needs them all. Not thread-safe. */
public final class SampleBuffer {
    private static final long MOST_VALUES = Integer.MAX_VALUE - 8;

    private final SampleType type;
    private final List<SampleBuffer> sides;
    private double[] values = new double[0];
    private int dimension = 1;
    private int size;

    /** Creates an empty buffer. The first vectors added fix the dimension. */
    public SampleBuffer(SampleType type) {
        this.type = type;
        this.sides =
                type.isPair() ? List.of(new SampleBuffer(type.first()), new SampleBuffer(type.second())) : List.of();
    }

    /** Appends a copy of the samples, which have this buffer's type and dimension. */
    public void add(Samples samples) {
        if (samples.size() == 0) {
            return;
        }
        if (samples.type() != type) {
            throw new IllegalArgumentException("Cannot add " + samples.type() + " to a buffer of " + type);
        }
        if (type.isPair()) {
            sides.get(0).add(samples.first());
            sides.get(1).add(samples.second());
        } else {
            makeRoom(samples);
            samples.copyTo(values, size * dimension);
        }
        size += samples.size();
    }

    private void makeRoom(Samples samples) {
        if (size > 0 && samples.dimension() != dimension) {
            throw new InputException("A vector has " + samples.dimension() + " numbers, but those before it have "
                    + dimension + ". Give them all one length.");
        }
        dimension = samples.dimension();
        long needed = ((long) size + samples.size()) * dimension;
        if (needed > MOST_VALUES) {
            throw new InputException("This estimator keeps every sample, and one arm can hold at most "
                    + MOST_VALUES / dimension + ". Use fewer.");
        }
        if (needed > values.length) {
            values = Arrays.copyOf(values, (int) Math.min(MOST_VALUES, Math.max(needed, values.length * 3L / 2)));
        }
    }

    /** Returns how many samples it holds. */
    public int size() {
        return size;
    }

    /** Returns a view of the samples so far, which later additions leave as it is. */
    public Samples samples() {
        return type.isPair()
                ? Samples.ofPairs(sides.get(0).samples(), sides.get(1).samples())
                : Samples.view(type, dimension, values, size);
    }
}
