package org.functionalbandits.result;

import java.util.Optional;
import org.functionalbandits.api.BanditPlugin;

/**
 * A plugin that has loaded.
 *
 * @param name its manifest's {@code Implementation-Title}, or else a name made from its jar or class
 * @param version its manifest's {@code Implementation-Version}
 * @param source the jar or folder that it came from
 * @param provides its extensions, each list read once when it was loaded
 */
public record InstalledPlugin(String name, Optional<String> version, String source, BanditPlugin provides) {}
