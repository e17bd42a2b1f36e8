package org.functionalbandits.cli.internal.terminal;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/**
 * While this is open, Ctrl-C interrupts the thread that opened it, and the JVM waits for it to be closed before it exits
 * with status 130. That lets a run end its commands and print the result so far.
 */
public final class Interruption implements AutoCloseable {
    /** Long enough to end the commands and write a report. After that, a run that hangs must not block the exit. */
    private static final long WAIT_SECONDS = 30;

    private final Thread worker = Thread.currentThread();
    private final Thread hook = new Thread(this::interruptAndWait, "bandit-interrupt");
    private final CountDownLatch closed = new CountDownLatch(1);
    private boolean working = true;

    /** Starts to listen. */
    public Interruption() {
        Runtime.getRuntime().addShutdownHook(hook);
    }

    private void interruptAndWait() {
        synchronized (this) {
            if (working) {
                worker.interrupt();
            }
        }
        try {
            closed.await(WAIT_SECONDS, TimeUnit.SECONDS);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    /** Says that only the output is left, which an interrupt must not cut short. */
    public synchronized void workIsDone() {
        working = false;
        Thread.interrupted();
    }

    @Override
    public void close() {
        closed.countDown();
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException shuttingDown) {
            // The hook is running, and has just been released.
        }
    }
}
