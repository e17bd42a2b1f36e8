package org.functionalbandits.internal.registry;

import org.functionalbandits.api.Arguments;
import org.functionalbandits.api.Extension;

/** What a spec stands for: an extension, and its checked arguments. */
public record ResolvedSpec<T extends Extension>(InstalledExtension<T> installed, Arguments arguments) {
    /** Returns the extension. */
    public T extension() {
        return installed.extension();
    }
}
