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
    public final void add(Samples samples) {
        moments.add(samples);
    }

    @Override
    public final void addCounted(Samples samples, long[] counts) {
        moments.addCounted(samples, counts);
    }

    @Override
    public final List<String> warnings() {
        return moments.hasInfinite()
                ? List.of("One infinite sample makes this estimate infinite, whatever the others are."
                        + " A quantile, such as median or p99, can still rank such arms.")
                : List.of();
    }
}
