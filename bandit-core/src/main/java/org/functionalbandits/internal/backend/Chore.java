package org.functionalbandits.internal.backend;

import com.google.common.util.concurrent.Uninterruptibles;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Work on a thread of its own, whose failure is thrown to whoever waits for it. */
public final class Chore {
    private final Thread thread;
    private volatile @Nullable Throwable failure;

    /** The work. */
    @FunctionalInterface
    public interface Work {
        /** Does it. */
        void run() throws InterruptedException;
    }

    /** Starts the work, and tells {@code ended} when it has returned or thrown. */
    public Chore(Work work, Consumer<Chore> ended) {
        thread = new Thread(
                () -> {
                    try {
                        work.run();
                    } catch (InterruptedException | RuntimeException | Error thrown) {
                        failure = thrown;
                    }
                    ended.accept(this);
                },
                "bandit-worker");
        thread.setDaemon(true);
        thread.start();
    }

    /** Throws what the work threw, if anything. */
    public void rethrow() throws InterruptedException {
        Throwable thrown = failure;
        if (thrown instanceof InterruptedException interrupted) {
            throw interrupted;
        }
        if (thrown instanceof RuntimeException exception) {
            throw exception;
        }
        if (thrown instanceof Error error) {
            throw error;
        }
    }

    /** Asks the work to end. */
    public void interrupt() {
        thread.interrupt();
    }

    /** Asks the work to end, and waits until it has, so that nothing it started outlives the run. */
    public void stop() {
        thread.interrupt();
        Uninterruptibles.joinUninterruptibly(thread);
    }
}
