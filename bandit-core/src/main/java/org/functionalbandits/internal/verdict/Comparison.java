package org.functionalbandits.internal.verdict;

import org.functionalbandits.api.Interval;

/** A way to bound the arms' true scores. Higher scores are better. */
interface Comparison {
    /** Returns bounds on an arm's true score that hold for all arms at once. */
    Interval interval(int arm);

    /**
     * Returns a lower bound on how much better one arm truly is than another; it may be negative, or −∞. The bounds
     * that could make a verdict wrong hold all at once.
     */
    double sureLead(int ahead, int behind);
}
