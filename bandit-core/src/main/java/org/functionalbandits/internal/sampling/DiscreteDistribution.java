package org.functionalbandits.internal.sampling;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.functionalbandits.api.Distribution;

/** Increasing values, with weights that need not add up to 1. */
final class DiscreteDistribution implements Distribution.Discrete {
    private final double[] values;
    private final double[] weights;

    DiscreteDistribution(double[] values, double[] weights) {
        this.values = values;
        this.weights = weights;
    }

    static DiscreteDistribution counting(int first, double[] weights) {
        return new DiscreteDistribution(
                IntStream.range(first, first + weights.length).asDoubleStream().toArray(), weights);
    }

    static DiscreteDistribution constant(double value) {
        return new DiscreteDistribution(new double[] {value}, new double[] {1});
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
