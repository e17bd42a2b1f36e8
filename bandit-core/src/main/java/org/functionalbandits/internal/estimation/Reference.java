package org.functionalbandits.internal.estimation;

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
public record Reference(Optional<Samples> samples, Supplier<Optional<Distribution>> distribution) {
    /** For functionals that need none. */
    public static final Reference NONE = new Reference(Optional.empty(), Optional::empty);
}
