package org.functionalbandits.schedules;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.PriorityQueue;
import org.functionalbandits.api.Contest;
import org.functionalbandits.api.Problem;

/**
 * Shares out one batch of the adaptive schedule. The M best scores are the <i>leaders</i>, and the others their
 * <i>challengers</i>. Step by step, the least settled leader and the least settled challenger get some pulls, in
 * proportion to their squared standard errors, which is the split that best measures their difference. The
 * constants were chosen by simulation, on the instances that docs/schedules.md describes.
 */
final class BatchAllocator {
    /** A batch is filled in at least this many steps. */
    private static final int FEWEST_STEPS = 8;

    /** A step adds at most this share to an arm's pulls, so that a large batch reaches many arms. */
    private static final double LARGEST_GROWTH = 0.2;

    /** With every challenger this many standard errors behind, the choice is safe, and pulls go to the verdict. */
    private static final double SAFE_LEAD = 3;

    private final Problem problem;
    private final Contest contest;
    private final List<ArmPriority> leaders;
    private final List<ArmPriority> challengers = new ArrayList<>();

    private BatchAllocator(Problem problem, Contest contest, List<ArmPriority> priorities) {
        this.problem = problem;
        this.contest = contest;
        PriorityQueue<ArmPriority> best = new PriorityQueue<>(ArmPriority::compareScores);
        for (ArmPriority priority : priorities) {
            best.add(priority);
            if (best.size() > problem.top()) {
                challengers.add(best.remove());
            }
        }
        leaders = new ArrayList<>(best);
    }

    /** Asks for exactly this many pulls, or for none if failures have left no choice to make. */
    static void fill(Problem problem, Contest contest, long size) {
        List<ArmPriority> priorities = ArmPriority.ofActiveArms(problem, contest);
        if (priorities.size() > problem.top()) {
            BatchAllocator allocation = new BatchAllocator(problem, contest, priorities);
            allocation.measureGaps();
            allocation.dropRuledOutChallengers();
            allocation.spend(size);
        }
    }

    private void measureGaps() {
        ArmPriority lastLeader = Collections.min(leaders, ArmPriority::compareScores);
        ArmPriority firstChallenger = Collections.max(challengers, ArmPriority::compareScores);
        for (ArmPriority challenger : challengers) {
            challenger.challenge(lastLeader);
        }
        for (ArmPriority leader : leaders) {
            leader.measureAgainst(firstChallenger);
        }
    }

    /** An exact interval can keep an arm a contender though it is many standard errors behind. */
    private void dropRuledOutChallengers() {
        if (!problem.untilDecided() && !isChoiceSafe()) {
            return;
        }
        if (challengers.stream().anyMatch(challenger -> contest.isContender(challenger.arm()))) {
            challengers.removeIf(challenger -> !contest.isContender(challenger.arm()));
            challengers.forEach(ArmPriority::capEvidence);
            leaders.forEach(ArmPriority::capEvidence);
        }
    }

    private boolean isChoiceSafe() {
        for (ArmPriority challenger : challengers) {
            if (challenger.standardErrorsApart() < SAFE_LEAD) {
                return false;
            }
        }
        return true;
    }

    private void spend(long size) {
        PriorityQueue<ArmPriority> ahead = new PriorityQueue<>(leaders);
        PriorityQueue<ArmPriority> behind = new PriorityQueue<>(challengers);
        double largestStep = (double) size / FEWEST_STEPS;
        for (long left = size; left > 0; ) {
            ArmPriority leader = ahead.remove();
            ArmPriority challenger = behind.remove();
            double share = leader.squaredError() / (leader.squaredError() + challenger.squaredError());
            double room = LARGEST_GROWTH * Math.min(leader.pulls() / share, challenger.pulls() / (1 - share));
            long step = Math.min(left, Math.max(1, (long) Math.ceil(Math.min(largestStep, room))));
            long toLeader = Math.min(
                    step, (long) (share * (double) step + contest.random().nextDouble()));
            leader.pull(contest, toLeader);
            challenger.pull(contest, step - toLeader);
            ahead.add(leader);
            behind.add(challenger);
            left -= step;
        }
    }
}
