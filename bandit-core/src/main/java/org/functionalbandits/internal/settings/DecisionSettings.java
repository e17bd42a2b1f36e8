package org.functionalbandits.internal.settings;

import java.io.Serializable;
import java.util.List;
import java.util.OptionalInt;
import org.functionalbandits.api.InputException;
import org.jspecify.annotations.Nullable;

/**
 * What counts as an answer.
 *
 * @param top how many arms are to be selected
 * @param tolerance the difference that does not matter
 * @param relativeTolerance the same, as a share of the value compared against
 * @param baseline the arm that the others are measured against, if not the winner
 */
public record DecisionSettings(
        int top,
        double confidence,
        double tolerance,
        double relativeTolerance,
        @Nullable String baseline) implements Serializable {
    /** Checks the values. */
    public DecisionSettings {
        SettingValidator.atLeast("top", top, 1);
        if (!(confidence > 0 && confidence < 1)) {
            throw SettingValidator.invalid("confidence", confidence, "above 0 and below 1, such as 0.95");
        }
        if (!(tolerance >= 0 && Double.isFinite(tolerance))) {
            throw SettingValidator.invalid("tolerance", tolerance, "a finite number, 0 or more");
        }
        if (!(relativeTolerance >= 0 && Double.isFinite(relativeTolerance))) {
            throw SettingValidator.invalid("tolerance", 100 * relativeTolerance + "%", "a finite share, 0% or more");
        }
    }

    /** Checks that there is a choice to make among this many arms. */
    public void checkArms(int arms) {
        if (arms < 2) {
            throw new InputException((arms == 0 ? "There are no arms" : "There is only one arm")
                    + " to choose from. Give at least two, in a file or with setting `arm` NAME=ARM.");
        }
        if (top >= arms) {
            throw new InputException("Setting `top` " + top + " leaves none of the " + arms
                    + " arms out. It can be at most " + (arms - 1) + ".");
        }
    }

    /** Returns the difference from a value that does not matter. */
    public double toleranceAgainst(double value) {
        return Double.isFinite(value) ? tolerance + relativeTolerance * Math.abs(value) : tolerance;
    }

    /** Returns the position of the baseline, if there is one. */
    public OptionalInt baselineAmong(List<String> arms) {
        if (baseline != null && !arms.contains(baseline)) {
            throw InputException.unknown("setting `baseline` arm", baseline, arms);
        }
        return baseline == null ? OptionalInt.empty() : OptionalInt.of(arms.indexOf(baseline));
    }
}
