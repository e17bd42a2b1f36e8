package org.functionalbandits.internal.registry;

import com.google.inject.AbstractModule;
import com.google.inject.Guice;
import com.google.inject.Injector;
import com.google.inject.Scopes;
import com.google.inject.TypeLiteral;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.functionalbandits.api.ArmSource;
import org.functionalbandits.api.BanditPlugin;
import org.functionalbandits.internal.commands.CommandSources;
import org.functionalbandits.internal.loading.Discovery;
import org.functionalbandits.internal.loading.PluginLoader;
import org.functionalbandits.internal.sampling.DistributionSource;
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
        injector = Guice.createInjector(new AbstractModule() {
            @Override
            protected void configure() {
                bind(new TypeLiteral<List<InstalledPlugin>>() {}).toInstance(plugins);
                bind(Locations.class).toInstance(new Locations(List.copyOf(paths)));
                bind(FunctionalRegistry.class).in(Scopes.SINGLETON);
            }
        });
    }

    /** The core's own kinds of arm come through the same interface as anyone's. */
    private static InstalledPlugin builtIn() {
        List<ArmSource> sources = new ArrayList<>(List.of(DistributionSource.values()));
        sources.addAll(CommandSources.all());
        return new InstalledPlugin(
                "bandit-core",
                Optional.ofNullable(PluginContainer.class.getPackage().getImplementationVersion()),
                "built in",
                new BanditPlugin() {
                    @Override
                    public List<ArmSource> armSources() {
                        return Collections.unmodifiableList(sources);
                    }
                });
    }

    /** Returns a service, with its dependencies injected. */
    public <T> T get(Class<T> service) {
        return injector.getInstance(service);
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
