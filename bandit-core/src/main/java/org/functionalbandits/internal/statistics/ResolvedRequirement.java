package org.functionalbandits.internal.statistics;

import org.functionalbandits.result.Requirement;

/**
 * A requirement, with the estimators of what it limits.
 *
 * @param column the position of its metric among a pull's further ones, or {@link #RANKED}
 */
public record ResolvedRequirement(Requirement requirement, ArmEstimators estimators, int column) {
    /** The column of the ranked metric. */
    public static final int RANKED = -1;
}
