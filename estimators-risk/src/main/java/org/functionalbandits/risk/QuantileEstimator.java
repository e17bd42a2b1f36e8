package org.functionalbandits.risk;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.functionalbandits.api.Accumulator;
import org.functionalbandits.api.Context;
import org.functionalbandits.api.EstimatorFactory;
import org.functionalbandits.api.Interval;
import org.functionalbandits.api.SampleType;
import org.functionalbandits.api.Samples;
import org.functionalbandits.api.Uncertainty;

/** The base of the estimators of a quantile, which differ only in the order statistics that give the estimate. */
abstract class QuantileEstimator implements StreamingEstimator {
    /**
     * The spacing that gives the standard error reaches this many standard deviations of the rank to each side, and at
     * least {@link #LEAST_SPACING} samples. Both are rules of thumb: a wider spacing is steadier, but less local.
     */
    private static final double SPACING = 1.5;

    private static final int LEAST_SPACING = 3;

    final QuantileTarget target;
    final QuantileRanks ranks;
    private final double p;
    private final Interval support;

    QuantileEstimator(Context context) {
        this.target = QuantileTarget.of(context);
        this.p = target.level().value();
        this.ranks = new QuantileRanks(p);
        this.support = RankedSamples.signed(target.sampleSign(), context.range().orElse(Interval.UNBOUNDED));
    }

    /** Returns the estimators of a functional that is a quantile, the default first. */
    static List<EstimatorFactory> all(String functional) {
        Set<SampleType> numbers = Set.of(SampleType.NUMBER);
        return List.of(
                EstimatorFactory.of(functional, OrderStatistic.DECLARATION, numbers, OrderStatistic::new),
                EstimatorFactory.of(functional, InterpolatedQuantile.DECLARATION, numbers, InterpolatedQuantile::new),
                EstimatorFactory.of(functional, WilksQuantile.DECLARATION, numbers, WilksQuantile::new));
    }

    /** Returns the estimate of the quantile, before the result's sign. */
    abstract double quantile(RankedSamples samples);

    /** The least and the greatest sample move outward as samples are added. */
    @Override
    public boolean needsEqualCounts() {
        return p == 0 || p == 1;
    }

    @Override
    public final Accumulator start() {
        return new RunningQuantile();
    }

    /**
     * The influence is (p − 1[x ≤ q]) / f(q), scaled to the standard error. A sample equal to q counts half, so that
     * repeated values count alike on both sides.
     */
    @Override
    public final Optional<double[]> influence(Samples samples) {
        double[] influence = new double[samples.size()];
        if (samples.size() >= 2) {
            RunningQuantile running = new RunningQuantile();
            running.add(samples);
            double quantile = running.samples.at(target.level().rank(samples.size()));
            double total = 0;
            for (int i = 0; i < influence.length; i++) {
                double sample = target.sampleSign() * samples.number(i);
                influence[i] = 0.5 * ((sample > quantile ? 1 : 0) + (sample >= quantile ? 1 : 0));
                total += influence[i];
            }
            double share = total / influence.length;
            double gap = running.computeUncertainty().standardError() / rankDeviation(influence.length);
            double inverseDensity = target.resultSign() * gap * influence.length;
            for (int i = 0; i < influence.length; i++) {
                influence[i] = Double.isFinite(inverseDensity) ? (influence[i] - share) * inverseDensity : 0;
            }
        }
        return Optional.of(influence);
    }

    private double rankDeviation(long n) {
        return Math.sqrt(Math.max((double) n * p * (1 - p), 1 - 1.0 / (double) n));
    }

    private final class RunningQuantile extends RankAccumulator {
        RunningQuantile() {
            super(new RankedSamples(target.sampleSign(), p, p));
        }

        @Override
        double computeEstimate() {
            return target.resultSign() * quantile(samples) + 0.0;
        }

        /** The standard error is the standard deviation of the rank times the mean gap between samples near it. */
        @Override
        Uncertainty computeUncertainty() {
            long n = samples.count();
            long rank = target.level().rank(n);
            double rankDeviation = rankDeviation(n);
            long reach = Math.max(LEAST_SPACING, Math.round(SPACING * rankDeviation));
            long from = Math.max(1, rank - reach);
            long to = Math.min(n, rank + reach);
            double gaps = (double) (to - from);
            double degreesOfFreedom = Math.min((double) Math.min(rank - 1, n - rank), 2 * gaps);
            if (!Double.isFinite(samples.at(to) - samples.at(from))) {
                from = Double.isFinite(samples.at(from)) ? from : rank;
                to = Double.isFinite(samples.at(to)) ? to : rank;
                degreesOfFreedom = 0;
            }
            double gap = (samples.at(to) - samples.at(from)) / (double) (to - from);
            double bias = n < minimumSamples() ? 0 : target.resultSign() * estimate() - samples.at(rank);
            return Uncertainty.of(Double.isFinite(gap) ? gap * rankDeviation : 0)
                    .withBias(Double.isNaN(bias) ? 0 : bias)
                    .withDegreesOfFreedom(degreesOfFreedom);
        }

        @Override
        Optional<Interval> computeInterval(CoverageLevel coverage) {
            long n = samples.count();
            long from = ranks.lower(n, coverage);
            long to = ranks.upper(n, coverage);
            double low = from < 1 ? support.low() : samples.at(from);
            double high = to > n ? support.high() : samples.at(to);
            // An estimator that is pessimistic on purpose may lie outside the bounds.
            double inside = n < minimumSamples() ? low : target.resultSign() * estimate();
            Interval bounds = new Interval(Math.min(low, inside), Math.max(high, inside));
            return Optional.of(RankedSamples.signed(target.resultSign(), bounds));
        }

        @Override
        public List<String> warnings() {
            return TailWarnings.ofThinTail(Math.min(p, 1 - p), samples.count());
        }
    }
}
