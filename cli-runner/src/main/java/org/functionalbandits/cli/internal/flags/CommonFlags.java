package org.functionalbandits.cli.internal.flags;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.functionalbandits.Plugins;
import org.functionalbandits.cli.internal.terminal.Terminal;
import picocli.CommandLine.Option;

/** The flags of every command. */
public final class CommonFlags {
    @Option(names = "--json", description = "Print the result as JSON.")
    private boolean json;

    @Option(
            names = "--plugins",
            paramLabel = "PATH",
            description = "A further plugin jar, or a folder of them; repeatable. Also BANDIT_PLUGINS.")
    private List<Path> plugins = new ArrayList<>();

    @Option(names = "--verbose", description = "Show logs, and the stack trace of an error.")
    private boolean verbose;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    private boolean help;

    /** Returns whether to print JSON. */
    public boolean json() {
        return json;
    }

    /** Returns whether to show logs and stack traces. */
    public boolean verbose() {
        return verbose;
    }

    /** Returns whether only the help is wanted. */
    public boolean help() {
        return help;
    }

    /** Returns where to look for plugins: the distribution's folder, {@code BANDIT_PLUGINS} and the flags. */
    public List<Path> pluginPaths(Terminal terminal) {
        Stream<Path> bundled = Stream.ofNullable(System.getProperty("bandit.home"))
                .map(home -> Path.of(home, "plugins"))
                .filter(Files::isDirectory);
        Stream<Path> listed = Stream.of(terminal.environment()
                        .getOrDefault("BANDIT_PLUGINS", "")
                        .split(File.pathSeparator, -1))
                .filter(path -> !path.isBlank())
                .map(Path::of);
        return Stream.concat(bundled, Stream.concat(listed, plugins.stream()))
                .distinct()
                .toList();
    }

    /** Loads the plugins. */
    public Plugins loadPlugins(Terminal terminal) {
        return Plugins.load(pluginPaths(terminal).toArray(Path[]::new));
    }
}
