package org.functionalbandits.cli.internal.command;

import com.google.inject.AbstractModule;
import com.google.inject.Guice;
import com.google.inject.Inject;
import com.google.inject.Provides;
import com.google.inject.TypeLiteral;
import com.google.inject.multibindings.Multibinder;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import org.slf4j.LoggerFactory;

/**
 * Opens the jars and starts Logback and Guice on a second core while the first parses the flags and loads the plugins. Nearly all of that work is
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
            // Looking for a file that no jar has opens them all, which the search for plugins would otherwise wait for.
            ClassLoader.getSystemResource("absent");
            LoggerFactory.getILoggerFactory();
        } finally {
            LOGGING.countDown();
        }
        Guice.createInjector(new SampleModule()).getInstance(SampleService.class);
    }

    /** Uses the parts of Guice that the core does: a multibinding, a provider method and an injected constructor. */
    static final class SampleModule extends AbstractModule {
        @Override
        protected void configure() {
            Multibinder.newSetBinder(binder(), new TypeLiteral<Optional<String>>() {})
                    .addBinding()
                    .toInstance(Optional.empty());
        }

        @Provides
        List<Optional<String>> listed(Set<Optional<String>> all) {
            return List.copyOf(all);
        }
    }

    record SampleService(List<Optional<String>> listed) {
        @Inject
        SampleService {}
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
