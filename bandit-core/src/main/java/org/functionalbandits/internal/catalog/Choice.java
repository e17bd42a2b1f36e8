package org.functionalbandits.internal.catalog;

import org.functionalbandits.api.Arguments;
import org.functionalbandits.api.Extension;

/** What a spec stands for: an extension, and its checked arguments. */
public record Choice<T extends Extension>(Provided<T> provided, Arguments arguments) {
    /** Returns the extension. */
    public T extension() {
        return provided.extension();
    }
}
