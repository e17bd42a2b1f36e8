package org.functionalbandits.cli.internal.flags;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Help;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.UsageMessageSpec;

/** Writes the help and the completion script from the declarations of the commands and flags. */
public final class HelpWriter {
    private static final int WIDTH = 116;

    /** The longest flag, with its label, whose help still starts on the same line. */
    private static final int FLAG_WIDTH = 30;

    private HelpWriter() {}

    /** Returns the help of {@code bandit} itself. */
    public static String overview() {
        return allCommands().getUsageMessage(Help.Ansi.OFF);
    }

    /** Returns the script that completes commands and flags in bash and zsh. */
    public static String completion() {
        return AutoComplete.bash("bandit", allCommands());
    }

    /** Returns a command's help: the common flags, the others by task, and examples. */
    public static String of(Command command) {
        CommandLine line = FlagParser.commandLine(command);
        CommandSpec spec = line.getCommandSpec();
        spec.parent(CommandSpec.create().name(command == Command.CHECK ? "bandit plugins" : "bandit"));
        spec.usageMessage()
                .width(WIDTH)
                .longOptionsMaxWidth(FLAG_WIDTH)
                .abbreviateSynopsis(true)
                .sortOptions(false)
                .parameterListHeading("%n")
                .commandListHeading("%nCommands:%n");
        line.getHelpSectionMap().put(UsageMessageSpec.SECTION_KEY_OPTION_LIST, help -> flags(command, help));
        StringBuilder text = new StringBuilder(line.getUsageMessage(Help.Ansi.OFF));
        if (!command.examples.isEmpty()) {
            text.append(String.format("%nExamples:%n"));
            command.examples.forEach(example -> text.append(String.format("  bandit %s %s%n", command, example)));
        }
        return text.toString();
    }

    /** Returns the kinds of extension that should be listed after a command's help. */
    public static List<String> topics(Command command) {
        return command.topics;
    }

    private static String flags(Command command, Help help) {
        Map<String, List<OptionSpec>> sections = new LinkedHashMap<>();
        String first = "Common flags";
        sections.put(first, new ArrayList<>());
        for (Flags.Group group : Flags.GROUPS) {
            for (Flag<?> flag : group.flags()) {
                if (flag.commands().contains(command)) {
                    sections.computeIfAbsent(flag.isCommon() ? first : group.title(), title -> new ArrayList<>())
                            .add(help.commandSpec().findOption(flag.name));
                }
            }
        }
        StringBuilder text = new StringBuilder();
        sections.forEach((title, options) ->
                text.append(String.format("%n%s:%n", title)).append(help.optionListExcludingGroups(options)));
        return text.toString();
    }

    private static CommandLine allCommands() {
        CommandSpec root = CommandSpec.create().name("bandit").mixinStandardHelpOptions(true);
        root.usageMessage()
                .customSynopsis("bandit COMMAND [OPTIONS]")
                .description(
                        "Finds which of several options is best, by the measure that you care about, when every measurement costs something.")
                .optionListHeading("%n")
                .commandListHeading("%nCommands:%n")
                .footerHeading("%nExamples:%n")
                .footer(
                        "  bandit run 'sleep 0.01' 'sleep 0.05'",
                        "  bandit rank returns.csv --by avar:tail=0.05",
                        "",
                        "'bandit COMMAND --help' gives a command's flags, and what can be compared by.");
        Command.topLevel().forEach(command -> root.addSubcommand(command.toString(), FlagParser.commandLine(command)));
        return new CommandLine(root).setUsageHelpWidth(WIDTH);
    }
}
