package org.functionalbandits.schedules;

import java.util.ArrayList;
import java.util.List;
import org.functionalbandits.api.Contest;
import org.functionalbandits.api.Problem;

/**
 * One arm's claim to the next pulls of a batch. It is measured against the arm's <i>rival</i>, which is the nearest arm
 * on the other side of the choice. Arms are ordered by their certainty, z²/2 + 0.8·ln n, where z is the gap in standard
 * errors and n counts the pulls, planned ones included. The first term is the evidence, and the second keeps returning
 * to arms that were left early. This is the top-two rule with a penalised challenger. Each limit that the arm misses adds
 * its z², and n is weighted by the arm's expense. The constants were chosen by simulation, on the instances that
 * docs/schedules.md describes.
 */
final class ArmPriority implements Comparable<ArmPriority> {
    private static final double EXPLORATION = 0.8;

    /** The typical variance counts for this many samples, and for more in a tail, where an arm's own is less sure. */
    private static final double PRIOR_SAMPLES = 20;

    /**
     * An arm that is as good as its rival is likely to be as noisy, so a challenger takes this share of the rival's
     * variance. That rescues one whose bad luck also hid its noise, such as no success in twenty pulls.
     */
    private static final double RIVAL_SHARE = 0.4;

    /** While the verdict disagrees, a gap of more than five standard errors is no further evidence. */
    private static final double EVIDENCE_CAP = 5 * 5 / 2.0;

    private final Problem problem;
    private final int arm;
    private final double score;
    private final double margin;
    private final ArmLimits limits;
    private final double weight;
    private final long tieBreak;
    private double pulls;
    private double variance;

    /** A dear arm may have two samples. If they lie far apart, no other arm's calm may explain that away. */
    private final double leastVariance;

    private boolean hasScale;

    /** It is negative, and no evidence, if the arm has no rival or only a requirement keeps the two in their order. */
    private double gap = Double.NEGATIVE_INFINITY;

    private double rivalError;
    private boolean isDisputed;
    private double certainty;

    private ArmPriority(Problem problem, Contest contest, int arm, ArmScores scores, ArmLimits limits, double weight) {
        this.problem = problem;
        this.arm = arm;
        this.limits = limits;
        this.weight = weight;
        score = scores.score(contest, arm);
        margin = scores.margin();
        tieBreak = contest.random().nextLong();
        pulls = (double) Math.max(1, contest.samples(arm));
        variance = scores.variance(contest, arm);
        leastVariance = problem.expenseLimit().isPresent() && Double.isFinite(variance) ? variance : 0;
    }

    /** Returns the priorities, with each variance shrunk toward the typical one. */
    static List<ArmPriority> ofActiveArms(Problem problem, Contest contest, ArmScores scores, Expenses expenses) {
        List<ArmPriority> priorities = new ArrayList<>(problem.arms());
        VariancePool pool = new VariancePool();
        ArmLimits[] limits = ArmLimits.ofArms(problem, contest);
        for (int arm = 0; arm < problem.arms(); arm++) {
            if (contest.isActive(arm)) {
                ArmPriority priority =
                        new ArmPriority(problem, contest, arm, scores, limits[arm], expenses.weight(arm));
                priorities.add(priority);
                pool.add(priority.variance, priority.pulls);
            }
        }
        double priorSamples = PRIOR_SAMPLES / Math.sqrt(problem.tailShare());
        for (ArmPriority priority : priorities) {
            priority.variance =
                    Math.max(priority.leastVariance, pool.shrink(priority.variance, priority.pulls, priorSamples));
            priority.hasScale = pool.hasScale();
        }
        return priorities;
    }

    /** Orders by score, lowest first, and ties at random. Arms that miss a requirement come before all others. */
    static int compareScores(ArmPriority one, ArmPriority other) {
        if (one.meetsLimits() != other.meetsLimits()) {
            return one.meetsLimits() ? 1 : -1;
        }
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

    boolean meetsLimits() {
        return limits.areMet();
    }

    /** Returns the squared standard error over the expense. Pulls in proportion to it measure a difference best. */
    double need() {
        return variance / pulls / weight;
    }

    /** Measures the gap by which the arm trails a leader, plus the difference that the user does not care about. */
    void challenge(ArmPriority leader, double tolerance) {
        variance = Math.max(leastVariance, variance + RIVAL_SHARE * (leader.variance - variance));
        setGap(leader, leader.leadOver(this) + tolerance);
    }

    void defend(ArmPriority challenger, double tolerance) {
        setGap(challenger, leadOver(challenger) + tolerance);
    }

    private double leadOver(ArmPriority other) {
        return score == other.score ? 0 : score - other.score;
    }

    private void setGap(ArmPriority rival, double distance) {
        gap = distance;
        rivalError = Math.sqrt(rival.variance / rival.pulls);
    }

    /** Notes that the verdict does not yet accept this arm's place, however large its gap. */
    void dispute() {
        isDisputed = true;
    }

    void pull(Contest contest, long count) {
        if (count > 0) {
            contest.pull(arm, count);
            pulls += (double) count;
            updateCertainty();
        }
    }

    /** Returns z², without the margin, of all that speaks against a challenger. */
    double squaredDeficit() {
        return squaredGap(0) + limits.squaredMiss(pulls);
    }

    /** Returns z² of a leader's nearest limit. */
    double squaredSlack() {
        return limits.squaredSlack(pulls);
    }

    /** Returns whether a challenger is kept out more by its gap than by the limits that it misses. */
    boolean isOutByGap() {
        return limits.areMet() || squaredGap(0) > limits.squaredMiss(pulls);
    }

    double certainty() {
        return certainty;
    }

    /** Returns the certainty that a leader meets its limits, on the same scale as {@link #certainty()}. */
    double certaintyOfLimits() {
        return certaintyOf(squaredSlack());
    }

    /** Must be called once the gap is measured, before the arm is ordered by its certainty. */
    void updateCertainty() {
        certainty = certaintyOf(squaredGap(margin * rivalError) + limits.squaredMiss(pulls));
    }

    private double certaintyOf(double squaredZ) {
        double evidence = squaredZ / 2;
        if (isDisputed) {
            // A dear arm's variance may rest on two samples, so its evidence is that of Student's t.
            boolean student = problem.expenseLimit().isPresent() && pulls > 1;
            evidence = Math.min(EVIDENCE_CAP, student ? pulls / 2 * Math.log1p(squaredZ / (pulls - 1)) : evidence);
        }
        return evidence + EXPLORATION * Math.log(pulls * weight);
    }

    /** A gap that is infinite, or that no arm gives a scale for, counts one for each sample that decides the score. */
    private double squaredGap(double widening) {
        if (gap < 0) {
            return 0;
        }
        boolean measurable = gap == 0 || (hasScale && Double.isFinite(gap));
        double z = measurable
                ? (gap + widening) / Math.sqrt(variance / pulls + rivalError * rivalError)
                : pulls * problem.tailShare();
        return z * z;
    }

    @Override
    public int compareTo(ArmPriority other) {
        return certainty == other.certainty
                ? Long.compare(tieBreak, other.tieBreak)
                : Double.compare(certainty, other.certainty);
    }
}
