package org.functionalbandits.testkit.internal;

import java.util.Optional;

/** Ends a check early. An Error, since it may have to pass through a plugin that catches exceptions. */
final class Stop extends AssertionError {
    private static final long serialVersionUID = 1L;

    private final Outcome.Status status;

    private Stop(Outcome.Status status, String detail) {
        super(detail);
        this.status = status;
    }

    static Stop failure(String detail) {
        return new Stop(Outcome.Status.FAILED, detail);
    }

    static Stop skip(String detail) {
        return new Stop(Outcome.Status.SKIPPED, detail);
    }

    static void require(boolean holds, String otherwise) {
        if (!holds) {
            throw failure(otherwise);
        }
    }

    Outcome outcome() {
        return new Outcome(status, String.valueOf(getMessage()), Optional.empty());
    }
}
