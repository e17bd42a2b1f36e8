package org.functionalbandits.api;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;

/** One named backend. */
public interface BackendFactory extends Extension {
    /**
     * Connects to the backend, and returns once it can run tasks.
     *
     * @param plugins the plugin jars and folders that are not on the class path, and that tasks may need
     * @param jobs the most tasks to run at once, if the user set a limit with setting {@code jobs}
     * @throws InputException if it cannot be reached
     */
    Backend create(Arguments arguments, List<Path> plugins, OptionalInt jobs) throws InterruptedException;
}
