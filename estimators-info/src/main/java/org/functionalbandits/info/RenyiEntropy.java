package org.functionalbandits.info;

import java.util.List;
import java.util.Set;
import org.functionalbandits.api.Context;
import org.functionalbandits.api.Declaration;
import org.functionalbandits.api.Distribution;
import org.functionalbandits.api.EstimatorFactory;
import org.functionalbandits.api.Interval;
import org.functionalbandits.api.Parameter;
import org.functionalbandits.api.SampleType;

/** Rényi's entropy of symbols: log Σ p^q / (1 − q), which at order 1 is Shannon's. */
final class RenyiEntropy implements InformationFunctional {
    private static final String ID = "renyi-entropy";
    /** Within this distance of order 1, log Σ p^q is so small that it needs log1p. */
    private static final double NEAR_ONE = 0.01;

    /** Returns the entropy, in nats, of positive probabilities in increasing order. */
    static double of(double[] probabilities, double order) {
        double largest = probabilities[probabilities.length - 1];
        double sum = 0;
        if (Math.abs(order - 1) < NEAR_ONE) {
            for (double p : probabilities) {
                sum += p * (order == 1 ? Math.log(p) : Math.expm1((order - 1) * Math.log(p)));
            }
            return order == 1 ? -sum : Math.log1p(sum) / (1 - order);
        }
        for (double p : probabilities) {
            sum += Math.pow(p / largest, order);
        }
        return order / (1 - order) * Math.log(largest) + Math.log(sum) / (1 - order);
    }

    @Override
    public Declaration declaration() {
        return Declaration.of(
                ID,
                "entropy that weighs common symbols more as its order grows",
                Parameter.number("order", "0 counts the symbols, 1 is Shannon's entropy, 2 measures collisions")
                        .atLeast(0)
                        .withExample("2"),
                BASE);
    }

    @Override
    public List<EstimatorFactory> estimators() {
        return List.of(EstimatorFactory.of(
                ID,
                PlugInEntropy.DECLARATION,
                Set.of(SampleType.SYMBOL),
                context -> new PlugInEntropy(context, context.functional().number("order"))));
    }

    @Override
    public Interval possibleValues(Context context) {
        return NOT_NEGATIVE;
    }

    @Override
    public double exactNats(Context context, Distribution distribution) {
        return ExactInformation.entropy(distribution, context.functional().number("order"));
    }
}
