package org.functionalbandits.internal.planning;

import org.functionalbandits.api.InputException;
import org.functionalbandits.internal.settings.SettingValidator;
import org.jspecify.annotations.Nullable;

/** What a plan needs beyond the experiment. The arms themselves answer what is null here, if they can. */
public record PlanSettings(
        @Nullable Integer arms,
        @Nullable Double gap,
        @Nullable Double maxGap,
        double delta,
        @Nullable String bound) {
    /** Checks the values. */
    public PlanSettings {
        SettingValidator.atLeast("arms", arms, 2);
        positive("gap", gap);
        positive("maxGap", maxGap);
        if (gap != null && maxGap != null && maxGap < gap) {
            throw new InputException(
                    "Setting `maxGap` is " + maxGap + ". It must be at least setting `gap`, which is " + gap + ".");
        }
        if (!(delta > 0 && delta < 1)) {
            throw SettingValidator.invalid("delta", delta, "above 0 and below 1, such as 0.05");
        }
    }

    private static void positive(String setting, @Nullable Double value) {
        if (value != null && !(value > 0 && Double.isFinite(value))) {
            throw SettingValidator.invalid(setting, value, "a finite number above 0");
        }
    }
}
