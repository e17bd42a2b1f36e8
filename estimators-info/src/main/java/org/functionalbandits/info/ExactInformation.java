package org.functionalbandits.info;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.functionalbandits.api.Distribution;

/** True values of known distributions, in nats. NaN stands for a value that is not known. */
final class ExactInformation {
    private ExactInformation() {}

    static double entropy(Distribution distribution, double order) {
        return distribution instanceof Distribution.Discrete discrete
                ? RenyiEntropy.of(
                        Arrays.stream(discrete.probabilities())
                                .filter(p -> p > 0)
                                .sorted()
                                .toArray(),
                        order)
                : Double.NaN;
    }

    static double differentialEntropy(Distribution distribution, double order) {
        if (distribution instanceof Distribution.MultivariateNormal normal) {
            double perAxis = Math.log(2 * Math.PI) + (order == 1 ? 1 : Math.log(order) / (order - 1));
            return (normal.means().length * perAxis + logDeterminant(factors(normal))) / 2;
        }
        if (!(distribution instanceof Distribution.Continuous continuous)) {
            return Double.NaN;
        }
        if (order == 1) {
            return new DensityIntegral(continuous, continuous, (logWeight, logF, unused) -> -Math.exp(logWeight) * logF)
                    .value();
        }
        // Powers are taken of the density over a typical value of it, so that they do not overflow.
        double typical = DoubleStream.of(0.25, 0.5, 0.75)
                .map(continuous::quantile)
                .map(continuous::logDensity)
                .max()
                .orElseThrow();
        double mean = new DensityIntegral(
                        continuous,
                        continuous,
                        (logWeight, logF, unused) -> Math.exp(logWeight + (order - 1) * (logF - typical)))
                .value();
        return Math.log(mean) / (1 - order) - typical;
    }

    static double divergence(Distribution arm, Distribution reference) {
        if (arm instanceof Distribution.Discrete p && reference instanceof Distribution.Discrete r) {
            return discreteDivergence(p, r);
        }
        if (arm instanceof Distribution.MultivariateNormal p
                && reference instanceof Distribution.MultivariateNormal r) {
            return p.means().length == r.means().length ? normalDivergence(p, r) : Double.NaN;
        }
        if (!(arm instanceof Distribution.Continuous p && reference instanceof Distribution.Continuous r)) {
            return Double.NaN;
        }
        if (p.quantile(0) < r.quantile(0) || p.quantile(1) > r.quantile(1)) {
            return Double.POSITIVE_INFINITY;
        }
        return Math.max(
                0,
                new DensityIntegral(
                                p,
                                r,
                                (logWeight, logP, logR) ->
                                        Math.exp(logWeight) == 0 ? 0 : Math.exp(logWeight) * (logP - logR))
                        .value());
    }

    private static double discreteDivergence(Distribution.Discrete arm, Distribution.Discrete reference) {
        double[] values = arm.values();
        double[] p = arm.probabilities();
        double[] referenceValues = reference.values();
        double[] r = reference.probabilities();
        return Math.max(
                0,
                IntStream.range(0, p.length)
                        .filter(i -> p[i] > 0)
                        .mapToDouble(i -> {
                            int match = Arrays.binarySearch(referenceValues, values[i]);
                            return match < 0 ? Double.POSITIVE_INFINITY : p[i] * Math.log(p[i] / r[match]);
                        })
                        .sum());
    }

    private static double normalDivergence(
            Distribution.MultivariateNormal arm, Distribution.MultivariateNormal reference) {
        CholeskyDecomposition factors = factors(reference);
        RealVector shift =
                MatrixUtils.createRealVector(arm.means()).subtract(MatrixUtils.createRealVector(reference.means()));
        double trace = factors.getSolver()
                .solve(MatrixUtils.createRealMatrix(arm.covariance()))
                .getTrace();
        double distance = shift.dotProduct(factors.getSolver().solve(shift));
        return Math.max(
                0,
                (trace - shift.getDimension() + distance + logDeterminant(factors) - logDeterminant(factors(arm))) / 2);
    }

    static double mutualInformation(Distribution distribution) {
        if (!(distribution instanceof Distribution.MultivariateNormal normal) || normal.means().length != 2) {
            return Double.NaN;
        }
        double[][] covariance = normal.covariance();
        return -Math.log1p(-covariance[0][1] / covariance[0][0] * (covariance[0][1] / covariance[1][1])) / 2;
    }

    /** The library's default thresholds would refuse small variances, and a matrix that rounding left uneven. */
    private static CholeskyDecomposition factors(Distribution.MultivariateNormal normal) {
        return new CholeskyDecomposition(MatrixUtils.createRealMatrix(normal.covariance()), 1e-9, 0);
    }

    private static double logDeterminant(CholeskyDecomposition factors) {
        RealMatrix lower = factors.getL();
        return 2
                * IntStream.range(0, lower.getRowDimension())
                        .mapToDouble(i -> Math.log(lower.getEntry(i, i)))
                        .sum();
    }
}
