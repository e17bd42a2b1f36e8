package org.functionalbandits.cli;

import java.io.File;
import java.net.URI;
import java.util.Optional;
import org.functionalbandits.cli.internal.command.Preloader;
import org.functionalbandits.cli.internal.command.RootCommand;
import org.functionalbandits.cli.internal.terminal.LogbackProvider;
import org.functionalbandits.cli.internal.terminal.Terminal;

/** The {@code bandit} command. */
public final class Main {
    private Main() {}

    /** Runs the command, and exits with its status. */
    public static void main(String[] arguments) {
        setProperties();
        Preloader.start();
        System.exit(RootCommand.execute(Terminal.ofProcess(), arguments));
    }

    /** Spares the libraries work that a short run would notice, and finds the distribution if no launcher named it. */
    static void setProperties() {
        // Guice then calls constructors by reflection, instead of generating a class for each.
        System.getProperties().putIfAbsent("guice_bytecode_gen_option", "DISABLED");
        System.getProperties().putIfAbsent("guice_include_stack_traces", "OFF");
        // No flag is a date or a database connection, so picocli need not load those classes.
        System.getProperties().putIfAbsent("picocli.converters.excludes", "java\\.(sql|time)\\..*");
        // Picocli would open every jar in search of Groovy.
        System.getProperties().putIfAbsent("picocli.disable.closures", "true");
        System.getProperties().putIfAbsent("slf4j.provider", LogbackProvider.class.getName());
        // SLF4J would otherwise announce the provider on standard error.
        System.getProperties().putIfAbsent("slf4j.internal.verbosity", "WARN");
        if (System.getProperty("bandit.home") == null) {
            distribution().ifPresent(home -> System.setProperty("bandit.home", home));
        }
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
