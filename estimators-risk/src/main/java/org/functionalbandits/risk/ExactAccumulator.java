package org.functionalbandits.risk;

import java.util.Optional;
import org.functionalbandits.api.Accumulator;
import org.functionalbandits.api.Interval;

/** An accumulator that finds both kinds of exact bounds by one method. */
interface ExactAccumulator extends Accumulator {
    Optional<Interval> interval(CoverageLevel coverage);

    @Override
    default Optional<Interval> confidenceSequence(double alpha) {
        return interval(new CoverageLevel(alpha, /* sequential= */ true));
    }

    @Override
    default Optional<Interval> confidenceInterval(double alpha) {
        return interval(new CoverageLevel(alpha, /* sequential= */ false));
    }
}
