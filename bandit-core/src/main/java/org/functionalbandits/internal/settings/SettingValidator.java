package org.functionalbandits.internal.settings;

import java.time.Duration;
import org.functionalbandits.api.InputException;
import org.jspecify.annotations.Nullable;

/** The range checks that the settings share. */
public final class SettingValidator {
    private SettingValidator() {}

    /** Refuses a count below a limit. */
    public static void atLeast(String setting, @Nullable Number value, long limit) {
        if (value != null && value.longValue() < limit) {
            throw invalid(setting, value, "at least " + limit);
        }
    }

    /** Returns the error for a value that is not as {@code allowed} says. */
    public static InputException invalid(String setting, Object value, String allowed) {
        return new InputException("Setting `" + setting + "` is " + value + ". It must be " + allowed + ".");
    }

    static void positive(String setting, @Nullable Duration value) {
        if (value != null && (value.isNegative() || value.isZero())) {
            throw new InputException("Setting `" + setting + "` must be longer than zero, such as 30s.");
        }
    }
}
