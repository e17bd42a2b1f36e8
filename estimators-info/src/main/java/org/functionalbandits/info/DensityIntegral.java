package org.functionalbandits.info;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.functionalbandits.api.Distribution;

/**
 * The mean, under one distribution, of a function of its log density and another's, by quadrature.
 *
 * <p>The body is integrated over quantile levels, so that no narrow peak is missed. Each end is integrated over the
 * logarithm of a distance, on which a heavy tail or a pole of the density decays exponentially, or is seen to diverge.
 */
final class DensityIntegral {
    /** The function times a weight. All three arguments are logarithms, since either factor may overflow alone. */
    interface Integrand {
        double at(double logWeight, double logDensity, double otherLogDensity);
    }

    private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(12);
    private static final double TOLERANCE = 1e-11;
    private static final int DEEPEST = 32;
    private static final double UNBOUNDED_END = 1e-4;
    private static final double BOUNDED_END = 0.25;
    /** How far an end is followed, on the logarithmic scale. */
    private static final double REACH = 250;
    /** Nearer to an end of the support than this share of it, too few digits are left: the density is extrapolated. */
    private static final double NEAREST = 0x1p-34;

    private final Distribution.Continuous distribution;
    private final Distribution.Continuous other;
    private final Integrand integrand;

    DensityIntegral(Distribution.Continuous distribution, Distribution.Continuous other, Integrand integrand) {
        this.distribution = distribution;
        this.other = other;
        this.integrand = integrand;
    }

    /** Returns the mean: infinite where it diverges, and NaN where the quadrature breaks down. */
    double value() {
        double below = Double.isFinite(distribution.quantile(0)) ? BOUNDED_END : UNBOUNDED_END;
        double above = Double.isFinite(distribution.quantile(1)) ? BOUNDED_END : UNBOUNDED_END;
        double body = integrate(this::atLogOdds, Math.log(below / (1 - below)), Math.log((1 - above) / above));
        return Double.isFinite(body) ? body + end(-1, below) + end(1, above) : Double.NaN;
    }

    private double atLogOdds(double logOdds) {
        double level = 1 / (1 + Math.exp(-logOdds));
        double x = distribution.quantile(level);
        return integrand.at(Math.log(level * (1 - level)), distribution.logDensity(x), other.logDensity(x));
    }

    private double end(double side, double share) {
        double edge = distribution.quantile(side < 0 ? share : 1 - share);
        double limit = distribution.quantile(side < 0 ? 0 : 1);
        if (Double.isFinite(limit)) {
            double start = Math.log(Math.abs(limit - edge));
            return outward(step -> weighted(
                    start - step,
                    logDensityNear(distribution, limit, -side, start - step),
                    logDensityNear(other, limit, -side, start - step)));
        }
        // Starting this far below the tail's own scale leaves out a share of it that doubles cannot hold anyway.
        double start = Math.log(Math.abs(edge - distribution.quantile(side < 0 ? 2 * share : 1 - 2 * share))) - 25;
        return outward(step -> {
            double x = edge + side * Math.exp(start + step);
            return weighted(start + step, distribution.logDensity(x), other.logDensity(x));
        });
    }

    private double weighted(double logDistance, double logDensity, double otherLogDensity) {
        return logDensity == Double.NEGATIVE_INFINITY
                ? 0
                : integrand.at(logDistance + logDensity, logDensity, otherLogDensity);
    }

    private static double logDensityNear(Distribution.Continuous of, double limit, double inward, double logDistance) {
        double nearest = Math.scalb(NEAREST, Math.getExponent(limit));
        if (limit == 0 || logDistance >= Math.log(nearest)) {
            return of.logDensity(limit + inward * Math.exp(logDistance));
        }
        double last = of.logDensity(limit + inward * nearest);
        double power = (of.logDensity(limit + inward * 2 * nearest) - last) / Math.log(2);
        return last + power * (logDistance - Math.log(nearest));
    }

    private static double outward(DoubleUnaryOperator function) {
        double last = function.applyAsDouble(REACH);
        double decay = Math.log(function.applyAsDouble(REACH - 1) / last);
        boolean spent = Math.abs(last) < TOLERANCE * TOLERANCE;
        if (!spent && (Double.isInfinite(last) || decay < 1e-9)) {
            return last * Double.POSITIVE_INFINITY;
        }
        double sum = integrate(function, 0, 32) + integrate(function, 32, REACH) + (spent ? 0 : last / decay);
        return Double.isFinite(sum) ? sum : Double.NaN;
    }

    private static double integrate(DoubleUnaryOperator function, double from, double to) {
        return refine(function, from, to, Double.POSITIVE_INFINITY, 0);
    }

    private static double refine(DoubleUnaryOperator function, double from, double to, double coarse, int depth) {
        double quarter = (to - from) / 4;
        double left = quarter * RULE.integrate(x -> function.applyAsDouble(from + quarter * (1 + x)));
        double right = quarter * RULE.integrate(x -> function.applyAsDouble(to - quarter * (1 + x)));
        double error = Math.abs(left + right - coarse);
        boolean rough = depth < 2 || error > TOLERANCE * Math.max(1, Math.abs(left + right));
        return rough && depth < DEEPEST
                ? refine(function, from, from + 2 * quarter, left, depth + 1)
                        + refine(function, from + 2 * quarter, to, right, depth + 1)
                : left + right;
    }
}
