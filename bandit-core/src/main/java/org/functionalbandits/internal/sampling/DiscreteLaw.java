package org.functionalbandits.internal.sampling;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.functionalbandits.api.Distribution;

/** Increasing values, with weights that need not add up to 1. */
final class DiscreteLaw implements Distribution.Discrete {
    private final double[] values;
    private final double[] weights;

    DiscreteLaw(double[] values, double[] weights) {
        this.values = values;
        this.weights = weights;
    }

    static DiscreteLaw counting(int first, double[] weights) {
        return new DiscreteLaw(
                IntStream.range(first, first + weights.length).asDoubleStream().toArray(), weights);
    }

    static DiscreteLaw constant(double value) {
        return new DiscreteLaw(new double[] {value}, new double[] {1});
    }

    @Override
    public double[] values() {
        return values.clone();
    }

    @Override
    public double[] probabilities() {
        double total = Arrays.stream(weights).sum();
        return Arrays.stream(weights).map(weight -> weight / total).toArray();
    }
}
