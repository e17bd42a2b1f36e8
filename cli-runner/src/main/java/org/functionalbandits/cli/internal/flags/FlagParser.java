package org.functionalbandits.cli.internal.flags;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.functionalbandits.api.InputException;
import org.functionalbandits.io.ConsoleText;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.OverwrittenOptionException;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/**
 * Parses a command line with picocli. Its model is built from {@link Flags}, and only for the command that is named,
 * because reading annotations would take a large part of a short run.
 */
public final class FlagParser {
    private FlagParser() {}

    /**
     * Parses a command's name and what follows it.
     *
     * @throws InputException if they do not fit the command
     */
    public static FlagValues parse(List<String> words) {
        Command command = commandNamed(words.get(0));
        ParseResult parsed;
        try {
            parsed = commandLine(command)
                    .parseArgs(words.subList(1, words.size()).toArray(new String[0]));
        } catch (ParameterException refused) {
            throw new InputException(explain(refused), refused);
        }
        Map<String, List<String>> texts = new LinkedHashMap<>();
        collect(parsed, texts);
        if (parsed.hasSubcommand()) {
            command = Command.CHECK;
            parsed = parsed.subcommand();
            collect(parsed, texts);
        }
        Map<String, Flag.Given<?>> given = new HashMap<>();
        for (Flag<?> flag : Flags.of(command).values()) {
            if (texts.containsKey(flag.name)) {
                given.put(flag.name, flag.given(texts.get(flag.name)));
            }
        }
        return new FlagValues(command, parsed.matchedPositionalValue(0, List.of()), given);
    }

    private static void collect(ParseResult parsed, Map<String, List<String>> texts) {
        for (OptionSpec option : parsed.matchedOptionsSet()) {
            Object value = option.getValue();
            List<String> values = new ArrayList<>(texts.getOrDefault(option.longestName(), List.of()));
            for (Object each : value instanceof List<?> several ? several : List.of(value)) {
                // A flag that takes no value can still be turned off, as in --costs=false.
                if (!Boolean.FALSE.equals(each)) {
                    values.add(each.toString());
                }
            }
            texts.put(option.longestName(), values);
        }
    }

    private static Command commandNamed(String name) {
        List<String> names = new ArrayList<>();
        for (Command command : Command.topLevel()) {
            if (command.toString().equals(name)) {
                return command;
            }
            names.add(command.toString());
        }
        throw name.startsWith("-")
                ? new InputException(
                        "The command comes before " + name + ". Start with one of: " + String.join(", ", names) + ".")
                : InputException.unknown("command", name, names);
    }

    static CommandLine commandLine(Command command) {
        CommandSpec spec = CommandSpec.create().name(command.toString()).interpolateVariables(false);
        spec.usageMessage().description(command.description);
        for (Flag<?> flag : Flags.of(command).values()) {
            spec.addOption(option(flag));
        }
        if (!command.operands.label().isEmpty()) {
            spec.addPositional(PositionalParamSpec.builder()
                    .paramLabel(command.operands.label())
                    .description(command.operands.help())
                    .index(command.operands.arity().endsWith("*") ? "0..*" : "0")
                    .arity(command.operands.arity())
                    .required(!command.operands.arity().startsWith("0"))
                    .type(List.class)
                    .auxiliaryTypes(String.class)
                    .build());
        }
        if (command == Command.PLUGINS) {
            spec.addSubcommand(Command.CHECK.toString(), commandLine(Command.CHECK));
        }
        return new CommandLine(spec).setExpandAtFiles(false);
    }

    private static OptionSpec option(Flag<?> flag) {
        OptionSpec.Builder option = flag.name.equals("--help")
                ? OptionSpec.builder("-h", flag.name).usageHelp(true)
                : OptionSpec.builder(flag.name);
        // Picocli takes a description for a format string.
        option.description(flag.help().replace("%", "%%"));
        if (flag.isToggle()) {
            return option.type(boolean.class).initialValue(false).build();
        }
        // The completion script offers file names for a flag of the type Path.
        Class<?> type = flag.label.startsWith("FILE") || flag.label.equals("PATH") ? Path.class : String.class;
        return option.paramLabel(flag.label)
                .arity("1")
                .type(flag.takesSeveral() ? List.class : type)
                .auxiliaryTypes(type)
                .build();
    }

    private static String explain(ParameterException refused) {
        CommandSpec command = refused.getCommandLine().getCommandSpec();
        String help = " See 'bandit " + command.qualifiedName() + " --help'.";
        if (refused instanceof UnmatchedArgumentException unmatched
                && !unmatched.getUnmatched().isEmpty()) {
            String word = unmatched.getUnmatched().get(0);
            String flag = word.split("=", -1)[0];
            List<String> takers = Command.topLevel().stream()
                    .filter(other -> Flags.of(other).containsKey(flag))
                    .map(Command::toString)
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
        return refused.getMessage() + "." + help;
    }

    /** Returns the message for a name that does not exist, with the nearest one but without the long list. */
    static String unknown(String what, String name, Collection<String> known) {
        return String.valueOf(InputException.unknown(what, name, known).getMessage())
                .replaceFirst("(?s) Choose from: .*", "");
    }
}
