package org.functionalbandits.schedules;

import java.util.ArrayList;
import java.util.List;
import org.functionalbandits.api.Contest;
import org.functionalbandits.api.Problem;

/**
 * One arm's claim to the next pulls of a batch. It is measured against the arm's <i>rival</i>, which is the nearest arm
 * on the other side of the choice. Arms are ordered by their certainty, z²/2 + 0.8·ln n, where z is the gap in standard
 * errors and n counts the pulls, planned ones included. The first term is the evidence, and the second keeps returning
 * to arms that were left early. This is the top-two rule with a penalised challenger. The constants were chosen by
 * simulation, on the instances that docs/schedules.md describes.
 */
final class ArmPriority implements Comparable<ArmPriority> {
    private static final double EXPLORATION = 0.8;

    /**
     * The gap is widened by this many of the rival's standard errors. Without it, a near tie would take all the pulls
     * although neither arm may be the best.
     */
    private static final double MARGIN = 1.5;

    /** The typical variance counts for this many samples, and for more in a tail, where an arm's own is less sure. */
    private static final double PRIOR_SAMPLES = 20;

    /**
     * An arm that is as good as its rival is likely to be as noisy, so a challenger takes this share of the rival's
     * variance. That rescues one whose bad luck also hid its noise, such as no success in twenty pulls.
     */
    private static final double RIVAL_SHARE = 0.4;

    /** While the verdict disagrees, a gap of more standard errors than this is no further evidence. */
    private static final double EVIDENCE_CAP = 5;

    private final Problem problem;
    private final int arm;
    private final double score;
    private final long tieBreak;
    private double pulls;
    private double variance;
    private boolean hasScale;
    private double gap;
    private double rivalError;
    private double evidenceCap = Double.POSITIVE_INFINITY;
    private double certainty;

    private ArmPriority(Problem problem, Contest contest, int arm) {
        this.problem = problem;
        this.arm = arm;
        score = contest.score(arm);
        tieBreak = contest.random().nextLong();
        pulls = (double) Math.max(1, contest.samples(arm));
        double error = contest.standardError(arm);
        variance = error * error * pulls;
    }

    /**
     * Returns the priorities, with each variance (of one sample) shrunk toward the typical one. That is a geometric mean,
     * weighted by pulls, so that one wild arm does not make all the others look noisy.
     */
    static List<ArmPriority> ofActiveArms(Problem problem, Contest contest) {
        List<ArmPriority> priorities = new ArrayList<>(problem.arms());
        double logarithms = 0;
        double weights = 0;
        for (int arm = 0; arm < problem.arms(); arm++) {
            if (contest.isActive(arm)) {
                ArmPriority priority = new ArmPriority(problem, contest, arm);
                priorities.add(priority);
                if (priority.variance >= Double.MIN_NORMAL && Double.isFinite(priority.variance)) {
                    logarithms += priority.pulls * Math.log(priority.variance);
                    weights += priority.pulls;
                }
            }
        }
        double typical = weights > 0 ? Math.exp(logarithms / weights) : 1;
        double priorSamples = PRIOR_SAMPLES / Math.sqrt(problem.tailShare());
        for (ArmPriority priority : priorities) {
            double own = Double.isFinite(priority.variance) ? priority.variance : typical;
            priority.variance = own + (typical - own) * (priorSamples / (priority.pulls + priorSamples));
            priority.hasScale = weights > 0;
        }
        return priorities;
    }

    /** Orders by score, lowest first, and ties at random. */
    static int compareScores(ArmPriority one, ArmPriority other) {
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

    void challenge(ArmPriority leader) {
        variance += RIVAL_SHARE * (leader.variance - variance);
        measureAgainst(leader);
    }

    void measureAgainst(ArmPriority rival) {
        gap = (score == rival.score ? 0 : Math.abs(score - rival.score)) + problem.tolerance();
        rivalError = Math.sqrt(rival.squaredError());
        updateCertainty();
    }

    /** Notes that the verdict does not yet accept this arm's place, however large its gap. */
    void capEvidence() {
        evidenceCap = EVIDENCE_CAP;
        updateCertainty();
    }

    void pull(Contest contest, long count) {
        if (count > 0) {
            contest.pull(arm, count);
            pulls += (double) count;
            updateCertainty();
        }
    }

    double standardErrorsApart() {
        return inStandardErrors(gap);
    }

    private void updateCertainty() {
        double z = Math.min(evidenceCap, inStandardErrors(gap + MARGIN * rivalError));
        certainty = z * z / 2 + EXPLORATION * Math.log(pulls);
    }

    /** A gap that is infinite, or that no arm gives a scale for, counts one for each sample that decides the score. */
    private double inStandardErrors(double distance) {
        boolean measurable = gap == 0 || (hasScale && Double.isFinite(gap));
        return measurable
                ? distance / Math.sqrt(squaredError() + rivalError * rivalError)
                : pulls * problem.tailShare();
    }

    @Override
    public int compareTo(ArmPriority other) {
        return certainty == other.certainty
                ? Long.compare(tieBreak, other.tieBreak)
                : Double.compare(certainty, other.certainty);
    }
}
