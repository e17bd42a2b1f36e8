package org.functionalbandits.testkit.internal;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/**
 * One promise of the API, to be tried on one extension.
 *
 * @param subject what is checked, such as "estimator mean/sample"
 * @param promise what it should do, such as "is deterministic"
 */
public record Check(String subject, String promise, Runnable trial) {
    private static final Duration PATIENCE = Duration.ofMinutes(2);

    /** Tries it. Whatever the plugin throws, and a plugin that never returns, is a failure. */
    public Outcome run() throws InterruptedException {
        return runWithin(PATIENCE);
    }

    Outcome runWithin(Duration patience) throws InterruptedException {
        FutureTask<Boolean> task = new FutureTask<>(trial, true);
        Thread thread = new Thread(task, "plugin-check");
        thread.setDaemon(true);
        thread.start();
        try {
            task.get(patience.toMillis(), TimeUnit.MILLISECONDS);
            return new Outcome(Outcome.Status.PASSED, "", Optional.empty());
        } catch (ExecutionException failure) {
            Throwable thrown = failure.getCause() == null ? failure : failure.getCause();
            return thrown instanceof Stop stop
                    ? stop.outcome()
                    : new Outcome(Outcome.Status.FAILED, "It threw " + thrown + place(thrown), Optional.of(thrown));
        } catch (TimeoutException stuck) {
            return Stop.failure("It did not finish in " + patience.toSeconds() + " s. Look for an endless loop.")
                    .outcome();
        } finally {
            task.cancel(true);
        }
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
