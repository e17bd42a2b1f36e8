package org.functionalbandits.internal.registry;

import com.google.inject.Guice;
import com.google.inject.Injector;
import com.google.inject.Key;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.functionalbandits.api.format.DataFormat;
import org.functionalbandits.internal.loading.Discovery;
import org.functionalbandits.internal.loading.PluginLoader;
import org.functionalbandits.result.InstalledPlugin;
import org.functionalbandits.result.PluginProblem;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The loaded plugins, wired by Guice to whatever needs them. */
public final class PluginContainer implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(PluginContainer.class);

    private final Discovery discovery;
    private final List<InstalledPlugin> plugins;
    private final Injector injector;

    /** Where plugins were looked for, beside the class path: another JVM needs the same. */
    public record Locations(List<Path> paths) {}

    /** Loads the plugins on the class path and in these jars and folders. */
    public PluginContainer(List<Path> paths) {
        discovery = PluginLoader.load(paths);
        plugins = Stream.concat(Stream.of(builtIn()), discovery.plugins().stream())
                .toList();
        plugins.forEach(plugin -> LOG.debug("Loaded {} from {}", plugin.name(), plugin.source()));
        discovery.problems().forEach(problem -> LOG.warn("{}: {}", problem.source(), problem.message()));
        injector = Guice.createInjector(new PluginModule(plugins, new Locations(List.copyOf(paths))));
    }

    private static InstalledPlugin builtIn() {
        return new InstalledPlugin(
                "bandit-core",
                Optional.ofNullable(PluginContainer.class.getPackage().getImplementationVersion()),
                "built in",
                new BuiltInPlugin());
    }

    /** Returns a service, with its dependencies injected. */
    public <T> T get(Class<T> service) {
        return injector.getInstance(service);
    }

    /** Returns the data formats of all plugins. */
    public Registry<DataFormat> dataFormats() {
        return injector.getInstance(new Key<Registry<DataFormat>>() {});
    }

    /** Returns the plugins that have loaded. */
    public List<InstalledPlugin> plugins() {
        return plugins;
    }

    /** Returns the jars that could not be used, or were passed over. */
    public List<PluginProblem> problems() {
        return discovery.problems();
    }

    @Override
    public void close() {
        discovery.close();
    }
}
