package org.functionalbandits.internal.verdict;

import org.functionalbandits.internal.settings.DecisionSettings;

/**
 * The chance of being wrong that each bound is allowed.
 *
 * @param single for each end of an arm's interval
 * @param pair for each side of the difference of two arms
 * @param limit for each end of the interval of what a requirement limits
 */
public record RiskAllocation(double single, double pair, double limit) {
    /** Shares out what the verdict's level allows. Requirements take half of it. */
    static RiskAllocation of(DecisionSettings settings, int arms, int requirements) {
        double alpha = 1 - settings.confidence();
        double ofRanks = requirements > 0 ? alpha / 2 : alpha;
        // A wrong set puts one of the K − M worse arms above one of the M best; a tie at the cut adds one more way.
        double ways = settings.baseline() != null
                ? 2.0 * Math.max(1, arms - 1)
                : (double) settings.top() * (arms - settings.top()) + 1;
        // An arm that meets the limits can be misjudged on any of them, and one that does not on just the one that it
        // misses.
        return new RiskAllocation(
                ofRanks / (2.0 * arms), ofRanks / ways, alpha / (2.0 * arms * Math.max(1, requirements)));
    }
}
