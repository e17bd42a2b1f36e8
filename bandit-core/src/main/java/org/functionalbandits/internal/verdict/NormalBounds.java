package org.functionalbandits.internal.verdict;

import java.util.function.IntFunction;
import org.functionalbandits.api.Interval;
import org.functionalbandits.internal.statistics.ArmStatistics;
import org.functionalbandits.internal.statistics.PairedErrors;
import org.functionalbandits.internal.statistics.PairedSamples;
import org.functionalbandits.result.Guarantee;
import org.jspecify.annotations.Nullable;

/** Approximate bounds from standard errors, widened wherever a plain normal interval is known to be too narrow. */
final class NormalBounds implements Bounds {
    /** An arm that has shown no spread is given this many samples' worth of the spread around it. */
    private static final double DOUBT_OF_A_CONSTANT = 4;

    /** How much rarer than a coin toss a first infinite sample is taken to be, to allow for repeated looks. */
    private static final double LOOKS = 20;

    /** An arm that could expect this many of its rival's rare values shows its own variance well enough. */
    private static final double ENOUGH_RARE_VALUES = 30;

    private final IntFunction<ArmStatistics> statistics;
    private final int arms;
    private final DecisionFactory.Look look;
    private final Boundary single;
    private final Boundary pair;
    private @Nullable Interval reach;

    /** Takes the statistics of all the arms, and the risk of each end of an interval and of each side of a difference. */
    NormalBounds(
            IntFunction<ArmStatistics> statistics,
            int arms,
            double singleRisk,
            double pairRisk,
            DecisionFactory.Look look) {
        this.statistics = statistics;
        this.arms = arms;
        this.look = look;
        this.single = new Boundary(singleRisk, look != DecisionFactory.Look.ONCE);
        this.pair = new Boundary(pairRisk, look != DecisionFactory.Look.ONCE);
    }

    private UncertainScore spread(ArmStatistics own) {
        return look == DecisionFactory.Look.ROUGH
                ? UncertainScore.ofIndependent(own, own.roughUncertainty())
                : UncertainScore.of(own);
    }

    @Override
    public Guarantee guarantee() {
        return Guarantee.APPROXIMATE;
    }

    @Override
    public Interval score(ArmStatistics arm) {
        UncertainScore own = spread(arm);
        if (!own.isBounded()) {
            return Interval.UNBOUNDED;
        }
        if (own.error() == 0) {
            // Wilson's bound on the share of values not yet seen, times how far from this one they may lie.
            double squared = Math.pow(single.deviate(own.count()), 2);
            double distance = Math.max(reach().high() - own.score(), own.score() - reach().low());
            double half = (distance > 0 ? distance : magnitude(own)) * squared / (own.samples() + squared) + own.bias();
            return new Interval(own.score() - half, own.score() + half);
        }
        return new Interval(
                own.score() - halfWidth(single, own, own.error(), -1),
                own.score() + halfWidth(single, own, own.error(), 1));
    }

    /** Returns about where single samples of any arm have been seen to pull a score. */
    private Interval reach() {
        if (reach == null) {
            double low = Double.POSITIVE_INFINITY;
            double high = Double.NEGATIVE_INFINITY;
            for (int arm = 0; arm < arms; arm++) {
                UncertainScore spread = spread(statistics.apply(arm));
                if (spread.isBounded()) {
                    double jump = Math.sqrt(spread.variance() * Math.max(1, spread.rarity()));
                    low = Math.min(low, spread.score() - jump);
                    high = Math.max(high, spread.score() + jump);
                }
            }
            reach = new Interval(low, high);
        }
        return reach;
    }

    @Override
    public BoundedDifference lead(ArmStatistics ahead, ArmStatistics behind, boolean independent) {
        UncertainScore first = spread(ahead);
        UncertainScore second = spread(behind);
        if (second.score() == Double.NEGATIVE_INFINITY && first.score() > second.score()) {
            // Were the arms alike, each infinite sample could have fallen to either.
            double share = second.count() / (first.count() + second.count());
            boolean lopsided = Math.pow(share, (double) behind.infinite()) < pair.alpha() / LOOKS;
            return lopsided
                    ? BoundedDifference.ofSeparate(first.score(), second.score(), 0, 0)
                    : BoundedDifference.unbounded(first.score(), second.score());
        }
        if (!first.isBounded() || !second.isBounded()) {
            return BoundedDifference.unbounded(first.score(), second.score());
        }
        double firstError = doubtedError(first, second);
        double secondError = doubtedError(second, first);
        if (!independent) {
            return BoundedDifference.ofSeparate(
                    first.score(),
                    second.score(),
                    halfWidth(pair, first, firstError, -1),
                    halfWidth(pair, second, secondError, 1));
        }
        double error = Math.hypot(firstError, secondError);
        double firstShare = firstError / error;
        double secondShare = secondError / error;
        double welch = 1
                / (Math.pow(firstShare, 4) / first.degreesOfFreedom()
                        + Math.pow(secondShare, 4) / second.degreesOfFreedom());
        double skew = Math.max(0, -first.skew()) * Math.pow(firstShare, 3)
                + Math.max(0, second.skew()) * Math.pow(secondShare, 3);
        double count = 2 / (1 / first.count() + 1 / second.count());
        double noise = error * pair.widened(count, welch, skew) + first.bias() + second.bias();
        return new BoundedDifference(first.score(), second.score(), noise, noise * firstShare, noise * secondShare);
    }

