package org.functionalbandits.risk;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.functionalbandits.api.Interval;

/**
 * Exact bounds on the mean m of samples in 0 to 1, from their mean and variance alone.
 *
 * <p>Each bet b gives two supermartingales, which by Ville's inequality ever reach 1/α with chance at most α:
 *
 * <ul>
 *   <li>exp(b·Σ(x − m) − ψ(b)·Σ(x − m)²) with ψ(b) = −ln(1 − b) − b, by Fan's inequality, which gains from a small variance;
 *   <li>exp(b·Σx) / (1 − m + m·e^b)ⁿ, by Hoeffding's comparison with a coin, which is tighter for few samples.
 * </ul>
 *
 * Bets halve from one to the next, and bet j gets the share 1/((j + 1)(j + 2)) of α. The shares add up to 1. The
 * bounds hold for any bets, so the largest bets and their number affect only how tight they are.
 */
final class BoundedMean {
    private static final int BETS = 36;
    private static final List<Bet> VARIANCE_BETS = bets(0.8, bet -> -Math.log1p(-bet) - bet);
    private static final List<Bet> COIN_BETS = bets(4, Math::expm1);

    /** A bet, the function of it that its supermartingale needs, and minus the logarithm of its share. */
    private record Bet(double size, double cost, double penalty) {}

    private BoundedMean() {}

    private static List<Bet> bets(double largest, DoubleUnaryOperator cost) {
        return IntStream.range(0, BETS)
                .mapToObj(j -> new Bet(
                        Math.scalb(largest, -j),
                        cost.applyAsDouble(Math.scalb(largest, -j)),
                        Math.log((j + 1.0) * (j + 2))))
                .toList();
    }

    /** Returns bounds on the mean of samples that lie in a range. */
    static Interval interval(Moments moments, Interval range, CoverageLevel coverage) {
        double width = range.width();
        if (moments.count() == 0 || moments.hasInfinite() || width == 0) {
            return range;
        }
        double mean = Math.max(range.low(), Math.min(range.high(), moments.mean()));
        double share = (mean - range.low()) / width;
        double variance = moments.spread(width);
        return new Interval(
                Math.max(range.low(), mean - width * excess(moments.count(), share, variance, coverage)),
                Math.min(range.high(), mean + width * excess(moments.count(), 1 - share, variance, coverage)));
    }

    /** Returns the most by which the sample mean exceeds the true one. The variance is that of the samples, with n. */
    static double excess(double n, double mean, double variance, CoverageLevel coverage) {
        double level = Math.log(2 / coverage.alpha());
        double excess = Math.min(mean, excessByVariance(n, variance, level));
        for (Bet bet : COIN_BETS) {
            // At one sample size Chernoff's bound picks the best bet for free.
            double threshold = coverage.sequential() ? level + bet.penalty() : level;
            excess = Math.min(excess, mean - Math.expm1(bet.size() * mean - threshold / n) / bet.cost());
            if (isTooSmall(bet, n, level)) {
                break;
            }
        }
        return Math.max(0, excess);
    }

    /**
     * Returns the most by which the sample mean ever exceeds the true one, whatever that mean is.
     *
     * @param level ln(1/α)
     */
    static double excessByVariance(double n, double variance, double level) {
        double excess = 1;
        for (Bet bet : VARIANCE_BETS) {
            // The lesser root of ψ·e² − b·e + c. A bettor's wealth only grows with e, so all beyond it is ruled out.
            double constant = bet.cost() * variance + (level + bet.penalty()) / n;
            double discriminant = bet.size() * bet.size() - 4 * bet.cost() * constant;
            if (discriminant >= 0) {
                excess = Math.min(excess, 2 * constant / (bet.size() + Math.sqrt(discriminant)));
            }
            if (isTooSmall(bet, n, level)) {
                break;
            }
        }
        return excess;
    }

    /** The best bet is about √(2·level / (n·variance)), and the variance is at most 1/4. */
    private static boolean isTooSmall(Bet bet, double n, double level) {
        return bet.size() * bet.size() * n < 4 * level;
    }
}
