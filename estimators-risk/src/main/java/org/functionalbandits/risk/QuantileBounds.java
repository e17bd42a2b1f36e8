package org.functionalbandits.risk;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.functionalbandits.api.Arguments;
import org.functionalbandits.api.BoundFactory;
import org.functionalbandits.api.Context;
import org.functionalbandits.api.Declaration;
import org.functionalbandits.api.Distribution;
import org.functionalbandits.api.InputException;
import org.functionalbandits.api.Parameter;
import org.functionalbandits.api.QBound;

/** The Q-bounds of the order statistic, as a quantile or as a value at risk. */
final class QuantileBounds {
    static final Parameter DENSITY = Parameter.number("density", "a lower bound on the density near the quantile")
            .above(0)
            .withExample("0.1");
    static final Parameter SLOPE = Parameter.number("slope", "an upper bound on the size of the density's derivative")
            .atLeast(0)
            .withDefault("0");
    static final Parameter C1 = Parameter.number("c1", "the constant of the bias's second-order term")
            .atLeast(0)
            .withDefault("0");

    private QuantileBounds() {}

    static List<BoundFactory> all() {
        Set<String> estimators = Set.of(OrderStatistic.DECLARATION.id());
        Declaration chernoff =
                Declaration.of("chernoff", "for a density that is not too low near the quantile", DENSITY);
        Declaration chebyshev = Declaration.of(
                "chebyshev",
                "the paper's bound, from the asymptotic bias and variance",
                DENSITY,
                SLOPE,
                C1,
                Parameter.number("c2", "the constant of the variance's second-order term")
                        .atLeast(0)
                        .withDefault("0"));
        return Stream.of(Quantile.ID, ValueAtRisk.ID)
                .flatMap(functional -> Stream.of(
                        BoundFactory.of(functional, estimators, chernoff, QuantileBounds::chernoff),
                        BoundFactory.of(functional, estimators, chebyshev, QuantileBounds::chebyshev)))
                .toList();
    }

    private static QBound chernoff(Arguments arguments, Context context) {
        double p = QuantileTarget.of(context).level().value();
        double density = arguments.number("density");
        return QBound.of(
                        "every arm's density is at least " + arguments.text("density")
                                + " within half the gap of its quantile",
                        true,
                        (n, x) ->
                                Math.exp(-n * Math.min(divergence(p, p + density * x), divergence(p, p - density * x))))
                .withExamples(new Uniform(1 / density));
    }

    /** The uniform distribution from 0 to a width. Its density is the least that the Chernoff bound allows. */
    private record Uniform(double width) implements Distribution.Continuous {
        @Override
        public double quantile(double p) {
            return p * width;
        }

        @Override
        public double logDensity(double x) {
            return x < 0 || x > width ? Double.NEGATIVE_INFINITY : -Math.log(width);
        }

        @Override
        public double mean() {
            return width / 2;
        }

        @Override
        public double variance() {
            return width * width / 12;
        }
    }

    /** Returns kl(p, q) between two coins. It is infinite where q leaves no room for an error on that side. */
    private static double divergence(double p, double q) {
        if (q <= 0 || q >= 1) {
            return Double.POSITIVE_INFINITY;
        }
        double heads = p == 0 ? 0 : -p * Math.log1p((q - p) / p);
        double tails = p == 1 ? 0 : -(1 - p) * Math.log1p((p - q) / (1 - p));
        return Math.max(0, heads + tails);
    }

    /** W / (x − |V|)², with the bias V and the variance W that the paper takes from David and Nagaraja. */
    private static QBound chebyshev(Arguments arguments, Context context) {
        double p = QuantileTarget.of(context).level().value();
        if (p == 0 || p == 1) {
            throw new InputException(
                    "The chebyshev bound does not hold for the lowest or highest sample. Use setting `bound` chernoff.");
        }
        double density = arguments.number("density");
        double slope = arguments.number("slope");
        double c1 = arguments.number("c1");
        double c2 = arguments.number("c2");
        String assumptions = "every arm has a smooth density, at least " + arguments.text("density")
                + " at its quantile and with a slope of at most " + arguments.text("slope")
                + ", and the second-order constants are " + arguments.text("c1") + " and " + arguments.text("c2");
        return QBound.of(assumptions, false, (n, x) -> {
            double leading = p * (1 - p) / ((n + 2) * density * density);
            double bias = leading * slope / (2 * density) + c1 / (n * n);
            return x > bias ? (leading + c2 / (n * n)) / ((x - bias) * (x - bias)) : 1;
        });
    }
}
