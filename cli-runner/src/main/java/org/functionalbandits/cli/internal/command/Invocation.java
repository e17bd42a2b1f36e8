package org.functionalbandits.cli.internal.command;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.functionalbandits.Plugins;
import org.functionalbandits.cli.internal.flags.FlagValues;
import org.functionalbandits.cli.internal.terminal.Terminal;

/**
 * One call of a command.
 *
 * @param arguments the words after {@code bandit}, as the user gave them
 */
record Invocation(Terminal terminal, List<String> arguments, FlagValues flags) {
    /** Loads the plugins in the distribution's folder, in {@code BANDIT_PLUGINS} and in the flags, in that order. */
    Plugins loadPlugins() {
        Set<Path> paths = new LinkedHashSet<>();
        String home = System.getProperty("bandit.home");
        if (home != null && Files.isDirectory(Path.of(home, "plugins"))) {
            paths.add(Path.of(home, "plugins"));
        }
        for (String path :
                terminal.environment().getOrDefault("BANDIT_PLUGINS", "").split(File.pathSeparator, -1)) {
            if (!path.isBlank()) {
                paths.add(Path.of(path));
            }
        }
        paths.addAll(flags.all("--plugins", Path.class));
        Plugins plugins = Plugins.load(paths.toArray(new Path[0]));
        Preloader.await();
        return plugins;
    }
}
