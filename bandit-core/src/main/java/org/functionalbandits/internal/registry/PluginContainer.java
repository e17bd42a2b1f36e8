package org.functionalbandits.internal.registry;

import com.google.common.base.Suppliers;
import com.google.inject.Guice;
import com.google.inject.Injector;
import com.google.inject.Key;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.functionalbandits.api.BanditPlugin;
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
    private final List<Path> paths;
    private final Supplier<Injector> injector;

    /**
     * Where plugins were looked for, beside the class path: another JVM needs the same.
     *
     * @param complete whether another JVM would find them all, since none was made in code
     */
    public record Locations(List<Path> paths, boolean complete) {}

    /** Loads the plugins on the class path and in these jars and folders. */
    public PluginContainer(List<Path> paths) {
        this(PluginLoader.load(paths), List.copyOf(paths));
        plugins.forEach(plugin -> LOG.debug("Loaded {} from {}", plugin.name(), plugin.source()));
        discovery.problems().forEach(problem -> LOG.warn("{}: {}", problem.source(), problem.message()));
    }

    private PluginContainer(Discovery discovery, List<Path> paths) {
        this.discovery = discovery;
        this.paths = paths;
        plugins = Stream.concat(Stream.of(builtIn()), discovery.plugins().stream())
                .toList();
        Locations locations = new Locations(paths, plugins.stream().noneMatch(PluginLoader::isInCode));
        injector = Suppliers.memoize(() -> Guice.createInjector(new PluginModule(plugins, locations, problems())));
    }

    /** Returns a container that also has these plugins, and shares this one's jars. */
    public PluginContainer with(List<BanditPlugin> madeInCode) {
        List<InstalledPlugin> all = Stream.concat(
                        discovery.plugins().stream(), madeInCode.stream().map(PluginLoader::adopt))
                .toList();
        return new PluginContainer(new Discovery(all, discovery.problems(), discovery.loaders()), paths);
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
        return injector.get().getInstance(service);
    }

    /** Returns the data formats of all plugins. */
    public Registry<DataFormat> dataFormats() {
        return injector.get().getInstance(new Key<Registry<DataFormat>>() {});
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
