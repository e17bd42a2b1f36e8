package org.functionalbandits.internal.registry;

import com.google.common.base.Ticker;
import com.google.inject.AbstractModule;
import com.google.inject.Provides;
import com.google.inject.TypeLiteral;
import com.google.inject.multibindings.Multibinder;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.functionalbandits.api.ArmSource;
import org.functionalbandits.api.BackendFactory;
import org.functionalbandits.api.BanditPlugin;
import org.functionalbandits.api.BoundFactory;
import org.functionalbandits.api.EstimatorFactory;
import org.functionalbandits.api.Extension;
import org.functionalbandits.api.Functional;
import org.functionalbandits.api.ScheduleFactory;
import org.functionalbandits.api.format.DataFormat;
import org.functionalbandits.internal.loading.MergedJar;
import org.functionalbandits.result.InstalledPlugin;
import org.functionalbandits.result.PluginProblem;

/** Binds what the plugins provide: one multibinding for each SPI, and the registries that are made from them. */
final class PluginModule extends AbstractModule {
    private final List<InstalledPlugin> plugins;
    private final PluginContainer.Locations locations;

    private final String installAdvice;

    PluginModule(List<InstalledPlugin> plugins, PluginContainer.Locations locations, List<PluginProblem> problems) {
        this.installAdvice = problems.stream()
                .filter(MergedJar::caused)
                .map(problem -> "\n" + problem.source() + ": " + problem.message())
                .findFirst()
                .orElse("\nIf a plugin provides it, install that; 'bandit plugins' lists what has loaded.");
        this.plugins = plugins;
        this.locations = locations;
    }

    @Override
    protected void configure() {
        bind(PluginContainer.Locations.class).toInstance(locations);
        bind(Ticker.class).toInstance(Ticker.systemTicker());
        bindAll(new TypeLiteral<InstalledExtension<Functional>>() {}, BanditPlugin::functionals);
        bindAll(new TypeLiteral<InstalledExtension<EstimatorFactory>>() {}, BanditPlugin::estimators);
        bindAll(new TypeLiteral<InstalledExtension<BoundFactory>>() {}, BanditPlugin::bounds);
        bindAll(new TypeLiteral<InstalledExtension<ScheduleFactory>>() {}, BanditPlugin::schedules);
        bindAll(new TypeLiteral<InstalledExtension<ArmSource>>() {}, BanditPlugin::armSources);
        bindAll(new TypeLiteral<InstalledExtension<BackendFactory>>() {}, BanditPlugin::backends);
        bindAll(new TypeLiteral<InstalledExtension<DataFormat>>() {}, BanditPlugin::dataFormats);
    }

    private <T extends Extension> void bindAll(
            TypeLiteral<InstalledExtension<T>> type, Function<BanditPlugin, List<T>> provided) {
        Multibinder<InstalledExtension<T>> all = Multibinder.newSetBinder(binder(), type);
        for (InstalledPlugin plugin : plugins) {
            for (T extension : provided.apply(plugin.provides())) {
                all.addBinding().toInstance(new InstalledExtension<>(extension, plugin));
            }
        }
    }

    @Provides
    Registry<Functional> functionals(Set<InstalledExtension<Functional>> all) {
        return new Registry<>("functional", List.copyOf(all), installAdvice);
    }

    @Provides
    Registry<ScheduleFactory> schedules(Set<InstalledExtension<ScheduleFactory>> all) {
        return new Registry<>("schedule", List.copyOf(all), installAdvice);
    }

    @Provides
    static Registry<ArmSource> armSources(Set<InstalledExtension<ArmSource>> all) {
        return new Registry<>("kind of arm", List.copyOf(all), "\nA command needs time: or output: before it.");
    }

    @Provides
    static Registry<DataFormat> dataFormats(Set<InstalledExtension<DataFormat>> all) {
        return new Registry<>(
                "format",
                List.copyOf(all),
                "\nA plain table's is 'table'. A plugin's needs its jar installed, or named in setting `plugins`.");
    }

    @Provides
    static Registry<BackendFactory> backends(Set<InstalledExtension<BackendFactory>> all) {
        return new Registry<>(
                "backend",
                List.copyOf(all),
                "\nBackends are plugins. To get Spark's, run extras/backend-spark/install in the source tree.");
    }
}
