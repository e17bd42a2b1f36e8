package org.functionalbandits.schedules;

import java.util.stream.IntStream;
import org.functionalbandits.api.Contest;
import org.functionalbandits.api.Problem;
import org.functionalbandits.api.Schedule;

/**
 * The adaptive schedule starts evenly, and then sizes the batches that a {@link BatchAllocator} shares out. No arm goes
 * out. The constants were chosen by simulation, on the instances that docs/schedules.md describes.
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
    private boolean started;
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
    }

    @Override
    public void next(Contest contest) {
        if (!started) {
            started = true;
            long level = BudgetLimits.affordableSamples(contest, problem.arms(), startEach());
            if (activeArms(contest).anyMatch(arm -> contest.samples(arm) < level)) {
                contest.bringUpTo(level);
                return;
            }
        }
        long size = Math.min(contest.remaining(), Math.max(SMALLEST_BATCH, nextSize(contest)));
        if (size > 0) {
            BatchAllocator.fill(problem, contest, size);
        }
    }

    /**
     * The start takes about half the share of the budget that the first round of Successive Rejects does, and more when
     * there are few batches in which to make up for an arm's bad luck.
     */
    private long startEach() {
        double share = 0.55 / Math.log(2.0 * problem.arms()) + 0.4 / batches;
        long each = (long) (share * (double) problem.budget().orElse(Long.MAX_VALUE) / problem.arms());
        return Math.max(fewestEach, isOpenEnded() ? Math.min(each, OPEN_START) : each);
    }

    private long nextSize(Contest contest) {
        if (isOpenEnded()) {
            long soFar = activeArms(contest).mapToLong(contest::samples).sum();
            return Math.min(LARGEST_OPEN_BATCH, (long) (OPEN_GROWTH / batches * (double) soFar));
        }
        boolean shrinks = batches >= FEWEST_TO_SHRINK && batchesLeft > 1;
        long size = shrinks ? contest.remaining() / (batchesLeft + 1L) * 2 : contest.remaining() / batchesLeft;
        batchesLeft = Math.max(1, batchesLeft - 1);
        return size;
    }

    private boolean isOpenEnded() {
        return problem.untilDecided()
                || problem.hasTimeLimit()
                || problem.budget().isEmpty();
    }

    private IntStream activeArms(Contest contest) {
        return IntStream.range(0, problem.arms()).filter(contest::isActive);
    }
}
