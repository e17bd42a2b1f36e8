package org.functionalbandits.cli.internal.command;

import com.google.inject.Guice;
import com.google.inject.multibindings.Multibinder;
import org.slf4j.LoggerFactory;

/**
 * Starts Logback and Guice on a second core while the first parses the flags. Nearly all of that work is loading
 * classes, so the injector that it makes is thrown away.
 */
public final class Preloader {
    private static final Thread THREAD = new Thread(Preloader::load, "bandit-preloader");

    private Preloader() {}

    /** Starts the work. Call it at most once. */
    public static void start() {
        THREAD.setDaemon(true);
        THREAD.start();
    }

    private static void load() {
        LoggerFactory.getILoggerFactory();
        Guice.createInjector(binder ->
                Multibinder.newSetBinder(binder, String.class).addBinding().toInstance(""));
    }

    /** Waits for the work, if it was started. SLF4J must not be used while another thread is starting it. */
    static void await() {
        try {
            THREAD.join();
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
