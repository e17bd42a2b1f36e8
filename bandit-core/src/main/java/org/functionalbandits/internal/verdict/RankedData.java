package org.functionalbandits.internal.verdict;

import org.functionalbandits.internal.statistics.ArmEstimators;

/** Data whose statistics have been worked out, with what turns them into a decision and a result. */
public record RankedData(ArmEstimators estimators, Ranking ranking, DecisionFactory decisions, ResultFactory results) {}
