package org.functionalbandits.risk;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.functionalbandits.api.Accumulator;
import org.functionalbandits.api.Context;
import org.functionalbandits.api.Declaration;
import org.functionalbandits.api.Estimator;
import org.functionalbandits.api.EstimatorFactory;
import org.functionalbandits.api.SampleType;
import org.functionalbandits.api.Samples;

/** An estimator that is defined by its accumulator, so that the two cannot disagree. */
interface StreamingEstimator extends Estimator {
    /** Returns a new, empty accumulator. */
    Accumulator start();

    /** Returns the one estimator of a functional that has only one. */
    static List<EstimatorFactory> onlyEstimator(String functional, String help, Function<Context, Estimator> create) {
        return List.of(
                EstimatorFactory.of(functional, Declaration.of("sample", help), Set.of(SampleType.NUMBER), create));
    }

    @Override
    default double estimate(Samples samples) {
        Accumulator accumulator = start();
        accumulator.add(samples);
        return accumulator.estimate();
    }

    @Override
    default Optional<Accumulator> accumulator() {
        return Optional.of(start());
    }
}
