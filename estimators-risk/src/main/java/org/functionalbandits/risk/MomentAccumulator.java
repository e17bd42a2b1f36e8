package org.functionalbandits.risk;

import java.util.List;
import org.functionalbandits.api.Accumulator;
import org.functionalbandits.api.Samples;

/** The base of the accumulators that need only the moments of the samples. */
abstract class MomentAccumulator implements Accumulator {
    final Moments moments;

    MomentAccumulator(Moments moments) {
        this.moments = moments;
    }

    @Override
    public void add(Samples samples) {
        moments.add(samples);
    }

    /** Takes one sample this many times. */
    void add(double sample, long count) {
        moments.add(sample, count);
    }

    @Override
    public final void addCounted(Samples samples, long[] counts) {
        for (int i = 0; i < samples.size(); i++) {
            if (counts[i] > 0) {
                add(samples.number(i), counts[i]);
            }
        }
    }

    @Override
    public List<String> warnings() {
        return moments.hasInfinite()
                ? List.of("One infinite sample makes this estimate infinite, whatever the others are."
                        + " A quantile, such as median or p99, can still rank such arms.")
                : List.of();
    }
}
