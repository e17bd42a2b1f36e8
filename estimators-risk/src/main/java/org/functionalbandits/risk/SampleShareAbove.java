package org.functionalbandits.risk;

import java.util.Arrays;
import java.util.Optional;
import org.functionalbandits.api.Accumulator;
import org.functionalbandits.api.Context;
import org.functionalbandits.api.Samples;
import org.functionalbandits.api.Uncertainty;

/** The number of samples strictly above the limit, over the number of all. An infinite sample counts like any other. */
final class SampleShareAbove implements StreamingEstimator {
    private final double limit;

    SampleShareAbove(Context context) {
        this.limit = context.functional().number("limit");
    }

    private double indicator(double sample) {
        return sample > limit ? 1 : 0;
    }

    @Override
    public Optional<double[]> influence(Samples samples) {
        double share = estimate(samples);
        double[] influence = new double[samples.size()];
        Arrays.setAll(influence, i -> indicator(samples.number(i)) - share);
        return Optional.of(influence);
    }

    @Override
    public Accumulator start() {
        return new TransformingAccumulator() {
            @Override
            void add(double sample, long count) {
                moments.add(indicator(sample), count);
            }

            @Override
            public double estimate() {
                return moments.mean();
            }

            @Override
            public Optional<Uncertainty> uncertainty() {
                return Optional.of(moments.uncertaintyOfMean());
            }
        };
    }
}
