package org.functionalbandits.api;

import java.nio.file.Path;
import java.util.List;

/** One named backend. */
public interface BackendFactory extends Extension {
    /**
     * Connects to the backend.
     *
     * @param plugins the plugin jars and folders that are not on the class path, and that tasks may need
     * @throws InputException if it cannot be reached
     */
    Backend create(Arguments arguments, List<Path> plugins);
}
