package org.functionalbandits.internal.loading;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.FutureTask;
import org.functionalbandits.api.Samples;
import org.functionalbandits.result.InstalledPlugin;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;

/** A folder for jars, and ways to load them. */
abstract class LoadingFixture {
    @TempDir
    static Path scratch;

    private static TestJar sound;

    @TempDir
    Path folder;

    private final List<AutoCloseable> opened = new ArrayList<>();

    @BeforeAll
    static void compileOnce() throws IOException {
        sound = TestJar.compile(scratch, TestJar.plugin("Sound", "one", "1"));
    }

    @AfterEach
    void closeLoaders() throws Exception {
        for (AutoCloseable loader : opened) {
            loader.close();
        }
    }

    static TestJar sound() {
        return sound.copy();
    }

    Discovery load(Path... paths) {
        Discovery found = PluginLoader.load(List.of(paths));
        opened.add(found);
        return found;
    }

    Discovery loadFromClassPath(Path... jars) throws Exception {
        URL[] urls = new URL[jars.length];
        for (int i = 0; i < jars.length; i++) {
            urls[i] = jars[i].toUri().toURL();
        }
        URLClassLoader loader = new URLClassLoader(urls, getClass().getClassLoader());
        opened.add(loader);
        return loadOnThreadWith(loader);
    }

    Discovery loadOnThreadWith(ClassLoader context, Path... paths) throws Exception {
        FutureTask<Discovery> task = new FutureTask<>(() -> load(paths));
        Thread thread = new Thread(task);
        thread.setContextClassLoader(context);
        thread.start();
        return task.get();
    }

    static double estimate(InstalledPlugin plugin) {
        return plugin.provides()
                .functionals()
                .get(0)
                .estimators()
                .get(0)
                .create(null)
                .estimate(Samples.ofNumbers(0));
    }
}
