package org.functionalbandits.schedules;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.functionalbandits.api.Contest;
import org.functionalbandits.api.Round;
import org.functionalbandits.api.Schedule;

/**
 * Algorithm 1 of Tran-Thanh and Yu, <i>Functional Bandits</i> (2014). In round l, each arm of S_l is pulled ⌊T/H⌋ more
 * times, where H = Σ|S_l|; then the x_l arms with the worst estimates go out, which leaves S_(l+1).
 *
 * <p>The other fixed schedules run the same loop with another {@link Division} of the budget.
 */
final class BatchElimination implements Schedule {
    private final int[] sizes;
    private final long[] totals;
    private int round;
    private long reached;

    /**
     * Creates the schedule for one run.
     *
     * @param sizes |S_1| to |S_(L+1)|
     * @param totals for each of the L rounds, the pulls that each arm still in has by its end
     */
    BatchElimination(int[] sizes, long[] totals) {
        this.sizes = sizes;
        this.totals = totals;
    }

    /** The paper's division of the budget. */
    static long[] equalRounds(int[] sizes, long budget) {
        long[] totals = new long[sizes.length - 1];
        long h = 0;
        for (int round = 0; round < totals.length; round++) {
            h += sizes[round];
        }
        long pullsEach = budget / h;
        for (int round = 0; round < totals.length; round++) {
            totals[round] = (round + 1) * pullsEach;
        }
        return totals;
    }

    @Override
    public void next(Contest contest) {
        long before = contest.remaining();
        // Arms may have a round's samples already, and a call that asks for nothing would end the run.
        while (contest.remaining() == before) {
            if (round > 0) {
                // Rounds that add no pulls see the same estimates, so one elimination does for them all.
                while (round < totals.length && totals[round] == totals[round - 1]) {
                    round++;
                }
                contest.keepBest(sizes[round]);
            }
            if (round == totals.length) {
                return;
            }
            long total = totals[round];
            boolean surelyAffordable = (total - reached) * sizes[round] <= before;
            reached = surelyAffordable ? total : Levelling.affordable(contest, sizes[0], total);
            contest.bringUpTo(reached);
            round++;
        }
    }

    @Override
    public Optional<List<Round>> rounds() {
        List<Round> rounds = new ArrayList<>();
        for (int l = 0; l < totals.length; l++) {
            rounds.add(new Round(sizes[l], totals[l] - (l == 0 ? 0 : totals[l - 1]), sizes[l] - sizes[l + 1]));
        }
        return Optional.of(List.copyOf(rounds));
    }
}
