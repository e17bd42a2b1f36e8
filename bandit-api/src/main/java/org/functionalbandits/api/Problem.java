package org.functionalbandits.api;

import java.util.OptionalLong;

/** What a schedule is asked to solve. Implemented by the core. */
public interface Problem {
    /** Returns the number of arms, K, which is at least 2. They are numbered from 0. */
    int arms();

    /** Returns how many arms are to be chosen, M, from 1 to K − 1. */
    int top();

    /** Returns the most pulls allowed. Without a budget, the run ends on the clock or on the verdict. */
    OptionalLong budget();

    /** Returns the fewest samples that give an arm an estimate. */
    int minimumSamples();

    /** Returns the share of samples that decide the estimate: 0.05 for a 5% tail, 1 if there is no tail. */
    double tailShare();

    /** Returns whether the run ends as soon as a batch leaves the verdict decided. */
    boolean untilDecided();

    /** Returns whether the clock may end the run at any moment, even with budget left. */
    boolean hasTimeLimit();

    /** Returns the difference in score that the user does not care about. */
    double tolerance();
}
