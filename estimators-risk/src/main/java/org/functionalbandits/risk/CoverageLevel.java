package org.functionalbandits.risk;

/**
 * What an interval promises.
 *
 * @param alpha the most that the chance may be, for each end, of lying on the wrong side of the true value
 * @param sequential whether that holds at every sample size at once, or for one fixed in advance
 */
record CoverageLevel(double alpha, boolean sequential) {
    /** Returns the promise that each of several bounds must keep for all to keep this one. */
    CoverageLevel sharedBy(int bounds) {
        return new CoverageLevel(alpha / bounds, sequential);
    }
}
