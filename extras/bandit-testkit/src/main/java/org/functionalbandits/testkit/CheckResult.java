package org.functionalbandits.testkit;

import java.util.Optional;

/**
 * How one check of a plugin ended.
 *
 * @param subject what was checked, such as "estimator mean/sample"
 * @param promise what it should do, such as "is deterministic"
 * @param status whether it passed
 * @param detail what was seen and what to do about it; empty if it passed
 * @param thrown what the plugin threw, if that is why it failed
 * @since 1.1
 */
public record CheckResult(String subject, String promise, Status status, String detail, Optional<Throwable> thrown) {
    /** The ways in which a check can end. */
    public enum Status {
        /** The promise was kept. */
        PASSED,
        /** The promise was broken. */
        FAILED,
        /** The plugin makes no such promise, or accepts none of the kit's inputs. */
        SKIPPED
    }
}
