package org.functionalbandits.internal.settings;

import java.io.Serializable;
import org.functionalbandits.api.Direction;
import org.functionalbandits.api.InputException;
import org.functionalbandits.api.Interval;
import org.jspecify.annotations.Nullable;

/**
 * What is estimated of each arm, and what is known of the samples.
 *
 * @param spec the functional's spec
 * @param estimator the estimator's spec; if null, the functional picks one
 * @param direction the user's override, if any
 * @param unit the unit of the samples, or the empty string
 */
public record FunctionalSettings(
        String spec,
        @Nullable String estimator,
        boolean costs,
        @Nullable Direction direction,
        @Nullable Interval range,
        String unit)
        implements Serializable {

    /** Returns the range that the user has stated, checked. */
    public static Interval range(double low, double high) {
        if (!(low < high && Double.isFinite(high - low))) {
            throw new InputException("Setting `range` is " + low + "," + high
                    + ". Give two finite numbers, the lower first, as in setting `range` 0,1.");
        }
        return new Interval(low, high);
    }

    /** Returns these settings for samples that are times in seconds. */
    public FunctionalSettings timed() {
        return new FunctionalSettings(spec, estimator, true, direction, range, "s");
    }

    /** Returns these settings for samples known to lie in a range. */
    public FunctionalSettings within(Interval known) {
        return new FunctionalSettings(spec, estimator, costs, direction, known, unit);
    }
}
