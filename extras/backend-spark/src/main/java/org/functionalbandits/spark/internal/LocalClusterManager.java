package org.functionalbandits.spark.internal;

import java.net.URL;
import org.apache.spark.SparkContext;
import org.apache.spark.scheduler.ExternalClusterManager;
import org.apache.spark.scheduler.SchedulerBackend;
import org.apache.spark.scheduler.TaskScheduler;
import org.apache.spark.scheduler.TaskSchedulerImpl;
import org.apache.spark.scheduler.cluster.CoarseGrainedSchedulerBackend;

/**
 * Has Spark schedule tasks on the executors that {@link LocalExecutors} starts. Spark's own local cluster needs a Spark
 * distribution, opens web pages, and would run commands outside the user's working directory.
 */
public final class LocalClusterManager implements ExternalClusterManager {
    static final String URL = "bandit-local-cluster";

    @Override
    public boolean canCreate(String url) {
        return url.equals(URL);
    }

    @Override
    public TaskScheduler createTaskScheduler(SparkContext context, String url) {
        return new TaskSchedulerImpl(context);
    }

    @Override
    public SchedulerBackend createSchedulerBackend(SparkContext context, String url, TaskScheduler scheduler) {
        return new CoarseGrainedSchedulerBackend(
                (TaskSchedulerImpl) scheduler, context.env().rpcEnv());
    }

    @Override
    public void initialize(TaskScheduler scheduler, SchedulerBackend backend) {
        ((TaskSchedulerImpl) scheduler).initialize(backend);
    }
}
