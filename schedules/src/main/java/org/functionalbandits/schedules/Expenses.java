package org.functionalbandits.schedules;

import org.functionalbandits.api.Contest;
import org.functionalbandits.api.Problem;

/** What the arms' pulls cost, as of one batch. Without an expense limit, all pulls weigh the same. */
final class Expenses {
    /** A free arm weighs this share of the dearest, so that it cannot take all the pulls. */
    private static final double LIGHTEST = 1e-3;

    /** A batch costs at most this share of the limit, so that the schedule can react before the run ends. */
    private static final double LARGEST_BATCH = 0.05;

    private final Contest contest;
    private final double limit;
    private double cheapest = Double.POSITIVE_INFINITY;
    private double dearest;
    private double spent;

    Expenses(Problem problem, Contest contest) {
        this.contest = contest;
        limit = problem.expenseLimit().orElse(Double.POSITIVE_INFINITY);
        for (int arm = 0; isLimited() && arm < problem.arms(); arm++) {
            if (contest.isActive(arm)) {
                cheapest = Math.min(cheapest, of(arm));
                dearest = Math.max(dearest, of(arm));
                spent += of(arm) * (double) contest.samples(arm);
            }
        }
    }

    boolean isLimited() {
        return limit < Double.POSITIVE_INFINITY;
    }

    /** Returns what one pull of the arm counts toward the limit: 0 if that is unknown, or there is no limit. */
    double of(int arm) {
        double expense = isLimited() ? contest.expense(arm) : 0;
        return expense > 0 ? Math.min(expense, limit) : 0;
    }

    /** Returns the arm's expense relative to the other arms', which is positive. */
    double weight(int arm) {
        return dearest > 0 ? Math.max(LIGHTEST, of(arm) / dearest) : 1;
    }

    /** Returns the pulls of an arm that cost as much as so many of the cheapest, but at most a share of the limit. */
    long pullsLike(int arm, long pullsOfCheapest, double shareOfLimit) {
        double expense = Math.min((double) pullsOfCheapest * cheapest, shareOfLimit * limit);
        return of(arm) == 0 ? pullsOfCheapest : Math.round(expense / of(arm));
    }

    /** Returns what a batch may cost that adds a share to the expense so far, or else holds a few of the cheapest pulls. */
    double allowance(double growth, long fewestPulls) {
        return spent == 0
                ? Double.POSITIVE_INFINITY
                : Math.min(LARGEST_BATCH * limit, Math.max(growth * spent, (double) fewestPulls * cheapest));
    }
}
