package org.functionalbandits.internal.backend;

import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.ObjIntConsumer;
import org.functionalbandits.api.Backend;
import org.functionalbandits.result.RunException;

/** A plugin's backend, whose own failures are the run's. */
record PluginBackend(Backend backend) implements Backend {
    @Override
    public int parallelism() {
        return Math.max(1, backend.parallelism());
    }

    @Override
    public <T extends Serializable> void run(List<? extends Task<T>> tasks, ObjIntConsumer<T> finished)
            throws InterruptedException {
        try {
            backend.run(tasks, finished);
        } catch (UncheckedIOException failure) {
            throw new RunException(String.valueOf(failure.getMessage()), failure);
        }
    }

    @Override
    public void close() {
        backend.close();
    }
}
