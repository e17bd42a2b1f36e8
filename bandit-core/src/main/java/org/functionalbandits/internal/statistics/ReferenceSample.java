package org.functionalbandits.internal.statistics;

import java.util.Optional;
import java.util.function.Supplier;
import org.functionalbandits.api.Distribution;
import org.functionalbandits.api.Samples;

/**
 * What a divergence is measured from.
 *
 * @param samples its samples, unless only a plan is being made
 * @param distribution its distribution, if that is known
 */
public record ReferenceSample(Optional<Samples> samples, Supplier<Optional<Distribution>> distribution) {
    /** For functionals that need none. */
    public static final ReferenceSample NONE = new ReferenceSample(Optional.empty(), Optional::empty);
}
