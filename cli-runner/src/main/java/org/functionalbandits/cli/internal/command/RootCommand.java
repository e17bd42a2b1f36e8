package org.functionalbandits.cli.internal.command;

import java.io.PrintWriter;
import java.nio.file.InvalidPathException;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.functionalbandits.Plugins;
import org.functionalbandits.api.InputException;
import org.functionalbandits.cli.internal.flags.FlagParser;
import org.functionalbandits.cli.internal.flags.FlagSpelling;
import org.functionalbandits.cli.internal.flags.HelpWriter;
import org.functionalbandits.cli.internal.terminal.Logging;
import org.functionalbandits.cli.internal.terminal.Terminal;
import org.functionalbandits.io.PluginOutput;
import org.functionalbandits.result.RunException;

/** Picks the command that the arguments name, runs it, and turns whatever goes wrong into a message and a status. */
public final class RootCommand {
    static final int INTERRUPTED = 130;
    static final int FAIL_ON = 3;
    private static final int FAILED = 1;
    private static final int BAD_INPUT = 2;

    private RootCommand() {}

    /** Runs the command, and returns its exit status. */
    public static int execute(Terminal terminal, String... arguments) {
        List<String> words = List.of(arguments);
        try {
            int status = dispatch(terminal, words);
            if (terminal.out().checkError()) {
                terminal.note(
                        "Error: The result could not be written to standard output. Check the disk's space, or the pipe.");
                return FAILED;
            }
            return status;
        } catch (RuntimeException | OutOfMemoryError | LinkageError | StackOverflowError thrown) {
            terminal.out().flush();
            terminal.note("Error: " + explain(thrown));
            if (words.contains("--verbose")) {
                thrown.printStackTrace(terminal.err());
            }
            if (thrown instanceof InputException || thrown instanceof InvalidPathException) {
                return BAD_INPUT;
            }
            return thrown instanceof CancellationException ? INTERRUPTED : FAILED;
        }
    }

    private static int dispatch(Terminal terminal, List<String> words) {
        if (words.isEmpty()) {
            print(terminal.err(), HelpWriter.overview());
            return BAD_INPUT;
        }
        if (words.get(0).equals("help") && words.size() > 1) {
            return dispatch(terminal, List.of(words.get(1), "--help"));
        }
        return switch (words.get(0)) {
            case "help", "--help", "-h" -> print(terminal.out(), HelpWriter.overview());
            case "--version", "-V" ->
                print(
                        terminal.out(),
                        "bandit " + RootCommand.class.getPackage().getImplementationVersion() + System.lineSeparator());
            default -> dispatch(new Invocation(terminal, words, FlagParser.parse(words)));
        };
    }

    private static int dispatch(Invocation call) {
        Preloader.awaitLogging();
        if (call.flags().has("--help")) {
            return printHelp(call);
        }
        if (call.flags().has("--verbose")) {
            Logging.beVerbose();
        }
        return switch (call.flags().command()) {
            case RUN -> Analysis.execute(call, RunCommand::execute);
            case RANK -> Analysis.execute(call, RankCommand::execute);
            case COMPARE -> Analysis.execute(call, CompareCommand::execute);
            case NEXT -> Analysis.execute(call, NextCommand::execute);
            case PLAN -> Analysis.execute(call, PlanCommand::execute);
            case SIMULATE -> Analysis.execute(call, SimulateCommand::execute);
            case PLUGINS -> PluginsCommand.execute(call);
            case CHECK -> CheckCommand.execute(call);
            case COMPLETION -> print(call.terminal().out(), HelpWriter.completion());
        };
    }

    private static int printHelp(Invocation call) {
        PrintWriter out = call.terminal().out();
        out.print(HelpWriter.of(call.flags().command()));
        List<String> topics = HelpWriter.topics(call.flags().command());
        if (!topics.isEmpty()) {
            try (Plugins plugins = call.loadPlugins()) {
                out.print(PluginOutput.of(plugins).spelling(FlagSpelling::of).examples(topics));
            }
        }
        return 0;
    }

    /** Prints a text, and returns the status of success. */
    private static int print(PrintWriter stream, String text) {
        stream.print(text);
        stream.flush();
        return 0;
    }

    private static String explain(Throwable thrown) {
        if (thrown instanceof OutOfMemoryError) {
            return "Java ran out of memory. Give it more, as in JAVA_OPTS=-Xmx8g, or use fewer samples.";
        }
        if (thrown instanceof InvalidPathException invalid) {
            return "'" + invalid.getInput() + "' cannot be a file's name: " + invalid.getReason() + ".";
        }
        boolean expected = thrown instanceof InputException
                || thrown instanceof RunException
                || thrown instanceof CancellationException;
        return expected
                ? String.valueOf(thrown.getMessage())
                : thrown + "\nThis is a fault in bandit or in a plugin. --verbose shows where.";
    }
}
