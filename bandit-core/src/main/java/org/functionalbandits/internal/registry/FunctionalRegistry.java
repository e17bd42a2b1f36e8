package org.functionalbandits.internal.registry;

import com.google.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.functionalbandits.api.ArmSource;
import org.functionalbandits.api.BackendFactory;
import org.functionalbandits.api.BanditPlugin;
import org.functionalbandits.api.BoundFactory;
import org.functionalbandits.api.EstimatorFactory;
import org.functionalbandits.api.Extension;
import org.functionalbandits.api.Functional;
import org.functionalbandits.api.ScheduleFactory;
import org.functionalbandits.result.InstalledPlugin;

/** Everything that the installed plugins provide. */
public final class FunctionalRegistry {
    private static final String MISSING =
            "\nIf a plugin provides it, install that; 'bandit plugins' lists what has loaded.";

    private final List<InstalledPlugin> plugins;
    private final Registry<ArmSource> armSources;

    /** Creates the catalog of these plugins. */
    @Inject
    public FunctionalRegistry(List<InstalledPlugin> plugins) {
        this.plugins = plugins;
        this.armSources =
                shelf("kind of arm", BanditPlugin::armSources, "\nA command needs time: or output: before it.");
    }

    /** Returns the functional that a spec or a shorthand names, with its arguments normalised. */
    public ResolvedSpec<Functional> functional(String spec) {
        Registry<Functional> shelf = shelf("functional", BanditPlugin::functionals, MISSING);
        ResolvedSpec<Functional> choice = shelf.find(spec)
                .or(() -> shelf.items().stream()
                        .flatMap(item -> item
                                .call(() -> item.extension().expand(spec.strip()))
                                .map(arguments -> new ResolvedSpec<>(item, arguments))
                                .stream())
                        .findFirst())
                .orElseThrow(() -> shelf.unknown(Registry.nameOf(spec)));
        return new ResolvedSpec<>(
                choice.provided(),
                choice.provided().call(() -> choice.extension().normalize(choice.arguments())));
    }

    /** Returns a functional's own estimators, then those that other plugins add to it. */
    public Registry<EstimatorFactory> estimators(InstalledExtension<Functional> functional) {
        List<InstalledExtension<EstimatorFactory>> all = new ArrayList<>();
        for (EstimatorFactory own : functional.call(functional.extension()::estimators)) {
            all.add(new InstalledExtension<>(own, functional.plugin()));
        }
        for (InstalledExtension<EstimatorFactory> added :
                shelf("", BanditPlugin::estimators, "").items()) {
            if (added.extension().functional().equals(functional.id())) {
                all.add(added);
            }
        }
        return new Registry<>(functional.id() + " estimator", all, "");
    }

    /** Returns the Q-bounds that hold for an estimator of a functional. */
    public Registry<BoundFactory> bounds(String functional, String estimator) {
        return shelf("", BanditPlugin::bounds, "")
                .only(
                        functional + " bound",
                        bound -> bound.functional().equals(functional)
                                && bound.estimators().contains(estimator));
    }

    /** Returns the schedules. */
    public Registry<ScheduleFactory> schedules() {
        return shelf("schedule", BanditPlugin::schedules, MISSING);
    }

    /** Returns the kinds of arm. */
    public Registry<ArmSource> armSources() {
        return armSources;
    }

    /** Returns the backends. */
    public Registry<BackendFactory> backends() {
        return shelf(
                "backend",
                BanditPlugin::backends,
                "\nBackends are plugins. To get Spark's, run extras/backend-spark/install in the source tree.");
    }

    private <T extends Extension> Registry<T> shelf(String kind, Function<BanditPlugin, List<T>> list, String advice) {
        List<InstalledExtension<T>> items = new ArrayList<>();
        for (InstalledPlugin plugin : plugins) {
            for (T extension : list.apply(plugin.provides())) {
                items.add(new InstalledExtension<>(extension, plugin));
            }
        }
        return new Registry<>(kind, items, advice);
    }
}
