package org.functionalbandits.io.internal.read.format;

import java.util.List;
import org.functionalbandits.api.format.DataFormat;
import org.functionalbandits.result.InstalledPlugin;

/** A data format, with the name of the plugin that provides it. */
public record InstalledFormat(String plugin, DataFormat format) {
    /** Returns the formats of these plugins. */
    public static List<InstalledFormat> of(List<InstalledPlugin> plugins) {
        return plugins.stream()
                .flatMap(plugin -> plugin.provides().dataFormats().stream()
                        .map(format -> new InstalledFormat(plugin.name(), format)))
                .toList();
    }

    String id() {
        return format.declaration().id();
    }
}
