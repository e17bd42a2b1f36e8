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
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** Makes every call to Spark, in order. Spark needs its own context class loader, and bears interrupts badly. */
final class SparkThread {
    /** A call to Spark without a result. */
    @FunctionalInterface
    interface Step {
        void on(SparkCluster cluster) throws Exception;
    }

    private final ExecutorService thread = Executors.newSingleThreadExecutor(work -> {
        Thread created = new Thread(work, "bandit-spark");
        created.setDaemon(true);
        created.setContextClassLoader(SparkThread.class.getClassLoader());
        return created;
    });
    private final Path temporaryFolder;
    private final Future<SparkCluster> cluster;

    /** Starts to connect. */
    SparkThread(SparkMaster master, Path temporaryFolder) {
        this.temporaryFolder = temporaryFolder;
        this.cluster = thread.submit(() -> new SparkCluster(master, temporaryFolder));
    }

    /** Returns whether the attempt to connect ended in time. */
    boolean awaitConnection(Duration timeLimit) throws InterruptedException, ExecutionException {
        try {
            cluster.get(timeLimit.toMillis(), TimeUnit.MILLISECONDS);
            return true;
        } catch (TimeoutException silent) {
            return false;
        }
    }

    <T> T ask(Function<SparkCluster, T> question) throws InterruptedException, ExecutionException {
        return thread.submit(() -> question.apply(cluster.get())).get();
    }

    void run(Step step) throws InterruptedException, ExecutionException {
        start(step).get();
    }

    /** Takes a step that tidies up: it is not cut short, and its failure must not hide the run's result. */
    void cleanUp(Step step) {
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
            cleanUp(SparkCluster::stop);
        } else {
            thread.execute(() -> {
                try {
                    cluster.get().stop();
                } catch (Exception neverConnected) {
                    LoggerFactory.getLogger(SparkThread.class).debug("Nothing to stop", neverConnected);
                }
                deleteTemporaryFolder();
            });
        }
        deleteTemporaryFolder();
        thread.execute(afterwards);
        thread.shutdown();
    }

    private void deleteTemporaryFolder() {
        try (Stream<Path> files = Files.walk(temporaryFolder)) {
            files.sorted(Comparator.reverseOrder())
                    .forEach(file -> file.toFile().delete());
        } catch (IOException | UncheckedIOException gone) {
            // Spark's shutdown hook is deleting the same files.
        }
    }
}
