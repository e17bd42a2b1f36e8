package org.functionalbandits.risk;

import java.util.function.LongPredicate;
import org.apache.commons.math3.special.Beta;
import org.apache.commons.math3.special.Gamma;

/**
 * The ranks of the order statistics that bound the quantile at level p, for any distribution. The number of samples
 * below that quantile is Binomial(n, p), so bounds on that number are bounds on the quantile. A rank of 0 or n + 1
 * means that the samples do not bound that end.
 *
 * <p>For all n at once it uses the beta-binomial mixture of Howard and Ramdas, "Sequential estimation of quantiles
 * with applications to A/B testing and best-arm identification" (2022).
 */
final class QuantileRanks {
    /** The prior is worth about this many samples in the thinner tail, which makes the bounds tightest near twenty. */
    private static final double PRIOR_TAIL_SAMPLES = 2;
    /** This lets a chance that equals alpha count as equal, in spite of rounding. */
    private static final double ROUNDING = 1 + 1e-12;

    private final Side below;
    private final Side above;

    QuantileRanks(double p) {
        this.below = new Side(p, 1 - p);
        this.above = new Side(1 - p, p);
    }

    long lower(long n, CoverageLevel coverage) {
        return below.fewest(n, coverage);
    }

    long upper(long n, CoverageLevel coverage) {
        return n + 1 - above.fewest(n, coverage);
    }

    /** The samples on one side of the quantile. */
    private static final class Side {
        private final double chance;
        private final double rest;
        private final double a;
        private final double b;
        private final double logPrior;
        private final double priorBelow;

        Side(double chance, double rest) {
            this.chance = chance;
            this.rest = rest;
            this.a = PRIOR_TAIL_SAMPLES / rest;
            this.b = PRIOR_TAIL_SAMPLES / chance;
            boolean certain = chance == 1 || rest == 1;
            this.logPrior = certain ? 0 : Beta.logBeta(a, b);
            this.priorBelow = certain ? 0 : Beta.regularizedBeta(chance, a, b);
        }

        /** Returns the fewest of n samples that can plausibly lie on this side. */
        long fewest(long n, CoverageLevel coverage) {
            if (n == 0 || rest == 1) {
                return 0;
            }
            if (chance == 1) {
                return n;
            }
            double alpha = coverage.alpha();
            if (!coverage.sequential()) {
                return first(
                        n, count -> Beta.regularizedBeta(rest, (double) (n - count), count + 1.0) > alpha * ROUNDING);
            }
            // With too few on this side, chances above p add at most their prior mass to the mixture. So past this
            // threshold, the mixture over the chances below p alone is past 1/alpha.
            double threshold =
                    Math.log(priorBelow / alpha + 1 - priorBelow) + logPrior + Gamma.logGamma(a + b + (double) n);
            double logChance = Math.log(chance);
            double logRest = Math.log(rest);
            return first((long) (chance * (double) n) + 1, count -> {
                double inside = (double) count;
                double outside = (double) (n - count);
                return Gamma.logGamma(a + inside) + Gamma.logGamma(b + outside) - inside * logChance - outside * logRest
                        < threshold;
            });
        }

        /** Returns the first count below a limit that passes a monotone test, or else the limit. */
        private static long first(long limit, LongPredicate test) {
            long low = 0;
            long high = limit;
            while (low < high) {
                long middle = (low + high) >>> 1;
                if (test.test(middle)) {
                    high = middle;
                } else {
                    low = middle + 1;
                }
            }
            return low;
        }
    }
}
