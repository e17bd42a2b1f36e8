package org.functionalbandits.risk;

import java.util.Optional;
import org.functionalbandits.api.Accumulator;
import org.functionalbandits.api.Context;
import org.functionalbandits.api.Direction;
import org.functionalbandits.api.Interval;
import org.functionalbandits.api.Samples;
import org.functionalbandits.api.Uncertainty;

/** The sum of the samples over their number. If both infinities occur, it is the worse of the two. */
final class SampleMean implements StreamingEstimator {
    private final double worseSign;
    private final Optional<Interval> range;

    SampleMean(Context context) {
        this.worseSign = context.direction() == Direction.LOWEST ? 1 : -1;
        this.range = context.range();
    }

    @Override
    public Optional<double[]> influence(Samples samples) {
        Moments moments = Moments.toThird();
        moments.add(samples);
        double mean = moments.mean();
        if (moments.hasInfinite()) {
            return Optional.of(new double[samples.size()]);
        }
        double[] influence = samples.toArray();
        for (int i = 0; i < influence.length; i++) {
            influence[i] -= mean;
        }
        return Optional.of(influence);
    }

    @Override
    public Accumulator start() {
        return new RunningMean();
    }

    private final class RunningMean extends MomentAccumulator implements ExactAccumulator {
        RunningMean() {
            super(Moments.toThird());
        }

        @Override
        public double estimate() {
            return moments.meanOfAll(worseSign);
        }

        @Override
        public Optional<Uncertainty> uncertainty() {
            return Optional.of(moments.uncertaintyOfMean());
        }

        @Override
        public Optional<Interval> interval(CoverageLevel coverage) {
            return range.map(known -> BoundedMean.interval(moments, known, coverage));
        }
    }
}
