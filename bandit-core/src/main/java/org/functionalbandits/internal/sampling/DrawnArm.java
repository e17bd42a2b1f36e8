package org.functionalbandits.internal.sampling;

import java.util.Optional;
import org.functionalbandits.api.Arm;
import org.functionalbandits.api.Distribution;
import org.functionalbandits.api.Interval;

/** An arm that is only a source of random samples: it cannot fail, and gives the same pull one by one or in bulk. */
public interface DrawnArm extends Arm, Sampler {

    /** Returns a number above every symbol that it yields. */
    default int symbols() {
        return 0;
    }

    /** Returns the finite range that its numbers lie in, if there is one. */
    default Optional<Interval> range() {
        return distribution().flatMap(DrawnArm::support);
    }

    private static Optional<Interval> support(Distribution distribution) {
        Interval support = Interval.UNBOUNDED;
        if (distribution instanceof Distribution.Discrete discrete) {
            double[] values = discrete.values();
            support = new Interval(values[0], values[values.length - 1]);
        } else if (distribution instanceof Distribution.Continuous continuous) {
            support = new Interval(continuous.quantile(0), continuous.quantile(1));
        }
        return Optional.of(support).filter(range -> Double.isFinite(range.width()));
    }
}
