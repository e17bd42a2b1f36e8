package org.functionalbandits.internal.verdict;

import org.apache.commons.math3.special.Erf;

/**
 * How many standard errors an estimate must stray, on one side, for that to have at most a given chance.
 *
 * @param alpha that chance
 * @param anytime whether it covers every sample size at once
 */
record Boundary(double alpha, boolean anytime) {
    /** The mixture is tightest near 12 times this many samples, and widens only as √log n after that. */
    private static final double MIXTURE_SAMPLES = 8;

    /** Returns the normal deviate at this number of samples. */
    double deviate(double samples) {
        if (!anytime) {
            return Math.max(0, Math.sqrt(2) * Erf.erfcInv(2 * alpha));
        }
        // The one-sided normal mixture of Howard, Ramdas, McAuliffe and Sekhon (2021), in its closed form.
        double ratio = samples / MIXTURE_SAMPLES;
        return Math.sqrt(2 * (1 + 1 / ratio) * Math.log1p(Math.sqrt(1 + ratio) / (2 * alpha)));
    }

    /**
     * Returns the deviate, widened for an estimated standard error and for skew.
     *
     * @param skew the skewness on the side in question, 0 or more
     */
    double widened(double samples, double degreesOfFreedom, double skew) {
        double z = deviate(samples);
        // The Cornish-Fisher term of a Studentised mean is (2z² + 1)/6. A sample's skewness is lowest just when it has
        // missed the long tail, so the term is taken one and a half times.
        return student(z, degreesOfFreedom) * (1 + skew * (2 * z * z + 1) / (4 * Math.max(1, z)));
    }

    /** Student's quantile with the tail of a normal deviate, by Wallace's approximation (1959). */
    static double student(double z, double degreesOfFreedom) {
        double scaled = z * (8 * degreesOfFreedom + 3) / (8 * degreesOfFreedom + 1);
        return Math.sqrt(degreesOfFreedom * Math.expm1(scaled * scaled / degreesOfFreedom));
    }
}
