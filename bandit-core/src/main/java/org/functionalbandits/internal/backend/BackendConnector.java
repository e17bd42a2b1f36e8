package org.functionalbandits.internal.backend;

import com.google.inject.Inject;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import org.functionalbandits.api.Backend;
import org.functionalbandits.api.BackendFactory;
import org.functionalbandits.internal.registry.FunctionalRegistry;
import org.functionalbandits.internal.registry.ResolvedSpec;
import org.functionalbandits.internal.registry.PluginContainer;
import org.functionalbandits.internal.settings.PullSettings;

/** Opens the backend that the settings name. */
public final class BackendConnector {
    private final FunctionalRegistry catalog;
    private final PluginContainer.Locations locations;

    @Inject
    BackendConnector(FunctionalRegistry catalog, PluginContainer.Locations locations) {
        this.catalog = catalog;
        this.locations = locations;
    }

    /** Returns the named backend, or else this machine's threads. */
    public Backend open(PullSettings pulling, boolean parallelByDefault) {
        if (pulling.backend() == null) {
            return new LocalBackend(pulling.threads(parallelByDefault));
        }
        ResolvedSpec<BackendFactory> choice = catalog.backends().choose(pulling.backend());
        OptionalInt jobs = pulling.jobs() == null ? OptionalInt.empty() : OptionalInt.of(pulling.jobs());
        try {
            return new PluginBackend(choice.extension().create(choice.arguments(), locations.paths(), jobs));
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new CancellationException("Interrupted while the backend was starting.");
        } catch (RuntimeException | LinkageError thrown) {
            throw choice.provided().blame("", thrown);
        }
    }

    /** Returns what the plugins provide in the JVM that a task has been sent to. */
    public static FunctionalRegistry catalogOf(Backend.Worker worker) {
        return worker.shared("plugins", PluginContainer.class, () -> new PluginContainer(worker.plugins()))
                .get(FunctionalRegistry.class);
    }
}
