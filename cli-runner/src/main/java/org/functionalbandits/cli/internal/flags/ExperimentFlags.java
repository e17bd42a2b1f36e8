package org.functionalbandits.cli.internal.flags;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.functionalbandits.api.InputException;
import org.functionalbandits.io.ExperimentFile;

/** Takes the flags that the command line leaves unset from an experiment file. */
public final class ExperimentFlags {
    /** The key by which an experiment file names a data file, relative to itself. */
    public static final String DATA_KEY = "data";

    private static final Set<String> TRUE = Set.of("true", "yes", "on");
    private static final Set<String> FALSE = Set.of("false", "no", "off");

    private ExperimentFlags() {}

    /** Returns the typed flags together with the file's. An error names the file and the line. */
    public static FlagValues merge(FlagValues typed, ExperimentFile experiment, String file) {
        Map<String, Flag<?>> flags = Flags.of(typed.command());
        Map<String, Flag.Given<?>> fromFile = new HashMap<>();
        experiment.settings().forEach((key, texts) -> {
            try {
                Flag<?> flag = flags.get("--" + key);
                if (flag == null) {
                    checkKnown(key);
                } else if (!flag.name.equals("--instances") && !isOverridden(flag.name, typed, experiment)) {
                    fromFile.put(flag.name, parse(flag, key, texts));
                }
            } catch (InputException wrong) {
                String line = experiment.line(key) > 0 ? ", line " + experiment.line(key) : "";
                throw new InputException(file + line + ": " + wrong.getMessage(), wrong);
            }
        });
        return typed.with(fromFile);
    }

    /** Returns the file's instances, if the command takes them and has none of its own. They alone may be a list or a path. */
    public static Optional<List<String>> instances(FlagValues typed, ExperimentFile experiment) {
        boolean wanted = Flags.of(typed.command()).containsKey("--instances") && !typed.mentions("--instances");
        return wanted ? experiment.instances() : Optional.empty();
    }

    private static boolean isOverridden(String flag, FlagValues typed, ExperimentFile experiment) {
        return switch (flag) {
            case "--minimize", "--maximize" -> typed.mentions("--minimize") || typed.mentions("--maximize");
            case "--json", "--markdown" -> typed.mentions("--json") || typed.mentions("--markdown");
            case "--estimator" -> typed.mentions(flag) || namesAnotherFunctional(typed, experiment);
            default -> typed.mentions(flag);
        };
    }

    /** The file's estimator belongs to the file's functional. */
    private static boolean namesAnotherFunctional(FlagValues typed, ExperimentFile experiment) {
        String by = String.join("", experiment.settings().getOrDefault("by", List.of("mean")));
        return !typed.get("--by", String.class).orElse(by).split(":", -1)[0].equals(by.split(":", -1)[0]);
    }

    private static Flag.Given<?> parse(Flag<?> flag, String key, List<String> texts) {
        if (texts.size() != 1 && !flag.takesSeveral()) {
            throw new InputException("'" + key + "' takes one value here, not " + texts.size() + ".");
        }
        if (!flag.isToggle()) {
            return flag.given(texts);
        }
        String value = texts.get(0).toLowerCase(Locale.ROOT);
        if (!TRUE.contains(value) && !FALSE.contains(value)) {
            throw new InputException("'" + key + "' is '" + texts.get(0) + "'. Write true or false.");
        }
        return flag.given(TRUE.contains(value) ? List.of("true") : List.of());
    }

    /** One file serves every command, so a key that only another command takes is passed over. */
    private static void checkKnown(String key) {
        List<String> known = Stream.concat(
                        Stream.of(DATA_KEY), Flags.NAMES.stream().map(name -> name.substring(2)))
                .toList();
        if (!known.contains(key)) {
            throw new InputException(
                    FlagParser.unknown("key", key, known) + " The keys are the long flags, 'arms' and 'data'.");
        }
    }
}
