package org.functionalbandits.api;

import java.util.Optional;

/** What an estimator, a Q-bound or an exact value may depend on. Implemented by the core. */
public interface Context {
    /** Returns the functional's arguments, as {@link Functional#normalize} left them. */
    Arguments functional();

    /** Returns the estimator's arguments. */
    Arguments estimator();

    /** Returns the type of the samples. */
    SampleType sampleType();

    /** Returns whether the samples are costs rather than rewards. They arrive as measured either way, never negated. */
    boolean costs();

    /** Returns which end wins in this run, after any override by the user. */
    Direction direction();

    /** Returns the finite range that every sample is known to lie in. */
    Optional<Interval> range();

    /** Returns the reference sample, if the functional needs one and there are samples to draw. It may be kept. */
    Optional<Samples> reference();

    /** Returns the distribution of the reference, if it is known. */
    Optional<Distribution> referenceDistribution();

    /** Returns the only source of randomness that an estimator may use. */
    long seed();
}
