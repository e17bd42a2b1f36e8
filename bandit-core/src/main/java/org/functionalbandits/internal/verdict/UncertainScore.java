package org.functionalbandits.internal.verdict;

import org.functionalbandits.api.Uncertainty;
import org.functionalbandits.internal.statistics.ArmStatistics;

/**
 * An arm's score and its uncertainty, turned so that higher is better.
 *
 * @param count its number of samples
 * @param samples how many independent ones would tell as much
 */
record UncertainScore(
        double score, double count, double samples, double error, double skew, double bias, double degreesOfFreedom) {
    static UncertainScore of(ArmStatistics statistics) {
        return of(statistics, statistics.uncertainty(), statistics.dependence().factor());
    }

    static UncertainScore ofIndependent(ArmStatistics statistics, Uncertainty uncertainty) {
        return of(statistics, uncertainty, 1);
    }

    private static UncertainScore of(ArmStatistics statistics, Uncertainty uncertainty, double factor) {
        double count = (double) statistics.count();
        return new UncertainScore(
                statistics.score(),
                count,
                count / factor,
                uncertainty.standardError(),
                statistics.sign() * uncertainty.skewness(),
                uncertainty.bias(),
                Math.min(count - 1, uncertainty.degreesOfFreedom()));
    }

    /** Returns whether a normal interval means anything here. */
    boolean isBounded() {
        return Double.isFinite(score + error + bias) && degreesOfFreedom >= 1;
    }

    /** Returns the variance of one sample's influence. */
    double variance() {
        return samples * error * error;
    }

    /** Returns the squared skewness of one sample's influence: about the wait for one of the rare, large values. */
    double rarity() {
        return samples * skew * skew;
    }
}