    @Override
    public BoundedDifference lead(PairedSamples samples, boolean ofFirst) {
        boolean rough = look == DecisionFactory.Look.ROUGH;
        UncertainScore first = ofPair(samples.first(), rough);
        UncertainScore second = ofPair(samples.second(), rough);
        boolean spread = first.isBounded() && second.isBounded() && first.error() > 0 && second.error() > 0;
        PairedErrors errors = spread ? samples.errors(rough).orElse(null) : null;
        if (errors == null) {
            return Bounds.super.lead(samples, ofFirst);
        }
        // Instances that all differ by the same amount leave no spread, yet a few of them prove little.
        double error = Math.max(errors.difference(), Math.abs(first.score() - second.score()) / samples.instances());
        double degrees =
                Math.min(errors.degreesOfFreedom(), Math.min(first.degreesOfFreedom(), second.degreesOfFreedom()));
        double widened = pair.widened(
                samples.instances(), degrees, Math.max(0, ofFirst ? -errors.skewness() : errors.skewness()));
        double noise = error * widened + first.bias() + second.bias();
        return ofFirst
                ? new BoundedDifference(
                        first.score(), second.score(), noise, errors.first() * widened, errors.second() * widened)
                : new BoundedDifference(
                        second.score(), first.score(), noise, errors.second() * widened, errors.first() * widened);
    }

    /** What an arm's samples share with each other is allowed for in the paired error. */
    private static UncertainScore ofPair(ArmStatistics own, boolean rough) {
        return UncertainScore.ofIndependent(own, rough ? own.roughUncertainty() : own.independentUncertainty());
    }

    /**
     * An arm that has not yet met the rare, large values that its rival has met looks both worse and surer than it is.
     * So its variance is raised toward that of the two together, by as many samples as such a value takes to turn up.
     */
    private double doubtedError(UncertainScore own, UncertainScore rival) {
        double total = own.samples() + rival.samples();
        double pooled = (own.samples() * own.variance() + rival.samples() * rival.variance()) / total;
        double weight = Math.max(own.rarity(), rival.rarity());
        if (own.error() == 0) {
            pooled += Math.pow((own.score() - rival.score()) / total, 2) * own.samples() * rival.samples();
            pooled = pooled > 0 ? pooled : Math.pow(magnitude(own) / 2, 2);
            weight = Math.max(weight, DOUBT_OF_A_CONSTANT);
        }
        double raised = (own.samples() * own.variance() + weight * pooled) / (own.samples() + weight);
        if (isTooSmallToShowSpread(own, rival)) {
            // With the rival's own, this makes the variance that equal arms would give the difference, as in a score
            // test.
            raised = Math.max(raised, pooled + (pooled - rival.variance()) * own.samples() / rival.samples());
        }
        return Math.max(own.error(), Math.sqrt(raised / own.samples()));
    }

    /** Bounds that hold at every sample size are wide enough for all but an arm with no spread at all. */
    private boolean isTooSmallToShowSpread(UncertainScore own, UncertainScore rival) {
        return look != DecisionFactory.Look.ROUGH
                && own.count() < rival.count()
                && rival.error() > 0
                && (own.error() == 0
                        || (look == DecisionFactory.Look.ONCE && own.samples() < ENOUGH_RARE_VALUES * rival.rarity()));
    }

    /** The only scale that is left when every sample of every arm is the same. */
    private static double magnitude(UncertainScore spread) {
        return spread.score() == 0 ? 1 : Math.abs(spread.score());
    }

    private static double halfWidth(Boundary boundary, UncertainScore spread, double error, int side) {
        double skew = Math.max(0, side * spread.skew());
        return error * boundary.widened(spread.count(), spread.degreesOfFreedom(), skew) + spread.bias();
    }
}
