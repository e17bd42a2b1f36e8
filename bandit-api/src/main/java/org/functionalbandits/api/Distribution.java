package org.functionalbandits.api;

/**
 * A distribution that is known exactly, for {@link Functional#exactValue}. More kinds may be added: give no value for
 * one that you do not know.
 */
public interface Distribution {
    /** Finitely many numbers or symbols. */
    interface Discrete extends Distribution {
        /** Returns a new array of the values, in increasing order. */
        double[] values();

        /** Returns a new array of their probabilities, which may be zero and add up to 1. */
        double[] probabilities();
    }

    /** Numbers with a density. */
    interface Continuous extends Distribution {
        /** Returns the value with a share {@code p} of the distribution below it; at 0 and 1, the support's ends. */
        double quantile(double p);

        /** Returns the logarithm of the density, which is negative infinity outside the support. */
        double logDensity(double x);

        /** Returns the mean: infinite where it diverges, NaN where there is none. */
        double mean();

        /** Returns the variance: infinite where it diverges, NaN where there is none. */
        double variance();
    }

    /** Normal vectors; for a functional of pairs, two normal numbers. */
    interface MultivariateNormal extends Distribution {
        /** Returns a new array of the means. */
        double[] means();

        /** Returns a new covariance matrix, which is positive definite. */
        double[][] covariance();
    }
}
