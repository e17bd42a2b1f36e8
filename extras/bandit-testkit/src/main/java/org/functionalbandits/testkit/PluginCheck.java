package org.functionalbandits.testkit;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.functionalbandits.testkit.CheckResult.Status;

/**
 * One promise of the API, to be tried on one extension.
 *
 * @param subject what is checked, such as "estimator mean/sample"
 * @param promise what it should do, such as "is deterministic"
 */
record PluginCheck(String subject, String promise, Runnable body) {
    private static final Duration TIME_LIMIT = Duration.ofMinutes(2);

    /** Tries it. Whatever the plugin throws, and a plugin that never returns, is a failure. */
    CheckResult run() throws InterruptedException {
        return runWithin(TIME_LIMIT);
    }

    CheckResult runWithin(Duration limit) throws InterruptedException {
        FutureTask<Boolean> task = new FutureTask<>(body, true);
        Thread thread = new Thread(task, "plugin-check");
        thread.setDaemon(true);
        thread.start();
        try {
            task.get(limit.toMillis(), TimeUnit.MILLISECONDS);
            return result(Status.PASSED, "");
        } catch (ExecutionException failure) {
            Throwable thrown = failure.getCause() == null ? failure : failure.getCause();
            return thrown instanceof CheckAbort abort
                    ? result(abort.status(), String.valueOf(abort.getMessage()))
                    : new CheckResult(
                            subject, promise, Status.FAILED, "It threw " + thrown + place(thrown), Optional.of(thrown));
        } catch (TimeoutException stuck) {
            return result(Status.FAILED, "It did not finish in " + limit.toSeconds() + " s. Look for an endless loop.");
        } finally {
            task.cancel(true);
        }
    }

    private CheckResult result(Status status, String detail) {
        return new CheckResult(subject, promise, status, detail, Optional.empty());
    }

    /** Returns the innermost line that is neither the JDK's nor the API's. */
    private static String place(Throwable thrown) {
        for (StackTraceElement line : thrown.getStackTrace()) {
            if (line.getModuleName() == null && !line.getClassName().startsWith("org.functionalbandits.api.")) {
                return " (" + line.getFileName() + ":" + line.getLineNumber() + ").";
            }
        }
        return ".";
    }

    @Override
    public String toString() {
        return subject + " " + promise;
    }
}
