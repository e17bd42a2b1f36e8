package org.functionalbandits;

import java.nio.file.Path;
import java.util.List;
import org.functionalbandits.api.BanditPlugin;
import org.functionalbandits.api.InputException;
import org.functionalbandits.api.format.DataFormat;
import org.functionalbandits.internal.registry.PluginContainer;
import org.functionalbandits.result.InstalledPlugin;
import org.functionalbandits.result.PluginProblem;

/**
 * The installed plugins. A {@link Bandit} finds those on the class path by itself; load them here to add jars from
 * elsewhere, to see what went wrong, or to share the work of loading between many runs. Thread-safe.
 */
public final class Plugins implements AutoCloseable {
    private final PluginContainer installation;

    private Plugins(PluginContainer installation) {
        this.installation = installation;
    }

    /**
     * Loads the plugins on the class path and in these places. Each is a jar, or a folder of jars and of subfolders that
     * hold one plugin with its libraries. A jar that cannot be used is logged and listed in {@link #problems}.
     *
     * @throws InputException if a path does not exist
     */
    public static Plugins load(Path... paths) {
        return new Plugins(new PluginContainer(List.of(paths)));
    }

    /**
     * Returns the plugins on the class path {@linkplain #with with} these, which need no jar and no service file.
     *
     * @since 1.1
     */
    public static Plugins of(BanditPlugin... plugins) {
        return load().with(plugins);
    }

    /**
     * Returns these plugins and some that are made in code. Where an id is taken already, the last one made in code has it.
     * They exist in this JVM alone, so they cannot go with a {@linkplain Bandit#backend backend}. This object is not changed,
     * but the two share their jars: closing either closes both.
     *
     * @throws InputException if one breaks the API's contract
     * @since 1.1
     */
    public Plugins with(BanditPlugin... plugins) {
        return new Plugins(installation.with(List.of(plugins)));
    }

    /** Returns the plugins that have loaded. */
    public List<InstalledPlugin> installed() {
        return installation.plugins();
    }

    /** Returns the jars that could not be used, or were passed over. */
    public List<PluginProblem> problems() {
        return installation.problems();
    }

    /**
     * Returns the data format that a spec names, by its id or as {@code plugin/id}.
     *
     * @throws InputException if there is none or more than one, or the spec's parameters are wrong
     * @since 1.1
     */
    public DataFormat dataFormat(String spec) {
        return installation.dataFormats().resolve(spec).extension();
    }

    <T> T get(Class<T> service) {
        return installation.get(service);
    }

    /** Releases the jars. Runs that use these plugins must have ended. */
    @Override
    public void close() {
        installation.close();
    }
}
