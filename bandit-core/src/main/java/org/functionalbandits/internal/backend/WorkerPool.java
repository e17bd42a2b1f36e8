package org.functionalbandits.internal.backend;

import com.google.common.base.Throwables;
import com.google.common.util.concurrent.ThreadFactoryBuilder;
import com.google.common.util.concurrent.Uninterruptibles;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/** Daemon threads that are interrupted and waited for on closing, so that nothing they started outlives the run. */
public final class WorkerPool implements AutoCloseable {
    private final ExecutorService executor;

    /** Creates a pool of this many threads. */
    public WorkerPool(int threads) {
        executor = Executors.newFixedThreadPool(
                threads,
                new ThreadFactoryBuilder()
                        .setDaemon(true)
                        .setNameFormat("bandit-worker")
                        .build());
    }

    /** Returns the executor to submit work to. */
    public ExecutorService executor() {
        return executor;
    }

    /** Waits for some work, and throws what it threw. */
    public static void await(Future<?> work) throws InterruptedException {
        try {
            work.get();
        } catch (ExecutionException failure) {
            Throwable cause = Objects.requireNonNull(failure.getCause());
            Throwables.throwIfInstanceOf(cause, InterruptedException.class);
            Throwables.throwIfUnchecked(cause);
            throw new IllegalStateException(cause);
        }
    }

    @Override
    public void close() {
        executor.shutdownNow();
        Uninterruptibles.awaitTerminationUninterruptibly(executor);
    }
}
