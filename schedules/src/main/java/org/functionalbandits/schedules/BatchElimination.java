package org.functionalbandits.schedules;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.functionalbandits.api.Contest;
import org.functionalbandits.api.Round;
import org.functionalbandits.api.Schedule;

/**
 * Algorithm 1 of Tran-Thanh and Yu, <i>Functional Bandits</i> (2014). The comments give its line numbers.
 *
 * <pre>
 * 2  S_1 = {1, …, K}
 * 3  for l = 1 to L:
 * 4      pull each arm of S_l ⌊T/H⌋ times, where H = Σ|S_l|
 * 5      estimate each arm's functional
 * 6      eliminate the weakest x_l arms from S_l, which leaves S_(l+1)
 * 8  output the arms of S_(L+1)
 * </pre>
 *
 * <p>The engine makes the pulls and the estimates of line 5 between two calls of {@link #next}, so each call resumes the
 * loop at line 6. The other fixed schedules run the same loop with another {@link BudgetDivision} in line 4.
 */
final class BatchElimination implements Schedule {
    private final int[] sizes;
    private final long[] totals;
    private int roundsDone;
    private long samplesEach;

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

    /** Returns the totals of line 4: by the end of round l, each arm still in has l·⌊T/H⌋ pulls. */
    static long[] equalRounds(int[] sizes, long budget) {
        long[] totals = new long[sizes.length - 1];
        long h = 0;
        for (int l = 0; l < totals.length; l++) {
            h += sizes[l];
        }
        for (int l = 0; l < totals.length; l++) {
            totals[l] = (l + 1) * (budget / h);
        }
        return totals;
    }

    @Override
    public void next(Contest contest) {
        long remaining = contest.remaining();
        // Asking for no pull would end the run, so the loop goes on if the arms have a round's samples already.
        while (contest.remaining() == remaining) { // Line 3
            if (roundsDone > 0) {
                eliminateWeakest(contest); // Line 6
            }
            if (roundsDone == totals.length) {
                return; // Line 8
            }
            pullEachArm(contest); // Line 4
            roundsDone++;
        }
    }

    private void eliminateWeakest(Contest contest) {
        // Rounds that add no pulls see the same estimates, so one elimination does for them all.
        while (roundsDone < totals.length && totals[roundsDone] == totals[roundsDone - 1]) {
            roundsDone++;
        }
        contest.keepBest(sizes[roundsDone]);
    }

    /** Samples that an arm had before the run count toward the budget, which may then not pay for the whole round. */
    private void pullEachArm(Contest contest) {
        long total = totals[roundsDone];
        boolean affordable = (total - samplesEach) * sizes[roundsDone] <= contest.remaining();
        samplesEach = affordable ? total : BudgetLimits.affordableSamples(contest, sizes[0], total);
        contest.bringUpTo(samplesEach);
    }

    @Override
    public Optional<List<Round>> rounds() {
        return Optional.of(IntStream.range(0, totals.length)
                .mapToObj(l -> new Round(sizes[l], totals[l] - (l == 0 ? 0 : totals[l - 1]), sizes[l] - sizes[l + 1]))
                .toList());
    }
}
