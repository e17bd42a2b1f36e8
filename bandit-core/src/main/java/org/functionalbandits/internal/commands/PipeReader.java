package org.functionalbandits.internal.commands;

import com.google.common.util.concurrent.Uninterruptibles;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** Empties one of a process's pipes on a thread of its own, so that the process never waits for us. */
final class PipeReader {
    /** Takes what comes through a pipe, on the drain's thread. */
    interface Sink {
        void accept(byte[] bytes, int count);

        /** Called when the last process has closed the pipe. */
        default void end() {}
    }

    private static final int PIPE_BYTES = 1 << 16;

    private final CountDownLatch reading = new CountDownLatch(1);
    private final CountDownLatch ended = new CountDownLatch(1);

    private PipeReader() {}

    static PipeReader start(InputStream pipe, Sink sink) {
        PipeReader reader = new PipeReader();
        Thread thread = new Thread(() -> reader.run(pipe, sink), "bandit-drain");
        thread.setDaemon(true);
        thread.start();
        Uninterruptibles.awaitUninterruptibly(reader.reading);
        return reader;
    }

    private void run(InputStream pipe, Sink sink) {
        // When a process exits, the JDK takes this monitor, copies the pipe to memory for as long as anything writes
        // to it, and closes it. Holding the monitor keeps a child that lives on from filling memory or losing its pipe.
        synchronized (pipe) {
            reading.countDown();
            try (pipe) {
                byte[] bytes = new byte[PIPE_BYTES];
                for (int count = pipe.read(bytes); count >= 0; count = pipe.read(bytes)) {
                    sink.accept(bytes, count);
                }
            } catch (IOException closed) {
                // A pipe that breaks has ended as well.
            } finally {
                sink.end();
                ended.countDown();
            }
        }
    }

    /** Returns whether the pipe ended in time. */
    boolean awaitEnd(Duration patience) throws InterruptedException {
        return ended.await(patience.toNanos(), TimeUnit.NANOSECONDS);
    }
}
