package org.functionalbandits.spark.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** Makes every call to Spark, in order. Spark needs its own context class loader, and bears interrupts badly. */
final class SparkThread {
    /** A call. */
    @FunctionalInterface
    interface Call<T> {
        T on(Cluster cluster) throws Exception;
    }

    /** A call without a result. */
    @FunctionalInterface
    interface Step {
        void on(Cluster cluster) throws Exception;
    }

    private final ExecutorService thread = Executors.newSingleThreadExecutor(work -> {
        Thread created = new Thread(work, "bandit-spark");
        created.setDaemon(true);
        created.setContextClassLoader(SparkThread.class.getClassLoader());
        return created;
    });
    private final Path scratch;
    private final Future<Cluster> cluster;

    /** Starts to connect. */
    SparkThread(Master master, Path scratch) {
        this.scratch = scratch;
        this.cluster = thread.submit(() -> new Cluster(master, scratch));
    }

    /** Returns whether the attempt to connect ended in time. */
    boolean awaitConnection(Duration patience) throws InterruptedException, ExecutionException {
        try {
            cluster.get(patience.toMillis(), TimeUnit.MILLISECONDS);
            return true;
        } catch (TimeoutException silent) {
            return false;
        }
    }

    <T> T ask(Call<T> call) throws InterruptedException, ExecutionException {
        return thread.submit(() -> call.on(cluster.get())).get();
    }

    void run(Step step) throws InterruptedException, ExecutionException {
        start(step).get();
    }

    /** Takes a step that tidies up: it is not cut short, and its failure must not hide the run's result. */
    void tidy(Step step) {
        start(step)
                .exceptionally(failure -> {
                    LoggerFactory.getLogger(SparkThread.class).warn("Could not tidy up", failure);
                    return null;
                })
                .join();
    }

    private CompletableFuture<@Nullable Void> start(Step step) {
        CompletableFuture<@Nullable Void> done = new CompletableFuture<>();
        thread.execute(() -> {
            try {
                step.on(cluster.get());
                done.complete(null);
            } catch (Throwable failure) {
                done.completeExceptionally(failure);
            }
        });
        return done;
    }

    /** Stops Spark, and then runs {@code afterwards}. It does not wait if Spark is still trying to connect. */
    void close(Runnable afterwards) {
        if (cluster.isDone()) {
            tidy(Cluster::stop);
        } else {
            thread.execute(() -> {
                try {
                    cluster.get().stop();
                } catch (Exception neverConnected) {
                    LoggerFactory.getLogger(SparkThread.class).debug("Nothing to stop", neverConnected);
                }
                deleteScratch();
            });
        }
        deleteScratch();
        thread.execute(afterwards);
        thread.shutdown();
    }

    private void deleteScratch() {
        try (Stream<Path> files = Files.walk(scratch)) {
            files.sorted(Comparator.reverseOrder())
                    .forEach(file -> file.toFile().delete());
        } catch (IOException | UncheckedIOException gone) {
            // Spark's shutdown hook is deleting the same files.
        }
    }
}
