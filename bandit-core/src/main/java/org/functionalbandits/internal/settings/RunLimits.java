package org.functionalbandits.internal.settings;

import java.io.Serializable;
import java.time.Duration;
import java.util.OptionalLong;
import org.functionalbandits.api.InputException;
import org.jspecify.annotations.Nullable;

/** When a run ends. */
public record RunLimits(
        @Nullable Long budget,
        @Nullable Duration time,
        boolean untilDecided,
        @Nullable Spend spend) implements Serializable {
    private static final long LARGEST_BUDGET = 1L << 62;

    /** The total of a metric at which no further pull is started. */
    public record Spend(String metric, double limit) implements Serializable {
        /** Checks the limit. */
        public Spend {
            if (!(limit > 0 && Double.isFinite(limit))) {
                throw SettingValidator.invalid(
                        "spend", metric + "=" + limit, "a finite amount above 0, such as usd=20");
            }
        }
    }

    /** Checks the values. */
    public RunLimits {
        SettingValidator.atLeast("budget", budget, 1);
        if (budget != null && budget > LARGEST_BUDGET) {
            throw new InputException("Setting `budget` is " + budget + ". It can be at most " + LARGEST_BUDGET + ".");
        }
        SettingValidator.positive("time", time);
    }

    /** Returns the budget, if there is one. */
    public OptionalLong pulls() {
        return budget == null ? OptionalLong.empty() : OptionalLong.of(budget);
    }

    /** Checks that something will end a run, unless it has only so many instances. */
    public void checkEnds(boolean hasInstances) {
        if (budget == null && time == null && spend == null && !untilDecided && !hasInstances) {
            throw new InputException(
                    "Nothing would end this run. Give setting `budget` 1000, setting `time` 5m or setting `untilDecided`.");
        }
    }
}
