package org.functionalbandits.internal.settings;

import java.io.Serializable;
import org.functionalbandits.api.Direction;
import org.functionalbandits.api.InputException;
import org.functionalbandits.api.Interval;
import org.jspecify.annotations.Nullable;

/**
 * What the arms are compared by, and what counts as an answer.
 *
 * @param direction the user's override, if any
 * @param unit the unit of the samples, or the empty string
 */
public record FunctionalSettings(
        String functional,
        @Nullable String estimator,
        boolean costs,
        @Nullable Direction direction,
        @Nullable Interval range,
        String unit,
        int top,
        double confidence,
        double tolerance)
        implements Serializable {

    /** Checks the values. */
    public FunctionalSettings {
        SettingValidator.atLeast("--top", top, 1);
        if (!(confidence > 0 && confidence < 1)) {
            throw new InputException(
                    "--confidence is " + confidence + ". It must be above 0 and below 1, such as 0.95.");
        }
        if (!(tolerance >= 0 && Double.isFinite(tolerance))) {
            throw new InputException("--tolerance is " + tolerance + ". It must be a finite number, 0 or more.");
        }
    }

    /** Returns the range that the user has stated, checked. */
    public static Interval range(double low, double high) {
        if (!(low < high && Double.isFinite(high - low))) {
            throw new InputException("--range is " + low + "," + high
                    + ". Give two finite numbers, the lower first, as in --range 0,1.");
        }
        return new Interval(low, high);
    }

    /** Returns this goal for samples that are times in seconds. */
    public FunctionalSettings timed() {
        return new FunctionalSettings(functional, estimator, true, direction, range, "s", top, confidence, tolerance);
    }

    /** Returns this goal for samples known to lie in a range. */
    public FunctionalSettings within(Interval known) {
        return new FunctionalSettings(functional, estimator, costs, direction, known, unit, top, confidence, tolerance);
    }

    /** Checks that there is a choice to make among this many arms. */
    public void checkArms(int arms) {
        if (arms < 2) {
            throw new InputException((arms == 0 ? "There are no arms" : "There is only one arm")
                    + " to choose from. Give at least two, in a file or with --arm NAME=ARM.");
        }
        if (top >= arms) {
            throw new InputException("--top " + top + " leaves none of the " + arms + " arms out. It can be at most "
                    + (arms - 1) + ".");
        }
    }
}
