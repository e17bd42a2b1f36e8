package org.functionalbandits.risk;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.functionalbandits.api.Arguments;
import org.functionalbandits.api.Context;
import org.functionalbandits.api.Distribution;

/** One part of a mixture of average values at risk. */
record WeightedTail(QuantileLevel level, double weight) {
    /** Returns the parts of a {@link TailRisk} that have weight, the thinnest first. */
    static List<WeightedTail> of(Context context) {
        Arguments arguments = context.functional();
        List<BigDecimal> tails = arguments.decimals(arguments.has("tails") ? "tails" : "tail");
        double[] weights = arguments.has("weights")
                ? arguments.numbers("weights")
                : tails.stream().mapToDouble(tail -> 1).toArray();
        double total = Arrays.stream(weights).sum();
        return IntStream.range(0, weights.length)
                .filter(i -> weights[i] > 0)
                .mapToObj(i -> new WeightedTail(new QuantileLevel(tails.get(i)), weights[i] / total))
                .sorted(Comparator.comparingDouble(WeightedTail::share))
                .toList();
    }

    static OptionalDouble exactValue(Context context, Distribution distribution) {
        double risk = 0;
        for (WeightedTail tail : of(context)) {
            risk -= tail.weight * ExactValues.tailMean(distribution, context.costs() ? -1 : 1, tail.share());
        }
        return ExactValues.known(risk);
    }

    double share() {
        return level.value();
    }
}
