package org.functionalbandits.cli;

import org.functionalbandits.cli.internal.command.RootCommand;
import org.functionalbandits.cli.internal.terminal.Terminal;

/** The {@code bandit} command. */
public final class Main {
    private Main() {}

    /** Runs the command, and exits with its status. */
    public static void main(String[] arguments) {
        System.exit(RootCommand.execute(Terminal.ofProcess(), arguments));
    }
}
