package org.functionalbandits.schedules;

import org.functionalbandits.api.Contest;

/** The scores by which the adaptive schedule compares arms, whether or not they meet the requirements. */
class ArmScores {
    /**
     * A gap is widened by this many of the rival's standard errors. Without it, a near tie would take all the pulls
     * although neither arm may be the best. It was chosen by simulation, on the instances in docs/schedules.md.
     */
    private static final double MARGIN = 1.5;

    /** Takes in the latest batch. */
    void update(Contest contest) {}

    double score(Contest contest, int arm) {
        return contest.rankedScore(arm);
    }

    /** Returns the variance of one sample, which is not finite if it is unknown. */
    double variance(Contest contest, int arm) {
        double error = contest.standardError(arm);
        return error * error * (double) Math.max(1, contest.samples(arm));
    }

    double margin() {
        return MARGIN;
    }
}
