package org.functionalbandits.cli.internal.command;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.functionalbandits.Plugins;
import org.functionalbandits.api.InputException;
import org.functionalbandits.cli.internal.flags.Values;
import org.functionalbandits.cli.internal.terminal.Logging;
import org.functionalbandits.cli.internal.terminal.Terminal;
import org.functionalbandits.io.ConsoleText;
import org.functionalbandits.io.ExperimentFile;
import org.functionalbandits.io.PluginOutput;
import org.functionalbandits.result.RunException;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.OverwrittenOptionException;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.TypeConversionException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Picks the command that the arguments name, runs it, and turns whatever goes wrong into a message and a status. */
public final class RootCommand {
    static final int INTERRUPTED = 130;

    private static final int FAILED = 1;
    private static final int BAD_INPUT = 2;
    private static final int HELP_WIDTH = 116;
    private static final List<String> COMMANDS =
            List.of("run", "rank", "next", "plan", "simulate", "plugins", "completion");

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
            if (thrown instanceof InputException
                    || thrown instanceof ParameterException
                    || thrown instanceof InvalidPathException) {
                return BAD_INPUT;
            }
            return thrown instanceof CancellationException ? INTERRUPTED : FAILED;
        }
    }

    private static int dispatch(Terminal terminal, List<String> words) {
        String first = words.isEmpty() ? "--help" : words.get(0);
        if (first.equals("help") && words.size() > 1) {
            return dispatch(terminal, List.of(words.get(1), "--help"));
        }
        if (List.of("help", "--help", "-h").contains(first)) {
            withAllCommands().usage(words.isEmpty() ? terminal.err() : terminal.out());
            return words.isEmpty() ? BAD_INPUT : 0;
        }
        if (List.of("--version", "-V").contains(first)) {
            terminal.out().println("bandit " + RootCommand.class.getPackage().getImplementationVersion());
            return 0;
        }
        // Only the command that is asked for is set up: picocli's reflection over all of them would slow every start.
        CommandLine line = commandLine(first);
        line.getCommandSpec().parent(CommandSpec.create().name("bandit"));
        List<CommandLine> named =
                line.parseArgs(words.stream().skip(1).toArray(String[]::new)).asCommandLineList();
        CommandLine last = named.get(named.size() - 1);
        Subcommand command = last.getCommand();
        if (command.common.help()) {
            printHelp(last, command, terminal);
            return 0;
        }
        Optional<ExperimentFile> experiment = Optional.empty();
        if (command instanceof Analysis analysis
                && analysis.file != null
                && ExperimentFile.isExperiment(analysis.file)) {
            experiment = Optional.of(ExperimentFile.read(Path.of(analysis.file)));
            new ExperimentFlags(analysis.file, experiment.get(), line).apply();
        }
        if (command.common.verbose()) {
            Logging.beVerbose();
        }
        return command.execute(new Invocation(terminal, words, experiment));
    }

    private static void printHelp(CommandLine line, Subcommand command, Terminal terminal) {
        line.usage(terminal.out(), CommandLine.Help.Ansi.OFF);
        if (!command.helpTopics().isEmpty()) {
            try (Plugins plugins = command.common.loadPlugins(terminal)) {
                terminal.out()
                        .print(PluginOutput.of(plugins)
                                .spelling(FlagSpelling::of)
                                .examples(command.helpTopics()));
            }
        }
    }

    private static CommandLine commandLine(String name) {
        CommandLine line = new CommandLine(
                switch (name) {
                    case "run" -> new RunCommand();
                    case "rank" -> new RankCommand();
                    case "next" -> new NextCommand();
                    case "plan" -> new PlanCommand();
                    case "simulate" -> new SimulateCommand();
                    case "plugins" -> new PluginsCommand();
                    case "completion" -> new CompletionCommand();
                    default ->
                        throw name.startsWith("-")
                                ? new InputException("The command comes before " + name + ". Start with one of: "
                                        + String.join(", ", COMMANDS) + ".")
                                : InputException.unknown("command", name, COMMANDS);
                });
        line.setExpandAtFiles(false).setUsageHelpWidth(HELP_WIDTH).setUsageHelpLongOptionsMaxWidth(30);
        line.getCommandSpec().usageMessage().abbreviateSynopsis(true).optionListHeading("%n");
        Values.register(line);
        return line;
    }

    /** Returns the whole tree of commands, for help and completion. */
    static CommandLine withAllCommands() {
        CommandSpec root = CommandSpec.create().name("bandit").mixinStandardHelpOptions(true);
        root.usageMessage()
                .customSynopsis("bandit COMMAND [OPTIONS]")
                .description(
                        "Finds which of several options is best, by the measure that you care about, when every measurement costs something.")
                .optionListHeading("%n")
                .commandListHeading("%nCommands:%n")
                .footerHeading("%nExamples:%n")
                .footer(
                        "  bandit run --arm 'fast=time:sleep 0.01' --arm 'slow=time:sleep 0.05' --budget 60",
                        "  bandit rank returns.csv --by avar:tail=0.05",
                        "",
                        "'bandit COMMAND --help' gives a command's flags, and what can be compared by.");
        COMMANDS.forEach(name -> root.addSubcommand(name, commandLine(name)));
        return new CommandLine(root).setUsageHelpWidth(HELP_WIDTH);
    }

    static String explain(Throwable thrown) {
        if (thrown instanceof ParameterException refused) {
            return explain(refused);
        }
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

    static String explain(ParameterException refused) {
        CommandSpec command = refused.getCommandLine().getCommandSpec();
        String help = " See '" + command.qualifiedName() + " --help'.";
        if (refused instanceof UnmatchedArgumentException unmatched
                && !unmatched.getUnmatched().isEmpty()) {
            String word = unmatched.getUnmatched().get(0);
            String flag = word.split("=", -1)[0];
            List<String> takers = COMMANDS.stream()
                    .filter(name ->
                            commandLine(name).getCommandSpec().optionsMap().containsKey(flag))
                    .toList();
            if (!takers.isEmpty()) {
                return flag + " is a flag of " + ConsoleText.list(takers) + ", not of " + command.name() + "." + help;
            }
            return word.startsWith("-")
                    ? unknown(
                                    command.name() + " flag",
                                    flag,
                                    command.optionsMap().keySet())
                            + help
                    : "Did not expect '" + word
                            + "'. Put quotes around a value that has spaces, and give one file at most.";
        }
        if (refused instanceof OverwrittenOptionException twice
                && twice.getOverwritten() instanceof OptionSpec option) {
            return option.longestName() + " is given twice. Keep one.";
        }
        return refused.getCause() instanceof TypeConversionException cause
                        && refused.getArgSpec() instanceof OptionSpec option
                ? option.longestName() + ": " + cause.getMessage()
                : refused.getMessage() + "." + help;
    }

    /** Returns the message for a name that does not exist, with the nearest one but without the long list. */
    static String unknown(String what, String name, Collection<String> known) {
        return String.valueOf(InputException.unknown(what, name, known).getMessage())
                .replaceFirst("(?s) Choose from: .*", "");
    }
}
