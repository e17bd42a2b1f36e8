package org.functionalbandits.internal.backend;

import com.google.inject.Inject;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import org.functionalbandits.api.Backend;
import org.functionalbandits.api.BackendFactory;
import org.functionalbandits.api.InputException;
import org.functionalbandits.internal.registry.PluginContainer;
import org.functionalbandits.internal.registry.Registry;
import org.functionalbandits.internal.registry.ResolvedSpec;
import org.functionalbandits.internal.settings.PullSettings;

/** Opens the backend that the settings name. */
public final class BackendConnector {
    private final Registry<BackendFactory> backends;
    private final PluginContainer.Locations locations;

    @Inject
    BackendConnector(Registry<BackendFactory> backends, PluginContainer.Locations locations) {
        this.backends = backends;
        this.locations = locations;
    }

    /** Refuses an unknown backend, also where no work would go to it. */
    public void check(PullSettings pulling) {
        Optional.ofNullable(pulling.backend()).ifPresent(backends::resolve);
    }

    /** Returns the named backend, or else this machine's threads. */
    public Backend open(PullSettings pulling, boolean parallelByDefault) {
        if (pulling.backend() == null) {
            return new LocalBackend(pulling.threads(parallelByDefault));
        }
        ResolvedSpec<BackendFactory> spec = backends.resolve(pulling.backend());
        if (!locations.complete()) {
            throw new InputException(
                    "A functional or a plugin that is made in code exists in this JVM alone, so it cannot go with"
                            + " setting `backend`. Put it in a plugin's jar, or leave that setting out.");
        }
        OptionalInt jobs = pulling.jobs() == null ? OptionalInt.empty() : OptionalInt.of(pulling.jobs());
        try {
            return new PluginBackend(spec.extension().create(spec.arguments(), locations.paths(), jobs));
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new CancellationException("Interrupted while the backend was starting.");
        } catch (RuntimeException | LinkageError thrown) {
            throw spec.installed().attribute("", thrown);
        }
    }

    /** Returns a service of the JVM that a task has been sent to. */
    public static <T> T serviceOf(Backend.Worker worker, Class<T> service) {
        return worker.shared("plugins", PluginContainer.class, () -> new PluginContainer(worker.plugins()))
                .get(service);
    }
}
