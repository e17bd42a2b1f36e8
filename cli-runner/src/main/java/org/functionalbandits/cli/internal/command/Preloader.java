package org.functionalbandits.cli.internal.command;

import com.google.inject.Guice;
import com.google.inject.multibindings.Multibinder;
import java.util.concurrent.CountDownLatch;
import org.slf4j.LoggerFactory;

/**
 * Starts Logback and Guice on a second core while the first parses the flags and loads the plugins. Nearly all of that work is
 * loading classes, so its result is thrown away.
 */
public final class Preloader {
    private static final Thread THREAD = new Thread(Preloader::load, "bandit-preloader");
    private static final CountDownLatch LOGGING = new CountDownLatch(1);

    private Preloader() {}

    /** Starts the work. Call it at most once. */
    public static void start() {
        THREAD.setDaemon(true);
        THREAD.start();
    }

    private static void load() {
        try {
            LoggerFactory.getILoggerFactory();
        } finally {
            LOGGING.countDown();
        }
        Guice.createInjector(binder ->
                Multibinder.newSetBinder(binder, String.class).addBinding().toInstance(""));
    }

    /** Waits for Logback, if the work was started. SLF4J must not be used while another thread is starting it. */
    static void awaitLogging() {
        try {
            if (THREAD.isAlive()) {
                LOGGING.await();
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    /** Waits for all of the work. Two threads that initialize Guice's classes at once could wait for each other. */
    static void await() {
        try {
            THREAD.join();
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
