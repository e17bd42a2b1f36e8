package org.functionalbandits.spark;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import org.functionalbandits.api.Arguments;
import org.functionalbandits.api.Backend;
import org.functionalbandits.api.BackendFactory;
import org.functionalbandits.api.Declaration;
import org.functionalbandits.spark.internal.SparkConnector;
import org.functionalbandits.spark.internal.SparkMaster;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** Checks the master, and only then loads Spark, which takes seconds. */
final class SparkFactory implements BackendFactory {
    private @Nullable BackendFactory connector;

    @Override
    public Declaration declaration() {
        return SparkConnector.DECLARATION;
    }

    @Override
    public Backend create(Arguments arguments, List<Path> plugins, OptionalInt jobs) throws InterruptedException {
        SparkMaster.parse(arguments.text("master")).checkReachable();
        Backend backend = connector().create(arguments, plugins, jobs);
        LoggerFactory.getLogger(SparkFactory.class).debug("Spark runs {} tasks at once", backend.parallelism());
        return backend;
    }

    private synchronized BackendFactory connector() {
        if (connector == null) {
            SparkLoader loader =
                    new SparkLoader(LoggerFactory.getLogger(SparkFactory.class).isDebugEnabled());
            try {
                startLogging(loader);
                connector = loader.loadClass(SparkConnector.class.getName())
                        .asSubclass(BackendFactory.class)
                        .getConstructor()
                        .newInstance();
            } catch (ReflectiveOperationException broken) {
                throw new LinkageError("Spark could not be loaded", broken);
            }
        }
        return connector;
    }

    /**
     * Spark's own copy of SLF4J would obey the property in which the host names its provider, and complain that it has no such
     * class. The host's copy has read the property by now.
     */
    private static void startLogging(SparkLoader loader) throws ReflectiveOperationException {
        String provider = System.clearProperty(LoggerFactory.PROVIDER_PROPERTY_KEY);
        Thread thread = Thread.currentThread();
        ClassLoader usual = thread.getContextClassLoader();
        thread.setContextClassLoader(loader);
        try {
            loader.loadClass(LoggerFactory.class.getName())
                    .getMethod("getILoggerFactory")
                    .invoke(null);
        } finally {
            thread.setContextClassLoader(usual);
            if (provider != null) {
                System.setProperty(LoggerFactory.PROVIDER_PROPERTY_KEY, provider);
            }
        }
    }
}
