package org.functionalbandits.risk;

import org.functionalbandits.api.Samples;

/** The base of the accumulators that keep the moments of a function of the samples. */
abstract class TransformingAccumulator extends MomentAccumulator {
    TransformingAccumulator() {
        super(Moments.toThird());
    }

    @Override
    abstract void add(double sample, long count);

    @Override
    public final void add(Samples samples) {
        for (int i = 0; i < samples.size(); i++) {
            add(samples.number(i), 1);
        }
    }
}
