package org.functionalbandits.internal.registry;

import java.util.Objects;
import java.util.function.Supplier;
import org.functionalbandits.api.EstimatorFactory;
import org.functionalbandits.api.Extension;
import org.functionalbandits.api.InputException;
import org.functionalbandits.internal.loading.PluginLoader;
import org.functionalbandits.result.InstalledPlugin;
import org.functionalbandits.result.RunException;

/** An extension, and the plugin that it came from. */
public final class InstalledExtension<T extends Extension> {
    private final T extension;
    private final InstalledPlugin plugin;

    InstalledExtension(T extension, InstalledPlugin plugin) {
        this.extension = extension;
        this.plugin = plugin;
    }

    /** Returns the extension. */
    public T extension() {
        return extension;
    }

    InstalledPlugin plugin() {
        return plugin;
    }

    /** Returns the extension's id. */
    public String id() {
        return extension.declaration().id();
    }

    /** Runs the extension's code, so that whatever it throws, other than a refusal of the input, names its plugin. */
    public <R> R call(Supplier<R> code) {
        try {
            return Objects.requireNonNull(code.get(), "it returned null");
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError thrown) {
            throw attribute("", thrown);
        }
    }

    /**
     * Returns what to throw in place of what the extension threw.
     *
     * @param where the place, as in " on arm 'a'", or nothing
     */
    public RuntimeException attribute(String where, Throwable thrown) {
        if (thrown instanceof InputException refusal) {
            return where.isEmpty()
                    ? refusal
                    : new InputException(
                            "With " + (extension instanceof EstimatorFactory estimator ? estimator.functional() : id())
                                    + where + ": " + refusal.getMessage(),
                            refusal);
        }
        return thrown instanceof RunException failure
                ? failure
                : new RunException(
                        describe() + " failed" + where + ": " + thrown
                                + (PluginLoader.isInCode(plugin) ? "." : ". Tell the plugin's author."),
                        thrown);
    }

    /** Names the extension, its plugin and its jar, to start a sentence with. */
    public String describe() {
        String what = extension instanceof EstimatorFactory estimator
                ? "The estimator '" + id() + "' of " + estimator.functional()
                : "'" + id() + "'";
        return what
                + (PluginLoader.isInCode(plugin)
                        ? ", " + plugin.source() + ","
                        : ", from the plugin " + plugin.name() + " (" + plugin.source() + "),");
    }
}
