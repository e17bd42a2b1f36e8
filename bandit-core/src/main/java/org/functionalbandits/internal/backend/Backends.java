package org.functionalbandits.internal.backend;

import com.google.inject.Inject;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import org.functionalbandits.api.Backend;
import org.functionalbandits.api.BackendFactory;
import org.functionalbandits.internal.catalog.Catalog;
import org.functionalbandits.internal.catalog.Choice;
import org.functionalbandits.internal.catalog.Installation;
import org.functionalbandits.internal.settings.Pulling;

/** Opens the backend that the settings name. */
public final class Backends {
    private final Catalog catalog;
    private final Installation.Locations locations;

    @Inject
    Backends(Catalog catalog, Installation.Locations locations) {
        this.catalog = catalog;
        this.locations = locations;
    }

    /** Returns the named backend, or else this machine's threads. */
    public Backend open(Pulling pulling, boolean parallelByDefault) {
        if (pulling.backend() == null) {
            return new LocalBackend(pulling.threads(parallelByDefault));
        }
        Choice<BackendFactory> choice = catalog.backends().choose(pulling.backend());
        OptionalInt jobs = pulling.jobs() == null ? OptionalInt.empty() : OptionalInt.of(pulling.jobs());
        try {
            return new PluggedBackend(choice.extension().create(choice.arguments(), locations.paths(), jobs));
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new CancellationException("Interrupted while the backend was starting.");
        } catch (RuntimeException | LinkageError thrown) {
            throw choice.provided().blame("", thrown);
        }
    }

    /** Returns what the plugins provide in the JVM that a task has been sent to. */
    public static Catalog catalogOf(Backend.Worker worker) {
        return worker.shared("plugins", Installation.class, () -> new Installation(worker.plugins()))
                .get(Catalog.class);
    }
}
