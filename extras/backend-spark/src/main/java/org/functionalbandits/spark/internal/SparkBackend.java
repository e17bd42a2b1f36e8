package org.functionalbandits.spark.internal;

import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.ObjIntConsumer;
import org.apache.spark.util.ShutdownHookManager;
import org.functionalbandits.api.Backend;
import org.functionalbandits.api.InputException;
import org.jspecify.annotations.Nullable;

/** Sends tasks to Spark, and hands over their results on the calling thread. */
final class SparkBackend implements Backend {
    private static final Duration TICK = Duration.ofMillis(50);

    /** Spark takes some seconds to load before it calls the master. */
    private static final Duration TIME_TO_START = Duration.ofSeconds(15);

    /** JVMs on this machine do start, or else exit; on a busy one they take long. */
    private static final Duration LOCAL_PATIENCE = Duration.ofMinutes(3);

    private final String name;
    private final Duration patience;
    private final int jobs;
    private final SparkThread spark;
    private final Runnable whenClosed;
    private int cores = 1;

    private SparkBackend(Master master, Duration wait, int jobs, Path scratch, Runnable whenClosed) {
        boolean remote = master instanceof Master.Standalone;
        this.name = remote ? "The Spark master " + master.url() : "Spark on this machine";
        this.patience = remote ? wait : LOCAL_PATIENCE;
        this.jobs = jobs;
        this.spark = new SparkThread(master, scratch);
        this.whenClosed = whenClosed;
    }

    /** Returns a backend that has executors. {@code whenClosed} runs once Spark has stopped, also if this throws. */
    static Backend open(Master master, Application application, Duration wait, OptionalInt jobs, Runnable whenClosed)
            throws InterruptedException {
        Path scratch;
        try {
            scratch = Files.createTempDirectory("bandit-spark-");
            // Spark can make it again after it was deleted, and empties it only on exit.
            scratch.toFile().deleteOnExit();
        } catch (IOException failure) {
            whenClosed.run();
            throw new InputException(
                    "Spark needs a temporary folder, and none can be made in " + System.getProperty("java.io.tmpdir")
                            + ". Name another with JAVA_OPTS=-Djava.io.tmpdir=FOLDER.",
                    failure);
        }
        SparkBackend backend = new SparkBackend(master, wait, jobs.orElse(Integer.MAX_VALUE), scratch, whenClosed);
        try {
            backend.connect(application);
            return backend;
        } catch (InterruptedException | RuntimeException failure) {
            backend.close();
            checkNotExiting();
            throw failure;
        }
    }

    private void connect(Application application) throws InterruptedException {
        try {
            Duration allowed = Collections.max(List.of(patience, TIME_TO_START));
            if (!spark.awaitConnection(allowed)) {
                throw new InputException(name + " did not answer in " + allowed.toSeconds()
                        + " s. Check that this is the master's port, and that it runs Spark " + version()
                        + "; or allow longer with wait=SECONDS.");
            }
            spark.run(Cluster::replenish);
            long start = System.nanoTime();
            while (!spark.ask(Cluster::isReady)) {
                if (spark.ask(Cluster::hasBrokenDown)) {
                    throw new InputException(name + " could not start its executors. --verbose shows Spark's log.");
                }
                if (System.nanoTime() - start > patience.toNanos()) {
                    throw new InputException(name + " granted no executor in " + patience.toSeconds()
                            + " s. Check that a worker has a free core and 1 GB, and can reach this machine;"
                            + " or allow longer with wait=SECONDS.");
                }
                Thread.sleep(TICK.toMillis());
            }
            spark.run(cluster -> cluster.deploy(application));
            cores = spark.ask(Cluster::cores);
        } catch (ExecutionException failure) {
            throw new InputException(
                    name + " could not be used: " + summary(failure.getCause()) + "\n--verbose shows Spark's log.",
                    failure);
        }
    }

    private static String version() {
        return org.apache.spark.package$.MODULE$.SPARK_VERSION();
    }

    @Override
    public int parallelism() {
        return Math.min(jobs, cores);
    }

    /** A task's reply, or else why none will come. */
    private sealed interface Arrival {}

    @SuppressWarnings("ArrayRecordComponent") // only read, and never compared
    private record Reply(int position, byte[] bytes) implements Arrival {}

    private record Failure(RuntimeException reason) implements Arrival {}

