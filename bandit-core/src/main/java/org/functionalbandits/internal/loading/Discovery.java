package org.functionalbandits.internal.loading;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.functionalbandits.result.InstalledPlugin;
import org.functionalbandits.result.PluginProblem;
import org.slf4j.LoggerFactory;

/**
 * What a search for plugins found. Closing it releases their jars, after which they cannot load further classes.
 *
 * @param plugins those that loaded, the class path's first
 * @param problems the jars that could not be used or were passed over; the caller shows them
 * @param loaders the class loaders that were opened
 */
public record Discovery(List<InstalledPlugin> plugins, List<PluginProblem> problems, List<Closeable> loaders)
        implements AutoCloseable {
    /** Copies the lists. */
    public Discovery {
        plugins = List.copyOf(plugins);
        problems = List.copyOf(problems);
        loaders = List.copyOf(loaders);
    }

    /** Returns the plugins that came from this jar, or from anywhere in this folder. */
    public List<InstalledPlugin> from(Path path) {
        Path place = path.toAbsolutePath().normalize();
        return plugins.stream()
                .filter(plugin -> plugin.source().equals(place.toString())
                        || plugin.source()
                                .startsWith(place + place.getFileSystem().getSeparator()))
                .toList();
    }

    /** Returns the plugin whose service file names this class. */
    public Optional<InstalledPlugin> withEntryPoint(String className) {
        return plugins.stream()
                .filter(plugin -> plugin.provides() instanceof PluginSnapshot snapshot
                        && snapshot.entryPoint().equals(className))
                .findFirst();
    }

    @Override
    public void close() {
        for (Closeable loader : loaders) {
            try {
                loader.close();
            } catch (IOException failure) {
                LoggerFactory.getLogger(Discovery.class).debug("Could not close {}", loader, failure);
            }
        }
    }
}
