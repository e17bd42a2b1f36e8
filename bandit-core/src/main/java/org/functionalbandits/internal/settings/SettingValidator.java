package org.functionalbandits.internal.settings;

import java.time.Duration;
import org.functionalbandits.api.InputException;
import org.jspecify.annotations.Nullable;

/** The range checks that the settings share. */
public final class SettingValidator {
    private SettingValidator() {}

    /** Refuses a count below a limit. */
    public static void atLeast(String flag, @Nullable Number value, long limit) {
        if (value != null && value.longValue() < limit) {
            throw new InputException(flag + " is " + value + ". It must be at least " + limit + ".");
        }
    }

    static void positive(String flag, @Nullable Duration value) {
        if (value != null && (value.isNegative() || value.isZero())) {
            throw new InputException(flag + " must be longer than zero, such as 30s.");
        }
    }
}
