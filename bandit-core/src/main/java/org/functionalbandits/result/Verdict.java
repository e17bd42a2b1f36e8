package org.functionalbandits.result;

/** Whether the data can tell the selected arms from the rest. */
public enum Verdict {
    /** At the confidence level, every arm left out is strictly worse than each selected arm plus the tolerance. */
    DECIDED,
    /** An arm that was left out may be as good. */
    UNDECIDED
}
