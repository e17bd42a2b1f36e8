package org.functionalbandits.spark;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;

/** Holds one executor in the middle of its work, so that a test can kill it there. */
public final class ExecutorBlocker {
    /** An executor that has this system property writes its process id in that folder. */
    static final String FOLDER = "trap.folder";

    private static final int CALLS_BEFORE = 500;
    private static final AtomicLong CALLS = new AtomicLong();

    private ExecutorBlocker() {}

    /** Never returns in the first executor to have called it often enough. */
    public static void holdOneExecutor() {
        String folder = System.getProperty(FOLDER);
        try {
            if (folder != null && CALLS.incrementAndGet() == CALLS_BEFORE && new File(folder, "sprung").mkdir()) {
                Files.writeString(
                        Path.of(folder, "pid"), ProcessHandle.current().pid() + "\n");
                while (true) {
                    LockSupport.park();
                }
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
