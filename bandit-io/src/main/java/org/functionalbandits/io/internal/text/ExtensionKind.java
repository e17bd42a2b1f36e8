package org.functionalbandits.io.internal.text;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.functionalbandits.api.BanditPlugin;
import org.functionalbandits.api.BoundFactory;
import org.functionalbandits.api.EstimatorFactory;
import org.functionalbandits.api.Extension;
import org.functionalbandits.api.InputException;
import org.functionalbandits.result.InstalledPlugin;

/** What a plugin provides, kind by kind. */
public enum ExtensionKind {
    FUNCTIONALS("functionals", "Functionals, for setting `by`", BanditPlugin::functionals),
    ESTIMATORS("estimators", "Estimators, for setting `estimator`", ExtensionKind::estimators),
    BOUNDS("bounds", "Q-bounds, for setting `bound`", BanditPlugin::bounds),
    SCHEDULES("schedules", "Schedules, for setting `schedule`", BanditPlugin::schedules),
    ARM_SOURCES("armSources", "Kinds of arm, for setting `arm` NAME=ARM", BanditPlugin::armSources),
    BACKENDS("backends", "Backends, for setting `backend`", BanditPlugin::backends),
    DATA_FORMATS("dataFormats", "Data formats, for setting `format`", BanditPlugin::dataFormats);

    private final String key;
    private final String title;

    @SuppressWarnings("ImmutableEnumChecker") // method references without state
    private final Function<BanditPlugin, List<? extends Extension>> list;

    ExtensionKind(String key, String title, Function<BanditPlugin, List<? extends Extension>> list) {
        this.key = key;
        this.title = title;
        this.list = list;
    }

    private static List<EstimatorFactory> estimators(BanditPlugin plugin) {
        return Stream.concat(
                        plugin.functionals().stream().flatMap(functional -> functional.estimators().stream()),
                        plugin.estimators().stream())
                .toList();
    }

    /** Returns the kind that has this key in JSON. */
    public static ExtensionKind withKey(String key) {
        return Stream.of(values())
                .filter(kind -> kind.key.equals(key))
                .findFirst()
                .orElseThrow(() -> InputException.unknown(
                        "kind of extension",
                        key,
                        Stream.of(values()).map(ExtensionKind::key).toList()));
    }

    /** Returns its key in JSON. */
    public String key() {
        return key;
    }

    String title() {
        return title;
    }

    /** Returns a plugin's extensions of this kind. */
    public List<? extends Extension> of(InstalledPlugin plugin) {
        return list.apply(plugin.provides());
    }

    /** Returns the functional that an estimator or a bound belongs to. */
    public static Optional<String> functionalOf(Extension extension) {
        if (extension instanceof EstimatorFactory estimator) {
            return Optional.of(estimator.functional());
        }
        return extension instanceof BoundFactory bound ? Optional.of(bound.functional()) : Optional.empty();
    }
}
