package org.functionalbandits.spark.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.apache.spark.SimpleFutureAction;
import org.apache.spark.SparkContext;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.scheduler.TaskSchedulerImpl;
import org.apache.spark.scheduler.cluster.CoarseGrainedSchedulerBackend;
import org.jspecify.annotations.Nullable;
import scala.concurrent.ExecutionContext;
import scala.jdk.javaapi.CollectionConverters;
import scala.runtime.BoxedUnit;

/** A Spark context and its executors. Used by one thread, whose context class loader is Spark's. */
final class SparkCluster {
    private static final Duration PAUSE = Duration.ofMillis(10);
    private static final Duration TIME_TO_CANCEL = Duration.ofSeconds(10);

    private final SparkMaster master;
    private final Path temporaryFolder;
    private final SparkContext context;
    private final TaskSchedulerImpl scheduler;
    private final Set<SimpleFutureAction<?>> jobs = ConcurrentHashMap.newKeySet();
    private final @Nullable LocalExecutors processes;
    private @Nullable ExecutorFunction function;

    /** Connects to the master. */
    SparkCluster(SparkMaster master, Path temporaryFolder) {
        this.master = master;
        this.temporaryFolder = temporaryFolder;
        this.context = new SparkContext(SparkSettings.of(master, temporaryFolder));
        this.scheduler = (TaskSchedulerImpl) context.taskScheduler();
        this.processes = master instanceof SparkMaster.LocalCluster local
                ? new LocalExecutors(local, context, temporaryFolder)
                : null;
        context.setJobGroup("bandit", "bandit", /* interruptOnCancel= */ true);
    }

    /** Brings the code within the executors' reach. */
    void deploy(ApplicationFiles application) throws IOException {
        function = master instanceof SparkMaster.Standalone
                ? application.ship(context, temporaryFolder)
                : application.inPlace();
    }

    /** Starts the executors that are missing, where no master does. */
    void startMissingExecutors() throws IOException {
        if (processes != null && !context.isStopped()) {
            processes.startMissingExecutors();
        }
    }

    boolean hasFailed() {
        return context.isStopped() || (processes != null && processes.anyHasExited());
    }

    /** A local cluster starts with all its executors, but a shared one may never grant more than one. */
    boolean isReady() {
        return master instanceof SparkMaster.LocalCluster local ? executors() >= local.executors() : hasExecutor();
    }

    boolean hasExecutor() {
        return master instanceof SparkMaster.Threads || executors() > 0;
    }

    private int executors() {
        return scheduler.runningTasksByExecutors().size();
    }

    /** Spark's default parallelism is at least 2, so it would not show a second executor of one core joining. */
    int cores() {
        return context.schedulerBackend() instanceof CoarseGrainedSchedulerBackend executors
                ? executors.totalCoreCount().get()
                : context.defaultParallelism();
    }

    /**
     * Starts a job with a partition for each task. Spark reports each partition once, however many attempts it took.
     *
     * @param replied takes each reply, and its task's position
     * @param failed is told if Spark gives the job up
     */
    void submit(List<LazyTaskBytes> serialized, ObjIntConsumer<byte[]> replied, Consumer<Throwable> failed) {
        SimpleFutureAction<BoxedUnit> job = context.submitJob(
                JavaSparkContext.fromSparkContext(context)
                        .parallelize(serialized, serialized.size())
                        .rdd(),
                Objects.requireNonNull(function),
                CollectionConverters.asScala(IntStream.range(0, serialized.size())
                                .<Object>mapToObj(i -> i)
                                .toList())
                        .toVector(),
                (position, reply) -> {
                    replied.accept(reply, (Integer) position);
                    return BoxedUnit.UNIT;
                },
                () -> BoxedUnit.UNIT);
        jobs.add(job);
        job.onComplete(
                outcome -> {
                    jobs.remove(job);
                    if (outcome.isFailure()) {
                        failed.accept(outcome.failed().get());
                    }
                    return BoxedUnit.UNIT;
                },
                ExecutionContext.fromExecutor(Runnable::run));
    }

    /** Stops every task, and waits a while for the executors to say that they have ended. */
    void cancel() throws InterruptedException {
        if (!context.isStopped()) {
            context.cancelAllJobs();
        }
        long start = System.nanoTime();
        while (!context.isStopped() && isBusy() && System.nanoTime() - start < TIME_TO_CANCEL.toNanos()) {
            Thread.sleep(PAUSE.toMillis());
        }
    }

    private boolean isBusy() {
        return !jobs.isEmpty() || scheduler.runningTasksByExecutors().values().exists(tasks -> (Integer) tasks > 0);
    }

    void stop() throws Exception {
        try {
            if (function != null) {
                function.close();
            }
            if (processes != null) {
                processes.killUnless(scheduler::isExecutorAlive);
            }
            context.stop();
        } finally {
            if (processes != null) {
                processes.stop();
            }
        }
    }
}
