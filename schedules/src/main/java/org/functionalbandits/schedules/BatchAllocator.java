package org.functionalbandits.schedules;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.functionalbandits.api.Contest;
import org.functionalbandits.api.Problem;

/**
 * Shares out one batch of the adaptive schedule. Step by step, the least settled leader and the least settled challenger
 * get some pulls, in the split that best measures their difference. An arm whose doubt lies in a requirement gets a step
 * to itself. The constants were chosen by simulation, on the instances that docs/schedules.md describes.
 */
final class BatchAllocator {
    /** A batch is filled in at least this many steps. */
    private static final int FEWEST_STEPS = 8;

    /** A step adds at most this share to an arm's pulls, so that a large batch reaches many arms. */
    private static final double LARGEST_GROWTH = 0.2;

    private final Contest contest;
    private final Expenses expenses;
    private final boolean isPaired;
    private final double mostPullsEach;
    private final PriorityQueue<ArmPriority> leaders;
    private final PriorityQueue<ArmPriority> challengers;

    /** The leaders that have limits to meet. */
    private final List<ArmPriority> limited;

    private double largestStep;
    private long pullsLeft;
    private double expenseLeft;

    BatchAllocator(Problem problem, Contest contest, Standings standings, Expenses expenses) {
        this.contest = contest;
        this.expenses = expenses;
        isPaired = problem.isPaired();
        mostPullsEach = problem.mostPullsEach().isPresent()
                ? (double) problem.mostPullsEach().getAsLong()
                : Double.MAX_VALUE;
        leaders = new PriorityQueue<>(standings.leaders());
        challengers = new PriorityQueue<>(standings.challengers());
        limited = new ArrayList<>(problem.baseline().isEmpty() && problem.requirements() > 0 ? leaders : List.of());
    }

    /** Asks for this many pulls. It stops sooner once they cost the allowance, or the arms have met every trial. */
    void fill(long size, double allowance) {
        largestStep = (double) size / FEWEST_STEPS;
        pullsLeft = size;
        expenseLeft = allowance;
        while (pullsLeft > 0 && expenseLeft > 0) {
            if (!stepForLeadersLimit()) {
                if (challengers.isEmpty()) {
                    return;
                }
                stepForChallenger(challengers.remove());
            }
        }
    }

    /** Pulls a leader if its limits are less certain than any challenger's place, and returns whether it did. */
    private boolean stepForLeadersLimit() {
        limited.removeIf(this::isExhausted);
        if (limited.isEmpty()) {
            return false;
        }
        ArmPriority leader = Collections.min(limited, Comparator.comparingDouble(ArmPriority::certaintyOfLimits));
        if (!challengers.isEmpty() && challengers.element().certainty() <= leader.certaintyOfLimits()) {
            return false;
        }
        leaders.remove(leader);
        pullAlone(leader);
        leaders.add(leader);
        return true;
    }

    /** The challenger returns to its queue unless there is no trial left that could change its place. */
    private void stepForChallenger(ArmPriority challenger) {
        while (leaders.size() > 1 && isExhausted(leaders.element())) {
            leaders.remove();
        }
        long before = pullsLeft;
        if (leaders.isEmpty() || !challenger.isOutByGap()) {
            pullAlone(challenger);
        } else {
            ArmPriority leader = leaders.remove();
            if (isPaired) {
                pullTogether(leader, challenger);
            } else {
                pullByNeed(leader, challenger);
            }
            leaders.add(leader);
        }
        if (pullsLeft < before) {
            challengers.add(challenger);
        }
    }

    private void pullAlone(ArmPriority arm) {
        pull(arm, step(LARGEST_GROWTH * arm.pulls(), expenses.of(arm.arm())));
    }

    /** Only shared trials measure a paired difference, so the arm with fewer catches up, and then both go on. */
    private void pullTogether(ArmPriority leader, ArmPriority challenger) {
        double shared = Math.min(leader.pulls(), challenger.pulls());
        double expense = expenses.of(leader.arm()) + expenses.of(challenger.arm());
        double target = shared + (double) step(LARGEST_GROWTH * shared, expense);
        pull(leader, (long) (target - leader.pulls()));
        pull(challenger, (long) (target - challenger.pulls()));
    }

    private void pullByNeed(ArmPriority leader, ArmPriority challenger) {
        double share = leader.need() / (leader.need() + challenger.need());
        double room = LARGEST_GROWTH * Math.min(leader.pulls() / share, challenger.pulls() / (1 - share));
        long step = step(room, share * expenses.of(leader.arm()) + (1 - share) * expenses.of(challenger.arm()));
        long toLeader =
                Math.min(step, (long) (share * (double) step + contest.random().nextDouble()));
        pull(leader, toLeader);
        pull(challenger, step - toLeader);
    }

    private long step(double room, double expenseEach) {
        double wanted = Math.min(Math.min(largestStep, room), expenseLeft / expenseEach);
        return Math.min(pullsLeft, Math.max(1, (long) Math.ceil(wanted)));
    }

    private void pull(ArmPriority arm, long wanted) {
        long count = Math.min(Math.min(wanted, pullsLeft), (long) (mostPullsEach - arm.pulls()));
        if (count > 0) {
            arm.pull(contest, count);
            pullsLeft -= count;
            expenseLeft -= (double) count * expenses.of(arm.arm());
        }
    }

    private boolean isExhausted(ArmPriority arm) {
        return arm.pulls() >= mostPullsEach;
    }
}
