package org.functionalbandits.schedules;

import java.util.ArrayList;
import java.util.List;
import org.functionalbandits.api.Contest;
import org.functionalbandits.api.Problem;

/**
 * Where one arm stands during a batch, against the nearest arm on the other side of the choice, its <i>rival</i>.
 * Standings are ordered by how settled they are: z²/2 + 0.8·ln n, with z the gap in standard errors and n the pulls,
 * planned ones included. The first term is the evidence; the second keeps returning to arms that were left early. The
 * form is that of the top-two rule with a penalised challenger; the constants were chosen by simulation.
 */
final class Standing implements Comparable<Standing> {
    private static final double EXPLORATION = 0.8;

    /**
     * The gap is widened by this many of the rival's standard errors. Without it, a near tie would take all the pulls
     * although neither arm may be the best.
     */
    private static final double MARGIN = 1.5;

    /** How many samples the typical variance counts for; more for a tail, where an arm's own is less sure. */
    private static final double PRIOR_SAMPLES = 20;

    /**
     * An arm that is as good as its rival is likely to be as noisy, so a challenger takes this share of the rival's
     * variance. That rescues one whose bad luck also hid its noise, such as no success in twenty pulls.
     */
    private static final double RIVAL_SHARE = 0.4;

    /** While the verdict disagrees, a gap of more standard errors than this is no further evidence. */
    private static final double DOUBTED_BEYOND = 5;

    private final Problem problem;
    private final int arm;
    private final double score;
    private final long tieBreak;
    private double pulls;
    private double variance;
    private boolean hasScale;
    private double gap;
    private double rivalError;
    private double mostBelieved = Double.POSITIVE_INFINITY;
    private double settled;

    private Standing(Problem problem, Contest contest, int arm) {
        this.problem = problem;
        this.arm = arm;
        score = contest.score(arm);
        tieBreak = contest.random().nextLong();
        pulls = (double) Math.max(1, contest.samples(arm));
        double error = contest.standardError(arm);
        variance = error * error * pulls;
    }

    /**
     * Returns the standings, with each variance (of one sample) shrunk toward the typical one. That is a geometric mean,
     * weighted by pulls, so that one wild arm does not make all the others look noisy.
     */
    static List<Standing> ofActiveArms(Problem problem, Contest contest) {
        List<Standing> standings = new ArrayList<>(problem.arms());
        double logarithms = 0;
        double weights = 0;
        for (int arm = 0; arm < problem.arms(); arm++) {
            if (contest.isActive(arm)) {
                Standing standing = new Standing(problem, contest, arm);
                standings.add(standing);
                if (standing.variance >= Double.MIN_NORMAL && Double.isFinite(standing.variance)) {
                    logarithms += standing.pulls * Math.log(standing.variance);
                    weights += standing.pulls;
                }
            }
        }
        double typical = weights > 0 ? Math.exp(logarithms / weights) : 1;
        double priorSamples = PRIOR_SAMPLES / Math.sqrt(problem.tailShare());
        for (Standing standing : standings) {
            double own = Double.isFinite(standing.variance) ? standing.variance : typical;
            standing.variance = own + (typical - own) * (priorSamples / (standing.pulls + priorSamples));
            standing.hasScale = weights > 0;
        }
        return standings;
    }

    /** Orders by score, lowest first, and ties at random. */
    static int compareScores(Standing one, Standing other) {
        if (one.score == other.score) {
            return Long.compare(one.tieBreak, other.tieBreak);
        }
        return Double.compare(one.score, other.score);
    }

    int arm() {
        return arm;
    }

    double pulls() {
        return pulls;
    }

    double squaredError() {
        return variance / pulls;
    }

    void challenge(Standing leader) {
        variance += RIVAL_SHARE * (leader.variance - variance);
        measureAgainst(leader);
    }

    void measureAgainst(Standing rival) {
        gap = (score == rival.score ? 0 : Math.abs(score - rival.score)) + problem.tolerance();
        rivalError = Math.sqrt(rival.squaredError());
        settle();
    }

    /** Notes that the verdict does not yet accept this arm's place, however large its gap. */
    void awaitVerdict() {
        mostBelieved = DOUBTED_BEYOND;
        settle();
    }

    void pull(Contest contest, long count) {
        if (count > 0) {
            contest.pull(arm, count);
            pulls += (double) count;
            settle();
        }
    }

    double standardErrorsApart() {
        return inStandardErrors(gap);
    }

    private void settle() {
        double z = Math.min(mostBelieved, inStandardErrors(gap + MARGIN * rivalError));
        settled = z * z / 2 + EXPLORATION * Math.log(pulls);
    }

    /** A gap that is infinite, or that no arm gives a scale for, counts one for each sample that decides the score. */
    private double inStandardErrors(double distance) {
        boolean measurable = gap == 0 || (hasScale && Double.isFinite(gap));
        return measurable
                ? distance / Math.sqrt(squaredError() + rivalError * rivalError)
                : pulls * problem.tailShare();
    }

    @Override
    public int compareTo(Standing other) {
        return settled == other.settled
                ? Long.compare(tieBreak, other.tieBreak)
                : Double.compare(settled, other.settled);
    }
}
