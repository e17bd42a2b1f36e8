package org.functionalbandits.schedules;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.PriorityQueue;
import org.functionalbandits.api.Contest;
import org.functionalbandits.api.Problem;

/**
 * The arms that are worth pulling, on the two sides of the question. The <i>leaders</i> are the M best scores that meet
 * the requirements, or the baseline. The others are their <i>challengers</i>.
 */
final class Standings {
    /** With every challenger three standard errors behind, the choice is safe, and pulls go to the verdict. */
    private static final double SAFE_SQUARED_LEAD = 3 * 3;

    /** A challenger with this share of a leader's pulls has been tried as well as the leader. */
    private static final double AS_WELL_TRIED = 0.9;

    private final Problem problem;
    private final Contest contest;
    private final List<ArmPriority> leaders = new ArrayList<>();
    private final List<ArmPriority> challengers = new ArrayList<>();

    Standings(Problem problem, Contest contest, List<ArmPriority> priorities) {
        this.problem = problem;
        this.contest = contest;
        if (problem.baseline().isPresent()) {
            int baseline = problem.baseline().getAsInt();
            priorities.forEach(priority -> (priority.arm() == baseline ? leaders : challengers).add(priority));
            return;
        }
        PriorityQueue<ArmPriority> best = new PriorityQueue<>(ArmPriority::compareScores);
        for (ArmPriority priority : priorities) {
            (priority.meetsLimits() ? best : challengers).add(priority);
            if (best.size() > problem.top()) {
                challengers.add(best.remove());
            }
        }
        leaders.addAll(best);
    }

    List<ArmPriority> leaders() {
        return leaders;
    }

    List<ArmPriority> challengers() {
        return challengers;
    }

    /**
     * Works out each arm's certainty, and leaves out the challengers that need no more pulls. Against a baseline, gaps do
     * not count: an arm on the edge of the tolerance is never settled, and must not starve the others.
     */
    void measure() {
        if (problem.baseline().isEmpty() && leaders.size() == problem.top() && !challengers.isEmpty()) {
            measureGaps();
        }
        if (isVerdictNeeded()) {
            dropRuledOutChallengers();
        }
        leaders.forEach(ArmPriority::updateCertainty);
        challengers.forEach(ArmPriority::updateCertainty);
    }

    private void measureGaps() {
        ArmPriority lastLeader = Collections.min(leaders, ArmPriority::compareScores);
        ArmPriority firstChallenger = Collections.max(challengers, ArmPriority::compareScores);
        double tolerance = problem.tolerance() + contest.relativeTolerance(lastLeader.arm());
        for (ArmPriority challenger : challengers) {
            challenger.challenge(lastLeader, tolerance);
        }
        for (ArmPriority leader : leaders) {
            leader.defend(firstChallenger, tolerance);
        }
    }

    /** The verdict costs a pass over the arms, so a run with a plain budget asks for it only when the choice is safe. */
    private boolean isVerdictNeeded() {
        return problem.untilDecided()
                || problem.expenseLimit().isPresent()
                || problem.baseline().isPresent()
                || isChoiceSafe()
                || haveLeadersMetEveryTrial();
    }

    private boolean isChoiceSafe() {
        for (ArmPriority challenger : challengers) {
            if (challenger.squaredDeficit() < SAFE_SQUARED_LEAD) {
                return false;
            }
        }
        return leaders.stream().allMatch(leader -> leader.squaredSlack() >= SAFE_SQUARED_LEAD);
    }

    private boolean haveLeadersMetEveryTrial() {
        return problem.mostPullsEach().isPresent()
                && !leaders.isEmpty()
                && leaders.stream()
                        .allMatch(leader -> contest.samples(leader.arm())
                                >= problem.mostPullsEach().getAsLong());
    }

    /**
     * An exact interval can keep an arm a contender though it is many standard errors behind. With no contender left, the
     * challengers stay, unless the leaders' limits may be what the verdict waits for, or the trials have run out.
     */
    private void dropRuledOutChallengers() {
        boolean hasLimits = problem.baseline().isEmpty() && problem.requirements() > 0 && !leaders.isEmpty();
        if (hasLimits
                || haveLeadersMetEveryTrial()
                || challengers.stream().anyMatch(challenger -> contest.isContender(challenger.arm()))) {
            challengers.removeIf(challenger -> !contest.isContender(challenger.arm()));
            challengers.forEach(ArmPriority::dispute);
            leaders.forEach(ArmPriority::dispute);
        }
    }

    /** Eliminates each challenger that would be selected only for being lucky against one arm, on fewer trials. */
    void eliminateLuckyChallengers() {
        if (problem.baseline().isPresent() || leaders.size() < problem.top()) {
            return;
        }
        for (ArmPriority challenger : challengers) {
            if (leaders.stream()
                    .anyMatch(leader -> challenger.pulls() < AS_WELL_TRIED * leader.pulls()
                            && contest.score(challenger.arm()) >= contest.score(leader.arm()))) {
                contest.eliminate(challenger.arm());
            }
        }
    }
}
