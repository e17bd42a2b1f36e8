package org.functionalbandits.spark;

import java.io.IOException;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.functionalbandits.api.Backend;
import org.functionalbandits.api.InputException;
import org.functionalbandits.spark.internal.ClassPathScanner;

/**
 * Holds Spark and a second copy of this plugin, and takes only the API from the host, so that neither side meets the
 * other's libraries or logging. It is never closed, because Spark's shutdown hooks need it.
 */
final class SparkLoader extends URLClassLoader {
    static {
        registerAsParallelCapable();
    }

    /** Deeper than the core looks for a plugin's libraries: it would open every one of these jars in every run. */
    private static final String HOME = "runtime/spark";

    SparkLoader(boolean verbose) {
        super(ClassPathScanner.urls(files(verbose)), getPlatformClassLoader());
    }

    private static List<Path> files(boolean verbose) {
        Path own = ClassPathScanner.ownJar();
        Path home = own.resolveSibling(HOME);
        List<Path> files =
                new ArrayList<>(List.of(own, home.resolve("logging").resolve(verbose ? "verbose" : "quiet")));
        try (Stream<Path> jars = Files.list(home.resolve("jars"))) {
            jars.sorted().forEach(files::add);
        } catch (IOException missing) {
            throw new InputException(
                    "Spark's jars are not in " + home + ". Run extras/backend-spark/install in the source tree, and"
                            + " keep its folder plugins/spark whole.",
                    missing);
        }
        return files;
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        return name.startsWith("org.functionalbandits.api.")
                ? Class.forName(name, false, Backend.class.getClassLoader())
                : super.loadClass(name, resolve);
    }
}
