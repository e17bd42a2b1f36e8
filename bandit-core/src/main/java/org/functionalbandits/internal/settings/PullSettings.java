package org.functionalbandits.internal.settings;

import java.io.Serializable;
import java.time.Duration;
import org.functionalbandits.api.InputException;
import org.functionalbandits.arm.OnFailure;
import org.jspecify.annotations.Nullable;

/**
 * How pulls are carried out.
 *
 * @param jobs how many at once; if null, the arms decide
 */
public record PullSettings(
        @Nullable Integer jobs,
        @Nullable String backend,
        int warmup,
        @Nullable String prepare,
        @Nullable Duration timeout,
        OnFailure onFailure)
        implements Serializable {
    private static final int MOST_JOBS = 4096;

    /** Checks the values. */
    public PullSettings {
        SettingValidator.atLeast("jobs", jobs, 1);
        if (jobs != null && jobs > MOST_JOBS) {
            throw new InputException("Setting `jobs` is " + jobs + ". It can be at most " + MOST_JOBS + ".");
        }
        SettingValidator.atLeast("warmup", warmup, 0);
        SettingValidator.positive("timeout", timeout);
    }

    /** Returns these settings for pulls that would slow each other down. */
    public PullSettings oneAtATimeUnlessSet() {
        return jobs != null ? this : new PullSettings(1, backend, warmup, prepare, timeout, onFailure);
    }

    /** Returns the number of threads: what was asked for, or else all cores if the work may run in parallel. */
    public int threads(boolean parallelByDefault) {
        if (jobs != null) {
            return jobs;
        }
        return parallelByDefault ? Runtime.getRuntime().availableProcessors() : 1;
    }
}
