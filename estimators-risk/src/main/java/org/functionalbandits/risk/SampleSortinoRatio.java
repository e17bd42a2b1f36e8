package org.functionalbandits.risk;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.functionalbandits.api.Accumulator;
import org.functionalbandits.api.Context;
import org.functionalbandits.api.Samples;
import org.functionalbandits.api.Uncertainty;

/**
 * The mean of the excess g = gain − rate, over the downside D = √(mean of min(g, 0)²). With no downside it is +∞, or 0
 * if every excess is 0. An infinite loss makes it −∞; else an infinite gain, +∞.
 *
 * <p>With R the ratio and e = min(g, 0)/D, a sample's influence is (g/D − R) − R·(e² − 1)/2.
 */
final class SampleSortinoRatio implements StreamingEstimator {
    private final double gainSign;
    private final double rate;

    SampleSortinoRatio(Context context) {
        this.gainSign = context.costs() ? -1 : 1;
        this.rate = SharpeRatio.rate(context);
    }

    private double excess(double sample) {
        return gainSign * sample - rate;
    }

    @Override
    public Optional<double[]> influence(Samples samples) {
        RunningSortino running = new RunningSortino();
        running.add(samples);
        double ratio = running.estimate();
        double downside = running.downside();
        double[] influence = new double[samples.size()];
        if (Double.isFinite(ratio) && downside > 0) {
            Arrays.setAll(influence, i -> {
                double scaled = excess(samples.number(i)) / downside;
                double shortfall = Math.min(scaled, 0);
                return scaled - ratio - ratio * (shortfall * shortfall - 1) / 2;
            });
        }
        return Optional.of(influence);
    }

    @Override
    public Accumulator start() {
        return new RunningSortino();
    }

    private final class RunningSortino extends TransformingAccumulator {
        /** These are the moments of min(g, 0), over all the samples. */
        private final Moments shortfalls = Moments.toSixth();

        private long belowRate;

        @Override
        void add(double sample, long count) {
            double excess = excess(sample);
            moments.add(excess, count);
            shortfalls.add(Math.min(excess, 0), count);
            belowRate += excess < 0 ? count : 0;
        }

        double downside() {
            return Math.hypot(shortfalls.mean(), deviationWithN(shortfalls));
        }

        @Override
        public double estimate() {
            double gain = moments.meanOfAll(-1);
            return Double.isInfinite(gain) ? gain : SharpeRatio.of(gain, downside());
        }

        @Override
        public Optional<Uncertainty> uncertainty() {
            double n = moments.count();
            double r = estimate();
            if (n < 2) {
                return Optional.of(Uncertainty.UNKNOWN);
            }
            if (moments.deviation() == 0 || Double.isInfinite(r)) {
                // The next sample may be the first to differ or to fall short, and then the ratio can be anything.
                Uncertainty guess = Uncertainty.of(1 / Math.sqrt(n));
                return Optional.of(moments.hasInfinite() ? guess : guess.withDegreesOfFreedom(0));
            }
            // The influence is a + c·b, with a = g/D − R and b = e² − 1. Wherever e is not 0 it equals g/D, so the
            // joint moments of a and b follow from the powers of e.
            double c = -r / 2;
            double spread = deviationWithN(moments) / downside();
            double e3 = meanPower(3);
            double e4 = meanPower(4);
            double aa = spread * spread;
            double ab = e3 - r;
            double bb = e4 - 1;
            double aaa = aa * spread * moments.standardized(3);
            double aab = e4 - 2 * r * e3 + r * r - aa;
            double abb = meanPower(5) - r * e4 - 2 * ab;
            double bbb = meanPower(6) - 3 * e4 + 2;
            double variance = Math.max(0, aa + 2 * c * ab + c * c * bb);
            double skewness = (aaa + c * (3 * aab + c * (3 * abb + c * bbb))) / (variance * Math.sqrt(variance * n));
            return Optional.of(Uncertainty.of(Math.sqrt(variance / (n - 1)))
                    .withSkewness(skewness)
                    // This first-order bias comes from expanding mean / √(mean square).
                    .withBias((3 * r * bb / 8 - ab / 2) / n)
                    .withDegreesOfFreedom((double) belowRate - 1));
        }

        /** Returns the mean of a power of e, by the binomial expansion around its mean. */
        private double meanPower(int power) {
            double mean = shortfalls.mean() / downside();
            double deviation = deviationWithN(shortfalls) / downside();
            double sum = Math.pow(mean, power);
            double ways = power;
            for (int k = 2; k <= power; k++) {
                ways *= (power - k + 1.0) / k;
                sum += ways
                        * Math.pow(mean, power - k)
                        * Math.pow(deviation, k)
                        * (k == 2 ? 1 : shortfalls.standardized(k));
            }
            return sum;
        }

        @Override
        public List<String> warnings() {
            return moments.hasInfinite() ? super.warnings() : TailWarnings.ofFewShortfalls(belowRate);
        }
    }

    private static double deviationWithN(Moments moments) {
        return moments.count() < 2 ? 0 : moments.deviation() * Math.sqrt(1 - 1 / moments.count());
    }
}
