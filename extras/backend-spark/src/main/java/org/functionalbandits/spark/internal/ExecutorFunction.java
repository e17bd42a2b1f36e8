package org.functionalbandits.spark.internal;

import java.io.Serializable;
import java.lang.reflect.Constructor;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import org.apache.spark.SparkFiles;
import org.jspecify.annotations.Nullable;
import scala.collection.Iterator;
import scala.runtime.AbstractFunction1;

/**
 * The function that Spark runs on an executor. It names none of the application's classes, which get a class loader of
 * their own there, so that they never meet Spark's versions of their libraries.
 */
final class ExecutorFunction extends AbstractFunction1<Iterator<LazyTaskBytes>, byte[]> implements Serializable {
    private static final long serialVersionUID = 1L;

    /** This is static, because Spark has no other place for what lasts from one task to the next. */
    private static final Map<UUID, LoadedApplication> LOADED = new ConcurrentHashMap<>();

    private record LoadedApplication(URLClassLoader loader, UnaryOperator<byte[]> worker) {}

    private final UUID id;
    private final @Nullable String archive;
    private final List<String> classPath;
    private final List<String> plugins;

    /** The paths are absolute, or else within the archive of that name. */
    ExecutorFunction(UUID id, @Nullable String archive, List<String> classPath, List<String> plugins) {
        this.id = id;
        this.archive = archive;
        this.classPath = classPath;
        this.plugins = plugins;
    }

    @Override
    public byte[] apply(Iterator<LazyTaskBytes> serialized) {
        return LOADED.computeIfAbsent(id, unused -> open())
                .worker
                .apply(serialized.next().contents());
    }

    @SuppressWarnings("unchecked") // It is an ExecutorWorker, but from the other class loader.
    private LoadedApplication open() {
        List<Path> files = new ArrayList<>(locate(classPath));
        files.add(ClassPathScanner.ownJar());
        URLClassLoader loader = new URLClassLoader(ClassPathScanner.urls(files), ClassLoader.getPlatformClassLoader());
        try {
            Constructor<?> constructor = loader.loadClass(ExecutorFunction.class.getPackageName() + ".ExecutorWorker")
                    .getDeclaredConstructor(List.class);
            constructor.setAccessible(true);
            return new LoadedApplication(loader, (UnaryOperator<byte[]>) constructor.newInstance(locate(plugins)));
        } catch (ReflectiveOperationException broken) {
            throw new LinkageError("The executor could not load the application", broken);
        }
    }

    private List<Path> locate(List<String> names) {
        Path root = Path.of(archive == null ? "" : SparkFiles.get(archive));
        return names.stream().map(root::resolve).toList();
    }

    /** Closes what tasks have opened in this JVM. Other JVMs do that as they exit. */
    void close() throws Exception {
        LoadedApplication open = LOADED.remove(id);
        if (open != null) {
            ((AutoCloseable) open.worker).close();
            open.loader.close();
        }
    }
}
