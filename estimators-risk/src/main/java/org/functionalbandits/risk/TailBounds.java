package org.functionalbandits.risk;

import java.util.List;
import java.util.Set;
import org.functionalbandits.api.Arguments;
import org.functionalbandits.api.BoundFactory;
import org.functionalbandits.api.Context;
import org.functionalbandits.api.Declaration;
import org.functionalbandits.api.QBound;

/** The Q-bounds of the average value at risk and of its mixtures. */
final class TailBounds {
    private TailBounds() {}

    static List<BoundFactory> all() {
        Set<String> sample = Set.of("sample");
        Declaration dkw = Declaration.of("dkw", "for samples within setting `range`");
        Declaration azuma = Declaration.of(
                "azuma",
                "the paper's bound, for a smooth density within setting `range`",
                QuantileBounds.DENSITY,
                QuantileBounds.SLOPE,
                QuantileBounds.C1);
        return List.of(
                BoundFactory.of(AverageValueAtRisk.ID, sample, dkw, TailBounds::dkw),
                BoundFactory.of(AverageValueAtRisk.ID, sample, azuma, TailBounds::azuma),
                BoundFactory.of(SpectralRisk.ID, sample, dkw, TailBounds::dkw));
    }

    /**
     * An error of e in the distribution function moves each part by at most e·R/λ. Massart proves the one-sided
     * inequality only where it is at most 1/2.
     */
    private static QBound dkw(Arguments arguments, Context context) {
        KnownRange range = KnownRange.neededBy(arguments, context);
        double reach = range.width()
                * WeightedTail.of(context).stream()
                        .mapToDouble(tail -> tail.weight() / tail.share())
                        .sum();
        return QBound.of(range.assumption(), true, (n, x) -> {
            double bound = Math.exp(-2 * n * (x / reach) * (x / reach));
            return bound <= 0.5 ? bound : 1;
        });
    }

    /** The paper's λ′, the next multiple of 1/n above λ, would make Q rise now and then; λ + 1/n is never below it. */
    private static QBound azuma(Arguments arguments, Context context) {
        KnownRange range = KnownRange.neededBy(arguments, context);
        double largest = Math.max(Math.abs(range.low()), Math.abs(range.high()));
        double tail = context.functional().number("tail");
        double curvature = arguments.number("slope") / (6 * Math.pow(arguments.number("density"), 3));
        double c1 = arguments.number("c1");
        String assumptions = range.assumption() + ", every arm's density in the tail is at least "
                + arguments.text("density") + " with a slope of at most " + arguments.text("slope")
                + ", and the second-order constant is " + arguments.text("c1");
        return QBound.of(assumptions, false, (n, x) -> {
            double rounded = tail + 1 / n;
            boolean biasIsSmall = n >= Math.max(2, (curvature + 2 * c1 * rounded) / (x * tail));
            return biasIsSmall ? 2 * Math.exp(-n * Math.pow(x * tail / largest, 2) / (32 * rounded)) : 1;
        });
    }
}
