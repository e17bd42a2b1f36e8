package org.functionalbandits.schedules;

import org.functionalbandits.api.Contest;

/** Evens out arms that have unequal numbers of samples, within the budget. */
final class Levelling {
    private Levelling() {}

    /** Returns the most samples, up to those wanted, that the remaining budget can bring every active arm up to. */
    static long affordable(Contest contest, int arms, long wanted) {
        if (canAfford(contest, arms, wanted)) {
            return wanted;
        }
        long enough = 0;
        long tooMany = wanted;
        while (tooMany - enough > 1) {
            long middle = enough + (tooMany - enough) / 2;
            if (canAfford(contest, arms, middle)) {
                enough = middle;
            } else {
                tooMany = middle;
            }
        }
        return enough;
    }

    private static boolean canAfford(Contest contest, int arms, long level) {
        long left = contest.remaining();
        for (int arm = 0; arm < arms && left >= 0; arm++) {
            if (contest.isActive(arm)) {
                left -= Math.max(0, level - contest.samples(arm));
            }
        }
        return left >= 0;
    }
}
