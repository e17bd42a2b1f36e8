package org.functionalbandits.risk;

import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.functionalbandits.api.Distribution;

/** True values of known distributions of numbers. NaN stands for a value that is unknown or does not exist. */
final class ExactValues {
    /** Sums of probabilities that differ by less than this share are taken as equal. */
    private static final double ROUNDING = 1e-12;
    /** Beyond this share of an unbounded tail, the density is integrated: levels near 1 have too few digits. */
    private static final double FAR_TAIL = 1e-4;

    private static final double NEGLIGIBLE_TAIL = 1e-14;
    /** The density is followed out to e to this power times the tail's scale, short of where its square overflows. */
    private static final double FARTHEST = 200;

    /** A slower decay than this is rounding, and the integral diverges. */
    private static final double NO_DECAY = 1e-9;

    private ExactValues() {}

    static OptionalDouble known(double value) {
        return Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
    }

    static double mean(Distribution distribution) {
        if (distribution instanceof Distribution.Discrete discrete) {
            return expectation(discrete, value -> value);
        }
        return distribution instanceof Distribution.Continuous continuous ? continuous.mean() : Double.NaN;
    }

    static double variance(Distribution distribution) {
        if (distribution instanceof Distribution.Discrete discrete) {
            double mean = mean(discrete);
            return Double.isInfinite(mean)
                    ? Double.POSITIVE_INFINITY
                    : expectation(discrete, value -> (value - mean) * (value - mean));
        }
        return distribution instanceof Distribution.Continuous continuous ? continuous.variance() : Double.NaN;
    }

    private static double expectation(Distribution.Discrete discrete, DoubleUnaryOperator function) {
        double[] values = discrete.values();
        double[] probabilities = discrete.probabilities();
        return IntStream.range(0, values.length)
                .filter(i -> probabilities[i] > 0)
                .mapToDouble(i -> probabilities[i] * function.applyAsDouble(values[i]))
                .sum();
    }

    /** Returns the quantile at level p of a sign times the variable. */
    static double quantile(Distribution distribution, double sign, double p) {
        if (distribution instanceof Distribution.Continuous continuous) {
            return sign * continuous.quantile(sign > 0 ? p : 1 - p);
        }
        if (!(distribution instanceof Distribution.Discrete discrete)) {
            return Double.NaN;
        }
        double[] values = discrete.values();
        double[] probabilities = discrete.probabilities();
        double total = 0;
        double lost = 0;
        double quantile = Double.NaN;
        for (int step = 0; step < values.length && (total == 0 || p == 1 || total < p * (1 - ROUNDING)); step++) {
            int i = sign > 0 ? step : values.length - 1 - step;
            if (probabilities[i] > 0) {
                // This is Kahan's sum, because a file's column has millions of equal probabilities.
                double added = probabilities[i] - lost;
                lost = (total + added - total) - added;
                total += added;
                quantile = sign * values[i];
            }
        }
        return quantile;
    }

    /** Returns the mean over the lowest share of a sign times the variable. */
    static double tailMean(Distribution distribution, double sign, double tail) {
        if (tail == 1) {
            return sign * mean(distribution);
        }
        if (distribution instanceof Distribution.Discrete discrete) {
            double edge = quantile(discrete, sign, tail);
            return Double.isInfinite(edge)
                    ? edge
                    : edge - expectation(discrete, value -> Math.max(0, edge - sign * value)) / tail;
        }
        if (!(distribution instanceof Distribution.Continuous continuous)) {
            return Double.NaN;
        }
        boolean bounded = Double.isFinite(quantile(continuous, sign, 0));
        double mean = sign * continuous.mean();
        if (!bounded && (Double.isNaN(mean) || mean == Double.NEGATIVE_INFINITY)) {
            return Double.NEGATIVE_INFINITY;
        }
        double far = tail * (bounded ? NEGLIGIBLE_TAIL : FAR_TAIL);
        double edge = quantile(continuous, sign, far);
        double body = Quadrature.integrate(
                logLevel -> Math.exp(logLevel) * quantile(continuous, sign, Math.exp(logLevel)),
                Math.log(far),
                Math.log(tail));
        double beyond = bounded ? 0 : shortfall(continuous, sign, far, 1);
        return (body + far * edge - beyond) / tail;
    }

