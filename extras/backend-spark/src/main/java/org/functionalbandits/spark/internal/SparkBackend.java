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
    private static final Duration LOCAL_TIME_LIMIT = Duration.ofMinutes(3);

    /** The first executor may have queued for minutes, which says nothing of how long the others take to start. */
    private static final Duration LONGEST_QUIET = Duration.ofSeconds(10);

    private final boolean remote;
    private final String name;
    private final Duration timeLimit;
    private final int jobs;
    private final SparkThread spark;
    private final Runnable whenClosed;
    private int cores = 1;

    private SparkBackend(SparkMaster master, Duration wait, int jobs, Path temporaryFolder, Runnable whenClosed) {
        this.remote = master instanceof SparkMaster.Standalone;
        this.name = remote ? "The Spark master " + master.url() : "Spark on this machine";
        this.timeLimit = remote ? wait : LOCAL_TIME_LIMIT;
        this.jobs = jobs;
        this.spark = new SparkThread(master, temporaryFolder);
        this.whenClosed = whenClosed;
    }

    /** Returns a backend that has executors. {@code whenClosed} runs once Spark has stopped, also if this throws. */
    static Backend open(
            SparkMaster master, ApplicationFiles application, Duration wait, OptionalInt jobs, Runnable whenClosed)
            throws InterruptedException {
        Path temporaryFolder;
        try {
            temporaryFolder = Files.createTempDirectory("bandit-spark-");
            // Spark can make it again after it was deleted, and empties it only on exit.
            temporaryFolder.toFile().deleteOnExit();
        } catch (IOException failure) {
            whenClosed.run();
            throw new InputException(
                    "Spark needs a temporary folder, and none can be made in " + System.getProperty("java.io.tmpdir")
                            + ". Name another with JAVA_OPTS=-Djava.io.tmpdir=FOLDER.",
                    failure);
        }
        SparkBackend backend =
                new SparkBackend(master, wait, jobs.orElse(Integer.MAX_VALUE), temporaryFolder, whenClosed);
        try {
            backend.connect(application);
            return backend;
        } catch (InterruptedException | RuntimeException failure) {
            backend.close();
            checkNotExiting();
            throw failure;
        }
    }

    private void connect(ApplicationFiles application) throws InterruptedException {
        try {
            Duration allowed = Collections.max(List.of(timeLimit, TIME_TO_START));
            if (!spark.awaitConnection(allowed)) {
                throw new InputException(name + " did not answer in " + allowed.toSeconds()
                        + " s. Check that this is the master's port, and that it runs Spark " + version()
                        + "; or allow longer with wait=SECONDS.");
            }
            spark.run(SparkCluster::startMissingExecutors);
            long start = System.nanoTime();
            while (!spark.ask(SparkCluster::isReady)) {
                if (spark.ask(SparkCluster::hasFailed)) {
                    throw new InputException(
                            name + " could not start its executors. Setting `verbose` shows Spark's log.");
                }
                if (System.nanoTime() - start > timeLimit.toNanos()) {
                    throw new InputException(name + " granted no executor in " + timeLimit.toSeconds()
                            + " s. Check that a worker has a free core and 1 GB, and can reach this machine;"
                            + " or allow longer with wait=SECONDS.");
                }
                Thread.sleep(TICK.toMillis());
            }
            cores = awaitOtherExecutors(Duration.ofNanos(System.nanoTime() - start));
            spark.run(cluster -> cluster.deploy(application));
        } catch (ExecutionException failure) {
            throw new InputException(
                    name + " could not be used: " + summary(failure.getCause())
                            + "\nSetting `verbose` shows Spark's log.",
                    failure);
        }
    }

    /**
     * Returns the cores once no more are joining. A standalone master launches its executors together, but does not say
     * how many, and they join one by one. They take about equally long, so the wait is half of what the first one took.
     */
    private int awaitOtherExecutors(Duration firstTook) throws InterruptedException, ExecutionException {
        long quiet = remote ? Math.min(firstTook.toNanos() / 2, LONGEST_QUIET.toNanos()) : 0;
        int counted = spark.ask(SparkCluster::cores);
        long lastJoined = System.nanoTime();
        while (System.nanoTime() - lastJoined < quiet) {
            Thread.sleep(TICK.toMillis());
            int now = spark.ask(SparkCluster::cores);
            if (now > counted) {
                counted = now;
                lastJoined = System.nanoTime();
            }
        }
        return counted;
    }

    private static String version() {
        return org.apache.spark.package$.MODULE$.SPARK_VERSION();
    }

    @Override
    public int parallelism() {
        return Math.min(jobs, cores);
    }

    /** A task's reply, or else why none will come. */
    private sealed interface TaskEvent {}

    @SuppressWarnings("ArrayRecordComponent") // only read, and never compared
    private record Reply(int position, byte[] bytes) implements TaskEvent {}

    private record Failure(RuntimeException reason) implements TaskEvent {}

    @Override
    public <T extends Serializable> void run(List<? extends Task<T>> tasks, ObjIntConsumer<T> finished)
            throws InterruptedException {
        BlockingQueue<TaskEvent> events = new LinkedBlockingQueue<>();
        int done = 0;
        try {
            // One job is cheapest; under a limit on jobs, each task beyond the limit follows as a job of its own.
            int sent = Math.min(jobs, tasks.size());
            submit(tasks, 0, sent, events);
            for (; done < tasks.size(); done++) {
                deliver(next(events), tasks, finished);
                if (sent < tasks.size()) {
                    submit(tasks, sent, sent + 1, events);
                    sent++;
                }
            }
        } catch (InterruptedException stopping) {
            for (TaskEvent event : List.copyOf(events)) {
                if (event instanceof Reply) {
                    deliver(event, tasks, finished);
                }
            }
            throw stopping;
        } catch (ExecutionException failure) {
            checkNotExiting();
            throw sparkFailure(failure.getCause());
        } finally {
            if (done < tasks.size()) {
                spark.cleanUp(SparkCluster::cancel);
            }
        }
    }

    private void submit(List<? extends Task<?>> tasks, int from, int to, BlockingQueue<TaskEvent> events)
            throws InterruptedException, ExecutionException {
        List<LazyTaskBytes> serialized = tasks.subList(from, to).stream()
                .map(task -> new LazyTaskBytes(() -> pack(task, events)))
                .toList();
        if (!serialized.isEmpty()) {
            spark.run(cluster -> cluster.submit(
                    serialized,
                    (bytes, position) -> events.add(new Reply(from + position, bytes)),
                    failure -> events.add(new Failure(sparkFailure(failure)))));
        }
    }

    /** Runs within Spark's scheduler, which would bury what is thrown. The failure arrives before the empty task's reply. */
    private byte[] pack(Task<?> task, BlockingQueue<TaskEvent> events) {
        try {
            return TaskSerializer.write(task);
        } catch (IOException failure) {
            events.add(new Failure(new InputException("A task cannot be sent to Spark: " + failure, failure)));
        } catch (RuntimeException refusal) {
            events.add(new Failure(refusal));
        }
        return new byte[0];
    }

    private TaskEvent next(BlockingQueue<TaskEvent> events) throws InterruptedException, ExecutionException {
        long lastExecutor = System.nanoTime();
        while (true) {
            TaskEvent event = events.poll(TICK.toMillis(), TimeUnit.MILLISECONDS);
            if (event != null) {
                return event;
            }
            checkNotExiting();
            spark.run(SparkCluster::startMissingExecutors);
            if (spark.ask(SparkCluster::hasExecutor)) {
                lastExecutor = System.nanoTime();
            } else if (System.nanoTime() - lastExecutor > timeLimit.toNanos()) {
                throw sparkFailure(new IOException("it has had no executor for " + timeLimit.toSeconds() + " s."));
            }
        }
    }

    @SuppressWarnings("unchecked") // a reply that is no exception is what the task returned
    private <T extends Serializable> void deliver(
            TaskEvent event, List<? extends Task<T>> tasks, ObjIntConsumer<T> finished) throws InterruptedException {
        if (event instanceof Failure failure) {
            checkNotExiting();
            throw failure.reason;
        }
        Reply reply = (Reply) event;
        Object value;
        try {
            value = TaskSerializer.read(
                    reply.bytes, tasks.get(reply.position).getClass().getClassLoader());
        } catch (IOException | ClassNotFoundException unreadable) {
            throw sparkFailure(unreadable);
        }
        if (value instanceof RuntimeException exception) {
            throw exception;
        }
        if (value instanceof OutOfMemoryError full) {
            throw sparkFailure(new IOException("an executor ran out of memory. Give it more.", full));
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

    private UncheckedIOException sparkFailure(@Nullable Throwable cause) {
        return new UncheckedIOException(
                name + " gave up: " + summary(cause)
                        + "\nSetting `verbose` shows Spark's log. With setting `journal`, the same command again resumes a run.",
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
