package org.functionalbandits.testkit.internal;

import java.util.Optional;

/**
 * How a check ended.
 *
 * @param detail what was seen and what to do about it; empty if it passed
 * @param thrown what the plugin threw, if that is why it failed
 */
public record Outcome(Status status, String detail, Optional<Throwable> thrown) {
    /** A check is skipped where the kit has no input that the extension accepts. */
    public enum Status {
        PASSED,
        FAILED,
        SKIPPED
    }
}
