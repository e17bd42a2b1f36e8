package org.functionalbandits.internal.verdict;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import org.functionalbandits.api.Interval;
import org.functionalbandits.api.Uncertainty;
import org.functionalbandits.internal.settings.DecisionSettings;
import org.functionalbandits.internal.statistics.ArmStatistics;
import org.functionalbandits.result.Guarantee;
import org.jspecify.annotations.Nullable;

/** Approximate bounds from standard errors, widened wherever a plain normal interval is known to be too narrow. */
final class NormalComparison extends Comparison {
    /** An arm that has shown no spread is given this many samples' worth of the spread around it. */
    private static final double DOUBT_OF_A_CONSTANT = 4;

    /** How much rarer than a coin toss a first infinite sample is taken to be, to allow for repeated looks. */
    private static final double LOOKS = 20;

    private final Pairing pairing;
    private final boolean rough;
    private final Boundary single;
    private final Boundary pair;
    private @Nullable Interval reach;
    private int influenced = -1;
    private Optional<double[]> influence = Optional.empty();

    NormalComparison(
            ArmStatistics[] statistics,
            BitSet dropped,
            DecisionSettings settings,
            DecisionFactory.Look look,
            Pairing pairing) {
        super(statistics, dropped);
        this.rough = look == DecisionFactory.Look.ROUGH;
        this.pairing = pairing;
        boolean anytime = look != DecisionFactory.Look.ONCE;
        double alpha = 1 - settings.confidence();
        this.single = new Boundary(alpha / (2.0 * statistics.length), anytime);
        // A wrong set puts one of the K − M worse arms above one of the M best; a tie at the cut adds one more way.
        this.pair = new Boundary(alpha / ((double) settings.top() * (statistics.length - settings.top()) + 1), anytime);
    }

    private UncertainScore spread(ArmStatistics own) {
        return UncertainScore.of(own, rough ? own.roughUncertainty() : own.uncertainty());
    }

    @Override
    Guarantee guarantee() {
        return Guarantee.APPROXIMATE;
    }

    @Override
    Interval scoreInterval(int arm) {
        UncertainScore own = spread(statistics(arm));
        if (!own.isBounded()) {
            return Interval.UNBOUNDED;
        }
        if (own.error() == 0) {
            // Wilson's bound on the share of values not yet seen, times how far from this one they may lie.
            double squared = Math.pow(single.deviate(own.samples()), 2);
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
            for (int arm = 0; arm < arms(); arm++) {
                UncertainScore spread = spread(statistics(arm));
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
    double leastLead(int ahead, int behind) {
        UncertainScore first = spread(statistics(ahead));
        UncertainScore second = spread(statistics(behind));
        if (second.score() == Double.NEGATIVE_INFINITY && first.score() > second.score()) {
            // Were the arms alike, each infinite sample could have fallen to either.
            double share = second.samples() / (first.samples() + second.samples());
            boolean lopsided = Math.pow(share, (double) statistics(behind).infinite()) < pair.alpha() / LOOKS;
            return lopsided ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
        }
        if (!first.isBounded() || !second.isBounded()) {
            return Double.NEGATIVE_INFINITY;
        }
        return first.score() - second.score() - noise(ahead, first, behind, second);
    }

    private double noise(int ahead, UncertainScore first, int behind, UncertainScore second) {
        if (pairing instanceof Pairing.Aligned aligned && first.error() > 0 && second.error() > 0) {
            if (influenced != ahead) {
                influence = statistics(ahead).influence(aligned.samples().get(ahead));
                influenced = ahead;
            }
            Optional<double[]> other =
                    statistics(behind).influence(aligned.samples().get(behind));
            if (influence.isPresent() && other.isPresent()) {
                return pairedNoise(first, influence.get(), second, other.get());
            }
        }
        double firstError = doubtedError(first, second);
        double secondError = doubtedError(second, first);
        if (!(pairing instanceof Pairing.Independent)) {
            return halfWidth(pair, first, firstError, -1) + halfWidth(pair, second, secondError, 1);
        }
        double error = Math.hypot(firstError, secondError);
        double firstShare = firstError / error;
        double secondShare = secondError / error;
        double welch = 1
                / (Math.pow(firstShare, 4) / first.degreesOfFreedom()
                        + Math.pow(secondShare, 4) / second.degreesOfFreedom());
        double skew = Math.max(0, -first.skew()) * Math.pow(firstShare, 3)
                + Math.max(0, second.skew()) * Math.pow(secondShare, 3);
        double samples = 2 / (1 / first.samples() + 1 / second.samples());
        return error * pair.widened(samples, welch, skew) + first.bias() + second.bias();
    }

    private double pairedNoise(
            UncertainScore first, double[] firstInfluence, UncertainScore second, double[] secondInfluence) {
        double[] differences = new double[firstInfluence.length];
        Arrays.setAll(differences, row -> firstInfluence[row] - secondInfluence[row]);
        Uncertainty paired = Uncertainty.ofInfluence(differences);
        // Rows that all differ by the same amount leave no spread, yet a few of them prove little.
        double floor = Math.abs(first.score() - second.score()) / first.samples();
        double error = Math.sqrt(Math.pow(Math.max(floor, paired.standardError()), 2)
                + beyondInfluence(first, firstInfluence)
                + beyondInfluence(second, secondInfluence));
        double degrees = Math.min(first.degreesOfFreedom(), second.degreesOfFreedom());
        return error * pair.widened(first.samples(), degrees, Math.max(0, -paired.skewness()))
                + first.bias()
                + second.bias();
    }

    /** Returns the variance that the estimator admits to beyond what its influence values show. */
    private static double beyondInfluence(UncertainScore spread, double[] influence) {
        return Math.max(
                0,
                Math.pow(spread.error(), 2)
                        - Math.pow(Uncertainty.ofInfluence(influence).standardError(), 2));
    }

    /**
     * An arm that has not yet met the rare, large values that its rival has met looks both worse and surer than it is.
     * So its variance is raised toward that of the two together, by as many samples as such a value takes to turn up.
     */
    private static double doubtedError(UncertainScore own, UncertainScore rival) {
        double total = own.samples() + rival.samples();
        double pooled = (own.samples() * own.variance() + rival.samples() * rival.variance()) / total;
        double weight = Math.max(own.rarity(), rival.rarity());
        if (own.error() == 0) {
            pooled += Math.pow((own.score() - rival.score()) / total, 2) * own.samples() * rival.samples();
            pooled = pooled > 0 ? pooled : Math.pow(magnitude(own) / 2, 2);
            weight = Math.max(weight, DOUBT_OF_A_CONSTANT);
        }
        double raised = (own.samples() * own.variance() + weight * pooled) / (own.samples() + weight);
        return Math.max(own.error(), Math.sqrt(raised / own.samples()));
    }

    /** The only scale that is left when every sample of every arm is the same. */
    private static double magnitude(UncertainScore spread) {
        return spread.score() == 0 ? 1 : Math.abs(spread.score());
    }

    private static double halfWidth(Boundary boundary, UncertainScore spread, double error, int side) {
        double skew = Math.max(0, side * spread.skew());
        return error * boundary.widened(spread.samples(), spread.degreesOfFreedom(), skew) + spread.bias();
    }
}
