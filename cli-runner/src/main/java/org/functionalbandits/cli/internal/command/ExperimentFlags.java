package org.functionalbandits.cli.internal.command;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import org.functionalbandits.api.InputException;
import org.functionalbandits.io.ExperimentFile;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** Sets the flags of a command from an experiment file, unless the command line has set them. */
final class ExperimentFlags {
    private static final Set<String> TRUE = Set.of("true", "yes", "on");
    private static final Set<String> FALSE = Set.of("false", "no", "off");
    private static final Set<String> DIRECTIONS = Set.of("minimize", "maximize");

    private final String file;
    private final ExperimentFile experiment;
    private final CommandLine line;
    private final ParseResult given;

    /** Every command's keys, gathered only if one is not this command's: that takes reflection over them all. */
    private final Set<String> known = new TreeSet<>();

    /** Takes a command line that has been parsed once, without the file. */
    ExperimentFlags(String file, ExperimentFile experiment, CommandLine line) {
        this.file = file;
        this.experiment = experiment;
        this.line = line;
        this.given = line.getParseResult();
    }

    /** Parses the command line again, with the file's flags before its own. */
    void apply() {
        List<String> arguments = new ArrayList<>();
        experiment.settings().forEach((key, values) -> {
            OptionSpec option = line.getCommandSpec().optionsMap().get("--" + key);
            if (option == null) {
                checkKnown(key);
            } else if (!isOverridden(key)) {
                arguments.addAll(arguments(key, option, values));
            }
        });
        arguments.addAll(given.originalArgs());
        try {
            line.parseArgs(arguments.toArray(String[]::new));
        } catch (ParameterException refused) {
            String key = refused.getArgSpec() instanceof OptionSpec option
                    ? option.longestName().substring(2)
                    : "";
            throw placed(key, RootCommand.explain(refused));
        }
    }

    private boolean isOverridden(String key) {
        if (DIRECTIONS.contains(key)) {
            return DIRECTIONS.stream().anyMatch(direction -> given.hasMatchedOption("--" + direction));
        }
        // The file's estimator belongs to the file's functional.
        String by = String.join("", experiment.settings().getOrDefault("by", List.of("mean")));
        boolean otherFunctional =
                !given.matchedOptionValue("--by", by).split(":", -1)[0].equals(by.split(":", -1)[0]);
        return given.hasMatchedOption("--" + key) || (key.equals("estimator") && otherFunctional);
    }

    private List<String> arguments(String key, OptionSpec option, List<String> values) {
        if (values.size() != 1 && !option.isMultiValue()) {
            throw placed(key, "'" + key + "' takes one value here, not " + values.size() + ".");
        }
        if (option.arity().max() > 0) {
            return values.stream().map(value -> "--" + key + "=" + value).toList();
        }
        String value = values.get(0).toLowerCase(Locale.ROOT);
        if (!TRUE.contains(value) && !FALSE.contains(value)) {
            throw placed(key, "'" + key + "' is '" + values.get(0) + "'. Write true or false.");
        }
        return TRUE.contains(value) ? List.of("--" + key) : List.of();
    }

    /** One file serves every command, so a key that only another command takes is passed over. */
    private void checkKnown(String key) {
        if (key.equals(Analysis.DATA_KEY)) {
            return;
        }
        if (known.isEmpty()) {
            known.add(Analysis.DATA_KEY);
            RootCommand.withAllCommands().getSubcommands().values().stream()
                    .flatMap(command -> command.getCommandSpec().options().stream())
                    .forEach(option -> known.add(option.longestName().substring(2)));
        }
        if (!known.contains(key)) {
            throw placed(
                    key, RootCommand.unknown("key", key, known) + " The keys are the long flags, 'arms' and 'data'.");
        }
    }

    private InputException placed(String key, String message) {
        return new InputException(
                file + (experiment.line(key) > 0 ? ", line " + experiment.line(key) : "") + ": " + message);
    }
}
