package org.functionalbandits.cli;

import java.io.File;
import java.net.URI;
import java.util.Optional;
import org.functionalbandits.cli.internal.command.RootCommand;
import org.functionalbandits.cli.internal.terminal.Terminal;

/** The {@code bandit} command. */
public final class Main {
    private Main() {}

    /** Runs the command, and exits with its status. */
    public static void main(String[] arguments) {
        // What the launcher would have set, for those who call java themselves.
        System.getProperties().putIfAbsent("guice_bytecode_gen_option", "DISABLED");
        if (System.getProperty("bandit.home") == null) {
            distribution().ifPresent(home -> System.setProperty("bandit.home", home));
        }
        System.exit(RootCommand.execute(Terminal.ofProcess(), arguments));
    }

    /** Returns the folder whose lib/ holds this class's jar. */
    private static Optional<String> distribution() {
        return Optional.ofNullable(Main.class.getProtectionDomain().getCodeSource())
                .map(source -> URI.create(source.getLocation().toString()))
                .filter(jar -> "file".equals(jar.getScheme()))
                .map(jar -> new File(jar.getPath()).getParentFile())
                .filter(folder -> folder.getName().equals("lib"))
                .map(File::getParent);
    }
}