    @Override
    public <T extends Serializable> void run(List<? extends Task<T>> tasks, ObjIntConsumer<T> finished)
            throws InterruptedException {
        BlockingQueue<Arrival> arrivals = new LinkedBlockingQueue<>();
        int done = 0;
        try {
            // One job is cheapest; under --jobs, each task beyond the limit follows as a job of its own.
            int sent = Math.min(jobs, tasks.size());
            submit(tasks, 0, sent, arrivals);
            for (; done < tasks.size(); done++) {
                handOver(next(arrivals), tasks, finished);
                if (sent < tasks.size()) {
                    submit(tasks, sent, sent + 1, arrivals);
                    sent++;
                }
            }
        } catch (InterruptedException stopping) {
            for (Arrival arrival : List.copyOf(arrivals)) {
                if (arrival instanceof Reply) {
                    handOver(arrival, tasks, finished);
                }
            }
            throw stopping;
        } catch (ExecutionException failure) {
            checkNotExiting();
            throw brokenDown(failure.getCause());
        } finally {
            if (done < tasks.size()) {
                spark.tidy(Cluster::cancel);
            }
        }
    }

    private void submit(List<? extends Task<?>> tasks, int from, int to, BlockingQueue<Arrival> arrivals)
            throws InterruptedException, ExecutionException {
        List<Parcel> parcels = tasks.subList(from, to).stream()
                .map(task -> new Parcel(() -> pack(task, arrivals)))
                .toList();
        if (!parcels.isEmpty()) {
            spark.run(cluster -> cluster.submit(
                    parcels,
                    (bytes, position) -> arrivals.add(new Reply(from + position, bytes)),
                    failure -> arrivals.add(new Failure(brokenDown(failure)))));
        }
    }

    /** Runs within Spark's scheduler, which would bury what is thrown. The failure arrives before the empty task's reply. */
    private byte[] pack(Task<?> task, BlockingQueue<Arrival> arrivals) {
        try {
            return Wire.write(task);
        } catch (IOException failure) {
            arrivals.add(new Failure(new InputException("A task cannot be sent to Spark: " + failure, failure)));
        } catch (RuntimeException refusal) {
            arrivals.add(new Failure(refusal));
        }
        return new byte[0];
    }

    private Arrival next(BlockingQueue<Arrival> arrivals) throws InterruptedException, ExecutionException {
        long lastExecutor = System.nanoTime();
        while (true) {
            Arrival arrival = arrivals.poll(TICK.toMillis(), TimeUnit.MILLISECONDS);
            if (arrival != null) {
                return arrival;
            }
            checkNotExiting();
            spark.run(Cluster::replenish);
            if (spark.ask(Cluster::hasExecutor)) {
                lastExecutor = System.nanoTime();
            } else if (System.nanoTime() - lastExecutor > patience.toNanos()) {
                throw brokenDown(new IOException("it has had no executor for " + patience.toSeconds() + " s."));
            }
        }
    }

    @SuppressWarnings("unchecked") // a reply that is no exception is what the task returned
    private <T extends Serializable> void handOver(
            Arrival arrival, List<? extends Task<T>> tasks, ObjIntConsumer<T> finished) throws InterruptedException {
        if (arrival instanceof Failure failure) {
            checkNotExiting();
            throw failure.reason;
        }
        Reply reply = (Reply) arrival;
        Object value;
        try {
            value = Wire.read(reply.bytes, tasks.get(reply.position).getClass().getClassLoader());
        } catch (IOException | ClassNotFoundException unreadable) {
            throw brokenDown(unreadable);
        }
        if (value instanceof RuntimeException exception) {
            throw exception;
        }
        if (value instanceof OutOfMemoryError full) {
            throw brokenDown(new IOException("an executor ran out of memory. Give it more.", full));
        }
        if (value instanceof Error error) {
            throw error;
        }
        finished.accept((T) value, reply.position);
    }

    /** On Ctrl-C, Spark's own shutdown hook stops it, perhaps before this thread is interrupted. That is no failure. */
    private static void checkNotExiting() throws InterruptedException {
        if (ShutdownHookManager.inShutdown()) {
            throw new InterruptedException();
        }
    }

    private UncheckedIOException brokenDown(@Nullable Throwable cause) {
        return new UncheckedIOException(
                name + " gave up: " + summary(cause)
                        + "\n--verbose shows Spark's log. With --journal, the same command again resumes a run.",
                new IOException(cause));
    }

    /** Spark's messages go on with a stack trace. */
    private static String summary(@Nullable Throwable failure) {
        String text = failure == null || failure.getMessage() == null ? String.valueOf(failure) : failure.getMessage();
        return text.lines().findFirst().orElse("");
    }

    @Override
    public void close() {
        spark.close(whenClosed);
    }
}
