package org.functionalbandits.schedules;

import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.functionalbandits.api.Contest;
import org.functionalbandits.api.Problem;
import org.functionalbandits.api.Schedule;

/**
 * The adaptive schedule starts evenly, and then sizes the batches that a {@link BatchAllocator} shares out. The
 * constants were chosen by simulation, on the instances that docs/schedules.md describes.
 */
final class AdaptiveSchedule implements Schedule {
    /** Smaller batches would leave parallel jobs idle. */
    private static final long SMALLEST_BATCH = 8;

    /**
     * With this many batches or more, they shrink in equal steps, so that an arm which gets lucky late is still checked.
     * With fewer, the first ones would be too coarse.
     */
    private static final int FEWEST_TO_SHRINK = 20;

    /** A run that may end after any batch starts with at most this many pulls of each arm. */
    private static final long OPEN_START = 10;

    /** Each batch of such a run adds this share, over the number of batches, of the pulls so far: 6% for 100. */
    private static final double OPEN_GROWTH = 6;

    private static final long LARGEST_OPEN_BATCH = 4_000_000;

    private final Problem problem;
    private final int batches;
    private final int fewestEach;
    private final ArmScores scores;
    private boolean hasFirstPulls;
    private boolean hasStarted;
    private int batchesLeft;

    AdaptiveSchedule(Problem problem, int batches) {
        this.problem = problem;
        this.batches = batches;
        batchesLeft = batches;
        fewestEach = Math.max(2, problem.minimumSamples());
        long smallest = (long) fewestEach * problem.arms();
        if (problem.budget().orElse(smallest) < smallest) {
            throw BudgetLimits.tooSmall("adaptive", problem, fewestEach, smallest);
        }
        scores = problem.isPaired() ? new PairedScores(problem, fewestEach) : new ArmScores();
    }

    @Override
    public void next(Contest contest) {
        if (start(contest) || !hasChoice(contest)) {
            return;
        }
        long size = Math.min(contest.remaining(), Math.max(SMALLEST_BATCH, nextSize(contest)));
        if (size == 0 && !problem.isPaired()) {
            return;
        }
        scores.update(contest);
        Expenses expenses = new Expenses(problem, contest);
        Standings standings =
                new Standings(problem, contest, ArmPriority.ofActiveArms(problem, contest, scores, expenses));
        if (size == 0) {
            standings.eliminateLuckyChallengers();
            return;
        }
        standings.measure();
        new BatchAllocator(problem, contest, standings, expenses)
                .fill(size, expenses.allowance(OPEN_GROWTH / batches, SMALLEST_BATCH));
    }

    /**
     * Asks for the even start, and returns false once that is over. Under an expense limit, the fewest pulls come first, to
     * learn what each arm costs, and the rest of the start is even in expense.
     */
    private boolean start(Contest contest) {
        if (hasStarted) {
            return false;
        }
        if (problem.expenseLimit().isPresent() && !hasFirstPulls) {
            hasFirstPulls = true;
            if (bringUp(contest, fewestEach, arm -> fewestEach)) {
                return true;
            }
        }
        hasStarted = true;
        long each = startEach();
        Expenses expenses = new Expenses(problem, contest);
        return bringUp(contest, each, arm -> expenses.pullsLike(arm, each, startShare() / problem.arms()));
    }

    /** Brings each arm up to its own level, within a common one that the budget pays for. Returns whether any lacked pulls. */
    private boolean bringUp(Contest contest, long common, IntToLongFunction own) {
        long level = BudgetLimits.affordableSamples(contest, problem.arms(), Math.min(common, mostPullsEach()));
        boolean asked = false;
        for (int arm = 0; arm < problem.arms(); arm++) {
            long lacking = contest.isActive(arm) ? Math.min(level, own.applyAsLong(arm)) - contest.samples(arm) : 0;
            if (lacking > 0) {
                contest.pull(arm, lacking);
                asked = true;
            }
        }
        return asked;
    }

    /**
     * The start takes about half the share of the budget that the first round of Successive Rejects does, and more when
     * there are few batches in which to make up for an arm's bad luck.
     */
    private double startShare() {
        return 0.55 / Math.log(2.0 * problem.arms()) + 0.4 / batches;
    }

    private long startEach() {
        long budget = Math.min(problem.budget().orElse(Long.MAX_VALUE), mostPulls());
        long each = (long) (startShare() * (double) budget / problem.arms());
        return Math.max(fewestEach, isOpenEnded() ? Math.min(each, OPEN_START) : each);
    }

    private long nextSize(Contest contest) {
        if (isOpenEnded()) {
            return Math.min(LARGEST_OPEN_BATCH, (long) (OPEN_GROWTH / batches * (double) pullsSoFar(contest)));
        }
        long left = contest.remaining();
        if (problem.mostPullsEach().isPresent()) {
            left = Math.min(left, mostPulls() - pullsSoFar(contest));
        }
        boolean shrinks = batches >= FEWEST_TO_SHRINK && batchesLeft > 1;
        long size = shrinks ? left / (batchesLeft + 1L) * 2 : left / batchesLeft;
        batchesLeft = Math.max(1, batchesLeft - 1);
        return size;
    }

    /** Failures may have left nothing to find out. */
    private boolean hasChoice(Contest contest) {
        int active = 0;
        for (int arm = 0; arm < problem.arms(); arm++) {
            active += contest.isActive(arm) ? 1 : 0;
        }
        if (problem.baseline().isPresent()) {
            return active > 1 && contest.isActive(problem.baseline().getAsInt());
        }
        return active > (problem.requirements() > 0 ? 0 : problem.top());
    }

    private boolean isOpenEnded() {
        return problem.untilDecided()
                || problem.hasTimeLimit()
                || problem.expenseLimit().isPresent()
                || problem.baseline().isPresent()
                || problem.budget().isEmpty();
    }

    private long mostPullsEach() {
        return problem.mostPullsEach().orElse(Long.MAX_VALUE);
    }

    /** Returns the pulls with which every arm has met every trial. The cast saturates. */
    private long mostPulls() {
        return (long) ((double) mostPullsEach() * problem.arms());
    }

    private long pullsSoFar(Contest contest) {
        return IntStream.range(0, problem.arms())
                .filter(contest::isActive)
                .mapToLong(contest::samples)
                .sum();
    }
}
