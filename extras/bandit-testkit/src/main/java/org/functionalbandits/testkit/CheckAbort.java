package org.functionalbandits.testkit;

/** Ends a check early. It is an Error, since it may have to pass through a plugin that catches exceptions. */
final class CheckAbort extends AssertionError {
    private static final long serialVersionUID = 1L;

    private final CheckResult.Status status;

    private CheckAbort(CheckResult.Status status, String detail) {
        super(detail);
        this.status = status;
    }

    static CheckAbort failure(String detail) {
        return new CheckAbort(CheckResult.Status.FAILED, detail);
    }

    static CheckAbort skip(String detail) {
        return new CheckAbort(CheckResult.Status.SKIPPED, detail);
    }

    static void require(boolean holds, String otherwise) {
        if (!holds) {
            throw failure(otherwise);
        }
    }

    CheckResult.Status status() {
        return status;
    }
}
