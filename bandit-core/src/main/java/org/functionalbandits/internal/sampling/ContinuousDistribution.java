package org.functionalbandits.internal.sampling;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.AbstractRealDistribution;
import org.apache.commons.math3.distribution.BetaDistribution;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.special.Erf;
import org.functionalbandits.api.Distribution;

/** The quantiles, densities and moments of the continuous distributions. */
record ContinuousDistribution(DoubleUnaryOperator inverse, DoubleUnaryOperator density, double mean, double variance)
        implements Distribution.Continuous {
    private static final double INFINITY = Double.POSITIVE_INFINITY;
    private static final double LOG_ROOT_TWO_PI = Math.log(2 * Math.PI) / 2;

    /** Commons Math's default of 10⁻⁹ is too coarse to tell whether two true values tie. */
    private static final double ACCURACY = 1e-300;

    @Override
    public double quantile(double p) {
        return inverse.applyAsDouble(p);
    }

    @Override
    public double logDensity(double x) {
        return density.applyAsDouble(x);
    }

    static ContinuousDistribution normal(double mean, double deviation) {
        return new ContinuousDistribution(
                        ContinuousDistribution::normalQuantile, x -> -x * x / 2 - LOG_ROOT_TWO_PI, 0, 1)
                .scaled(mean, deviation);
    }

    static ContinuousDistribution lognormal(double mu, double sigma) {
        ContinuousDistribution log = normal(mu, sigma);
        double mean = Math.exp(mu + sigma * sigma / 2);
        return new ContinuousDistribution(
                p -> Math.exp(log.quantile(p)),
                x -> x > 0 ? log.logDensity(Math.log(x)) - Math.log(x) : -INFINITY,
                mean,
                Math.expm1(sigma * sigma) * mean * mean);
    }

    static ContinuousDistribution uniform(double low, double high) {
        return new ContinuousDistribution(p -> p, x -> x >= 0 && x <= 1 ? 0 : -INFINITY, 0.5, 1 / 12.0)
                .scaled(low, high - low);
    }

    static ContinuousDistribution exponential(double mean) {
        return new ContinuousDistribution(p -> -Math.log1p(-p), x -> x >= 0 ? -x : -INFINITY, 1, 1).scaled(0, mean);
    }

    static ContinuousDistribution studentT(double df) {
        AbstractRealDistribution t = new TDistribution(null, df, ACCURACY);
        return new ContinuousDistribution(
                p -> p > 0.5
                        ? -t.inverseCumulativeProbability(1 - p)
                        : p == 0.5 ? 0 : t.inverseCumulativeProbability(p),
                t::logDensity,
                t.getNumericalMean(),
                t.getNumericalVariance());
    }

    static ContinuousDistribution pareto(double scale, double shape) {
        return new ContinuousDistribution(
                        p -> Math.pow(1 - p, -1 / shape),
                        x -> x >= 1 ? Math.log(shape) - (shape + 1) * Math.log(x) : -INFINITY,
                        shape > 1 ? shape / (shape - 1) : INFINITY,
                        shape > 2 ? shape / ((shape - 1) * (shape - 1) * (shape - 2)) : INFINITY)
                .scaled(0, scale);
    }

    static ContinuousDistribution beta(double alpha, double beta) {
        AbstractRealDistribution distribution = new BetaDistribution(null, alpha, beta, ACCURACY);
        return new ContinuousDistribution(
                distribution::inverseCumulativeProbability,
                x -> x > 0 && x < 1 ? distribution.logDensity(x) : -INFINITY,
                distribution.getNumericalMean(),
                distribution.getNumericalVariance());
    }

    static ContinuousDistribution normalMixture(double[] shares, double[] means, double[] deviations) {
        List<ContinuousDistribution> parts = IntStream.range(0, shares.length)
                .mapToObj(i -> normal(means[i], deviations[i]))
                .toList();
        double mean = weighted(shares, i -> means[i]);
        DoubleUnaryOperator cumulative = x -> weighted(shares, i -> normalCumulative((x - means[i]) / deviations[i]));
        return new ContinuousDistribution(
                p -> {
                    double[] ends = parts.stream()
                            .mapToDouble(part -> part.quantile(p))
                            .sorted()
                            .toArray();
                    return bisect(cumulative, p, ends[0], ends[ends.length - 1]);
                },
                x -> Math.log(weighted(shares, i -> Math.exp(parts.get(i).logDensity(x)))),
                mean,
                weighted(shares, i -> parts.get(i).variance + (means[i] - mean) * (means[i] - mean)));
    }

    ContinuousDistribution scaled(double location, double scale) {
        return new ContinuousDistribution(
                p -> location + scale * quantile(p),
                x -> logDensity((x - location) / scale) - Math.log(scale),
                location + scale * mean,
                scale * scale * variance);
    }

    private static double weighted(double[] shares, IntToDoubleFunction value) {
        return IntStream.range(0, shares.length)
                .mapToDouble(i -> shares[i] * value.applyAsDouble(i))
                .sum();
    }

    private static double normalCumulative(double z) {
        return Erf.erfc(-z / Math.sqrt(2)) / 2;
    }

    private static double normalQuantile(double p) {
        // 2p - 1 loses the digits of a tiny p.
        return p > 0 && p < 1e-4
                ? bisect(ContinuousDistribution::normalCumulative, p, -39, -3)
                : Math.sqrt(2) * Erf.erfInv(2 * p - 1);
    }

    private static double bisect(DoubleUnaryOperator increasing, double target, double from, double to) {
        double low = from;
        double high = to;
        for (int step = 0; step < 64 && low < high; step++) {
            double middle = low / 2 + high / 2;
            if (increasing.applyAsDouble(middle) < target) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return high;
    }
}
