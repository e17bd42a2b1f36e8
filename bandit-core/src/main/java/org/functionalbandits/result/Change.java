package org.functionalbandits.result;

/**
 * How an arm differs from the baseline, by where the whole interval of their difference lies.
 *
 * @since 1.1
 */
public enum Change {
    /** Beyond the tolerance, on the good side. */
    BETTER,
    /** Beyond the tolerance, on the bad side. */
    WORSE,
    /** Within the tolerance. */
    SAME,
    /** None of those. */
    UNKNOWN
}
