package org.functionalbandits.internal.catalog;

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
public final class Catalog {
    private static final String MISSING =
            "\nIf a plugin provides it, install that; 'bandit plugins' lists what has loaded.";

    private final List<InstalledPlugin> plugins;
    private final Shelf<ArmSource> armSources;

    /** Creates the catalog of these plugins. */
    @Inject
    public Catalog(List<InstalledPlugin> plugins) {
        this.plugins = plugins;
        this.armSources =
                shelf("kind of arm", BanditPlugin::armSources, "\nA command needs time: or output: before it.");
    }

    /** Returns the functional that a spec or a shorthand names, with its arguments normalised. */
    public Choice<Functional> functional(String spec) {
        Shelf<Functional> shelf = shelf("functional", BanditPlugin::functionals, MISSING);
        Choice<Functional> choice = shelf.find(spec)
                .or(() -> shelf.items().stream()
                        .flatMap(item -> item
                                .call(() -> item.extension().expand(spec.strip()))
                                .map(arguments -> new Choice<>(item, arguments))
                                .stream())
                        .findFirst())
                .orElseThrow(() -> shelf.unknown(Shelf.nameOf(spec)));
        return new Choice<>(
                choice.provided(),
                choice.provided().call(() -> choice.extension().normalize(choice.arguments())));
    }

    /** Returns a functional's own estimators, then those that other plugins add to it. */
    public Shelf<EstimatorFactory> estimators(Provided<Functional> functional) {
        List<Provided<EstimatorFactory>> all = new ArrayList<>();
        for (EstimatorFactory own : functional.call(functional.extension()::estimators)) {
            all.add(new Provided<>(own, functional.plugin()));
        }
        for (Provided<EstimatorFactory> added :
                shelf("", BanditPlugin::estimators, "").items()) {
            if (added.extension().functional().equals(functional.id())) {
                all.add(added);
            }
        }
        return new Shelf<>(functional.id() + " estimator", all, "");
    }

    /** Returns the Q-bounds that hold for an estimator of a functional. */
    public Shelf<BoundFactory> bounds(String functional, String estimator) {
        return shelf("", BanditPlugin::bounds, "")
                .only(
                        functional + " bound",
                        bound -> bound.functional().equals(functional)
                                && bound.estimators().contains(estimator));
    }

    /** Returns the schedules. */
    public Shelf<ScheduleFactory> schedules() {
        return shelf("schedule", BanditPlugin::schedules, MISSING);
    }

    /** Returns the kinds of arm. */
    public Shelf<ArmSource> armSources() {
        return armSources;
    }

    /** Returns the backends. */
    public Shelf<BackendFactory> backends() {
        return shelf(
                "backend",
                BanditPlugin::backends,
                "\nBackends are plugins. To get Spark's, run extras/backend-spark/install in the source tree.");
    }

    private <T extends Extension> Shelf<T> shelf(String kind, Function<BanditPlugin, List<T>> list, String advice) {
        List<Provided<T>> items = new ArrayList<>();
        for (InstalledPlugin plugin : plugins) {
            for (T extension : list.apply(plugin.provides())) {
                items.add(new Provided<>(extension, plugin));
            }
        }
        return new Shelf<>(kind, items, advice);
    }
}
