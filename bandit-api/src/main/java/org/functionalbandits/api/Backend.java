package org.functionalbandits.api;

import java.io.Serializable;
import java.nio.file.Path;
import java.util.List;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;

/** A place to carry out pulls and simulated runs. It changes how long they take, never what they give. */
public interface Backend extends AutoCloseable {
    /** Returns how many tasks it can run at once. */
    int parallelism();

    /**
     * Runs the tasks, starting them roughly in order, and returns when all are done.
     *
     * @param finished takes each task's result and position as soon as it is in: exactly once even if the task was
     *     tried again, and never on two threads at once. If it or a task throws, the other tasks are stopped and this
     *     method throws the same.
     * @throws InterruptedException if the calling thread is interrupted; the tasks have been stopped by then
     * @throws java.io.UncheckedIOException if the backend itself fails; the user reads its message
     */
    <T extends Serializable> void run(List<? extends Task<T>> tasks, ObjIntConsumer<T> finished)
            throws InterruptedException;

    /** Releases what it holds. */
    @Override
    void close();

    /**
     * A piece of work that may be sent to another JVM. Serialize it as late as possible: until then it can learn that
     * it is no longer needed.
     *
     * @param <T> its result
     */
    interface Task<T extends Serializable> extends Serializable {
        /** Does the work. */
        T call(Worker worker) throws InterruptedException;
    }

    /** The JVM in which tasks run, for as long as the backend is open. Shared by the threads there. */
    interface Worker {
        /** Returns where this JVM has the plugins that {@link BackendFactory#create} was given. */
        List<Path> plugins();

        /** Returns what tasks share under a key, creating it once. It is closed with the backend, or with the JVM. */
        <R extends AutoCloseable> R shared(String key, Class<R> type, Supplier<R> create);
    }
}
