package org.functionalbandits.result;

/** What the intervals and the verdict rest on. */
public enum Guarantee {
    /** They hold at every sample size, given independent samples and any range that was stated. */
    FINITE_SAMPLE,
    /** They rest on standard errors, widened for skew, bias and small samples. */
    APPROXIMATE
}
