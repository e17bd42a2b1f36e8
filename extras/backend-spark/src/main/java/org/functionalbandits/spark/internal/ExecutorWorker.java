package org.functionalbandits.spark.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.functionalbandits.api.Backend;
import org.functionalbandits.api.InputException;

/** Carries out an executor's tasks, in the application's class loader: each task's bytes give its reply's. */
final class ExecutorWorker implements Backend.Worker, UnaryOperator<byte[]>, AutoCloseable {
    private final ClassLoader loader = ExecutorWorker.class.getClassLoader();
    private final List<Path> plugins;
    private final Map<String, AutoCloseable> shared = new LinkedHashMap<>();
    private final Set<Thread> working = new HashSet<>();
    private final Thread hook = new Thread(this::close, "bandit-executor-exit");
    private volatile boolean closed;

    ExecutorWorker(List<Path> plugins) {
        this.plugins = plugins;
        Runtime.getRuntime().addShutdownHook(hook);
    }

    @Override
    public List<Path> plugins() {
        return plugins;
    }

    @Override
    public synchronized <R extends AutoCloseable> R shared(String key, Class<R> type, Supplier<R> create) {
        if (closed) {
            throw new CancellationException();
        }
        AutoCloseable resource = shared.get(key);
        if (resource == null) {
            resource = create.get();
            shared.put(key, resource);
        }
        return type.cast(resource);
    }

    @Override
    public byte[] apply(byte[] task) {
        Thread thread = Thread.currentThread();
        ClassLoader sparks = thread.getContextClassLoader();
        synchronized (this) {
            working.add(thread);
        }
        try {
            thread.setContextClassLoader(loader);
            return reply(task);
        } catch (IOException unwritable) {
            throw new UncheckedIOException(unwritable);
        } finally {
            thread.setContextClassLoader(sparks);
            synchronized (this) {
                working.remove(thread);
                notifyAll();
            }
            if (closed) {
                awaitExit();
            }
        }
    }

    /** What a task throws is its reply, not a failure for Spark to try again. */
    private byte[] reply(byte[] task) throws IOException {
        try {
            return TaskSerializer.write(((Backend.Task<?>) TaskSerializer.read(task, loader)).call(this));
        } catch (ClassNotFoundException missing) {
            return TaskSerializer.writeThrown(new InputException(
                    "The class " + missing.getMessage()
                            + " cannot be sent to Spark's executors, because it is in no jar"
                            + " or folder on the class path. Compile it into one first.",
                    missing));
        } catch (InterruptedException killed) {
            throw new CancellationException("The task was stopped");
        } catch (RuntimeException | Error thrown) {
            return TaskSerializer.writeThrown(thrown);
        }
    }

    /**
     * A pull that was cut short by this JVM's exit is no failure of the arm. Saying nothing lets Spark find the executor
     * lost, and try the task on another.
     */
    private static void awaitExit() {
        try {
            Thread.interrupted();
            Thread.sleep(TimeUnit.MINUTES.toMillis(1));
        } catch (InterruptedException killed) {
            Thread.currentThread().interrupt();
        }
        throw new CancellationException("The executor is exiting");
    }

    /** Stops the tasks, and closes what they shared, the newest first. */
    @Override
    public synchronized void close() {
        closed = true;
        working.forEach(Thread::interrupt);
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(3);
        try {
            while (!working.isEmpty() && deadline - System.nanoTime() > 0) {
                TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
            }
        } catch (InterruptedException impatient) {
            Thread.currentThread().interrupt();
        }
        List<AutoCloseable> resources = new ArrayList<>(shared.values());
        shared.clear();
        Collections.reverse(resources);
        for (AutoCloseable resource : resources) {
            try {
                resource.close();
            } catch (Exception failure) {
                System.getLogger(ExecutorWorker.class.getName())
                        .log(System.Logger.Level.WARNING, "Could not close " + resource, failure);
            }
        }
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException exiting) {
            // The hook is running already.
        }
    }
}