    /** Returns the chance that a sign times the variable is strictly below a limit. */
    static double shareBelow(Distribution distribution, double sign, double limit) {
        if (distribution instanceof Distribution.Discrete discrete) {
            return Math.min(1, expectation(discrete, value -> sign * value < limit ? 1 : 0));
        }
        if (!(distribution instanceof Distribution.Continuous)) {
            return Double.NaN;
        }
        if (quantile(distribution, sign, 0) >= limit) {
            return 0;
        }
        double low = 0;
        double high = 1;
        while (high - low > Math.max(ROUNDING * low, Math.ulp(1.0))) {
            double middle = (low + high) / 2;
            if (quantile(distribution, sign, middle) < limit) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return high == 1 ? 1 : low;
    }

    /** Returns the expected square of how far a sign times the variable falls short of a target. */
    static double squaredShortfall(Distribution distribution, double sign, double target) {
        if (distribution instanceof Distribution.Discrete discrete) {
            return expectation(discrete, value -> Math.pow(Math.max(0, target - sign * value), 2));
        }
        double share = shareBelow(distribution, sign, target);
        if (share == 0 || !(distribution instanceof Distribution.Continuous continuous)) {
            return share;
        }
        boolean bounded = Double.isFinite(quantile(continuous, sign, 0));
        double far = share * (bounded ? NEGLIGIBLE_TAIL : FAR_TAIL);
        double body = Quadrature.integrate(
                logLevel -> Math.exp(logLevel) * Math.pow(target - quantile(continuous, sign, Math.exp(logLevel)), 2),
                Math.log(far),
                Math.log(share));
        double toEdge = target - quantile(continuous, sign, far);
        double beyond =
                bounded ? 0 : 2 * toEdge * shortfall(continuous, sign, far, 1) + shortfall(continuous, sign, far, 2);
        return body + far * toEdge * toEdge + beyond;
    }

    /** Returns the expected logarithm of a positive variable. It is integrated over the log odds of the level. */
    static double meanLogarithm(Distribution distribution) {
        double lowest = quantile(distribution, 1, 0);
        if (distribution instanceof Distribution.Discrete discrete && lowest > 0) {
            return expectation(discrete, Math::log);
        }
        if (!(distribution instanceof Distribution.Continuous continuous && lowest >= 0)) {
            return Double.NaN;
        }
        double mean = Quadrature.integrate(
                logOdds -> {
                    double level = 1 / (1 + Math.exp(-logOdds));
                    return level * (1 - level) * Math.log(continuous.quantile(level));
                },
                Math.log(NEGLIGIBLE_TAIL),
                -Math.log(NEGLIGIBLE_TAIL));
        return Double.isFinite(mean) ? mean : Double.NaN;
    }

    /**
     * Returns the mean of a power of (edge − sign · x)⁺, where the edge is the quantile at a level. It integrates over
     * the logarithm of the distance from the edge.
     */
    private static double shortfall(Distribution.Continuous continuous, double sign, double level, int power) {
        double edge = quantile(continuous, sign, level);
        double scale = quantile(continuous, sign, 2 * level) - edge;
        DoubleUnaryOperator logIntegrand =
                logDistance -> (power + 1) * logDistance + continuous.logDensity(sign * (edge - Math.exp(logDistance)));
        DoubleUnaryOperator integrand = logIntegrand.andThen(Math::exp);
        double middle = Math.log(Math.max(scale, Math.ulp(edge)));
        double end = middle + FARTHEST;
        // A power-law tail decays exponentially on this scale, so what is left is its last value over its rate.
        double last = integrand.applyAsDouble(end);
        double decay = logIntegrand.applyAsDouble(end - 1) - logIntegrand.applyAsDouble(end);
        if (last > 0 && decay < NO_DECAY) {
            return Double.POSITIVE_INFINITY;
        }
        double rest = last > 0 ? last / decay : 0;
        return Quadrature.integrate(integrand, middle - 20, middle + 5)
                + Quadrature.integrate(integrand, middle + 5, end)
                + rest;
    }
}
