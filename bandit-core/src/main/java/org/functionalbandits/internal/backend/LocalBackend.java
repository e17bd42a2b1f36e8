package org.functionalbandits.internal.backend;

import java.io.Serializable;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import org.functionalbandits.api.Backend;

/** This machine's threads. Each takes the next task only once its last result has been handed over. */
public final class LocalBackend implements Backend {
    private final int threads;

    /** Creates a backend that runs this many tasks at once. */
    public LocalBackend(int threads) {
        this.threads = threads;
    }

    @Override
    public int parallelism() {
        return threads;
    }

    @Override
    public <T extends Serializable> void run(List<? extends Task<T>> tasks, ObjIntConsumer<T> finished)
            throws InterruptedException {
        Object handOver = new Object();
        forEach(tasks.size(), index -> {
            T result = tasks.get(index).call(ThisJvm.INSTANCE);
            synchronized (handOver) {
                finished.accept(result, index);
            }
        });
    }

    /** One step of a loop. */
    @FunctionalInterface
    public interface Step {
        /** Does the step at this position. */
        void run(int index) throws InterruptedException;
    }

    /** Runs the steps from 0 to {@code count}. The first failure, or an interrupt, stops the rest and is thrown. */
    public void forEach(int count, Step step) throws InterruptedException {
        if (threads == 1 || count <= 1) {
            for (int index = 0; index < count; index++) {
                runUnlessInterrupted(step, index);
            }
            return;
        }
        AtomicInteger next = new AtomicInteger();
        Callable<Boolean> worker = () -> {
            for (int index = next.getAndIncrement(); index < count; index = next.getAndIncrement()) {
                runUnlessInterrupted(step, index);
            }
            return true;
        };
        int workers = Math.min(threads, count);
        try (WorkerPool pool = new WorkerPool(workers)) {
            try {
                CompletionService<Boolean> ended = new ExecutorCompletionService<>(pool.executor());
                for (int i = 0; i < workers; i++) {
                    Future<Boolean> unused = ended.submit(worker);
                }
                for (int i = 0; i < workers; i++) {
                    WorkerPool.await(ended.take());
                }
            } finally {
                // A step that swallows its interrupt must not go on to the next.
                next.set(count);
            }
        }
    }

    private static void runUnlessInterrupted(Step step, int index) throws InterruptedException {
        if (Thread.interrupted()) {
            throw new InterruptedException();
        }
        step.run(index);
    }

    @Override
    public void close() {}

    /** Tasks that never left this JVM still hold their live objects, and ask it for nothing. */
    private enum ThisJvm implements Worker {
        INSTANCE;

        @Override
        public List<Path> plugins() {
            throw new IllegalStateException("A local task needs no plugins of its own");
        }

        @Override
        public <R extends AutoCloseable> R shared(String key, Class<R> type, Supplier<R> create) {
            throw new IllegalStateException("A local task needs no copy of " + key);
        }
    }
}
