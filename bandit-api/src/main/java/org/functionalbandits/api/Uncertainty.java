package org.functionalbandits.api;

import java.util.Arrays;

/**
 * How far an estimate may be off: a standard error, and the reasons why a normal interval around it would be too
 * narrow. The core widens its intervals by them. Immutable.
 */
public final class Uncertainty {
    /** The data say nothing yet. */
    public static final Uncertainty UNKNOWN = of(Double.POSITIVE_INFINITY);

    private final double standardError;
    private final double skewness;
    private final double bias;
    private final double degreesOfFreedom;

    private Uncertainty(double standardError, double skewness, double bias, double degreesOfFreedom) {
        this.standardError = Double.isNaN(standardError) ? Double.POSITIVE_INFINITY : Math.abs(standardError);
        this.skewness = Double.isFinite(skewness) ? skewness : 0;
        this.bias = Double.isNaN(bias) ? Double.POSITIVE_INFINITY : Math.abs(bias);
        this.degreesOfFreedom = Double.isNaN(degreesOfFreedom) ? 0 : degreesOfFreedom;
    }

    /** Returns an uncertainty with this standard error, no skew and no bias. NaN counts as infinite. */
    public static Uncertainty of(double standardError) {
        return new Uncertainty(standardError, 0, 0, Double.POSITIVE_INFINITY);
    }

    /** Returns the standard error and the skewness that {@linkplain Estimator#influence influence values} imply. */
    public static Uncertainty ofInfluence(double[] influence) {
        int n = influence.length;
        if (n < 2) {
            return UNKNOWN;
        }
        double mean = Arrays.stream(influence).sum() / n;
        double squares = 0;
        double cubes = 0;
        for (double value : influence) {
            double deviation = value - mean;
            squares += deviation * deviation;
            cubes += deviation * deviation * deviation;
        }
        return of(Math.sqrt(squares / (n - 1) / n)).withSkewness(cubes / (squares * Math.sqrt(squares)));
    }

    /** Returns this with the skewness of the estimate: that of the influence values, divided by √n. */
    public Uncertainty withSkewness(double value) {
        return new Uncertainty(standardError, value, bias, degreesOfFreedom);
    }

    /** Returns this with the size that the estimator's bias may have, in either direction. */
    public Uncertainty withBias(double value) {
        return new Uncertainty(standardError, skewness, value, degreesOfFreedom);
    }

    /**
     * Returns this for a standard error that rests on fewer samples than the arm has, such as those in a tail: give
     * their number less one. Below 1, the arm's interval is unbounded.
     */
    public Uncertainty withDegreesOfFreedom(double value) {
        return new Uncertainty(standardError, skewness, bias, value);
    }

    /** Returns the standard error, which may be zero or infinite. */
    public double standardError() {
        return standardError;
    }

    /** Returns the skewness of the estimate; positive when the true value is more likely far above it than far below. */
    public double skewness() {
        return skewness;
    }

    /** Returns the size that the bias may have. */
    public double bias() {
        return bias;
    }

    /** Returns the degrees of freedom. The core never takes more than the number of samples less one. */
    public double degreesOfFreedom() {
        return degreesOfFreedom;
    }
}
