package org.functionalbandits.cli.internal.flags;

import java.io.File;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.functionalbandits.Bandit;
import org.functionalbandits.api.ArmSource;
import org.functionalbandits.api.InputException;
import org.functionalbandits.result.InstalledPlugin;

/** Reads the arms of a command line: {@code --arm}, {@code --grid}, and the commands that {@code run} is given to time. */
public final class ArmFlags {
    private static final Pattern DATA_FILE =
            Pattern.compile("(?i).*\\.(csv|tsv|txt|json|jsonl|ndjson|jtl|xlsx?|ya?ml)(\\.gz)?");

    /** An equals sign with what may be a spec after it. */
    private static final Pattern BEFORE_SPEC = Pattern.compile("=\\s*([A-Za-z][\\w./-]*)(:|\\s*$)");

    private ArmFlags() {}

    /** Returns whether the operands are commands to time: two or more, or one that a grid turns into several. */
    public static boolean hasCommands(FlagValues flags) {
        List<String> operands = flags.operands();
        return flags.command() == Command.RUN
                && (operands.size() > 1
                        || (operands.size() == 1
                                && flags.all("--grid", String.class).stream()
                                        .anyMatch(
                                                axis -> operands.get(0).contains("{" + axis.split("=", -1)[0] + "}"))));
    }

    /** Refuses a lone operand of {@code run} that is no file and looks like a command. */
    private static void checkIsFile(String operand) {
        if (operand.contains(" ") && !new File(operand).exists()) {
            throw new InputException("There is no file '" + operand
                    + "'. If it is a command to time, give a second one to compare it with,"
                    + " or write it as --arm 'NAME=time:COMMAND' beside the other arms.");
        }
    }

    /**
     * Adds an experiment file's arms and the command line's to a bandit. A flag replaces its namesake in the file.
     *
     * @return the sources that the arms come from
     */
    public static List<ArmSource> addTo(Bandit bandit, FlagValues flags, Map<String, String> fromFile) {
        Map<String, ArmSource> sources = new HashMap<>();
        for (InstalledPlugin plugin : bandit.plugins().installed()) {
            for (ArmSource source : plugin.provides().armSources()) {
                sources.put(source.declaration().id(), source);
                source.declaration().aliases().forEach(alias -> sources.put(alias, source));
            }
        }
        if (flags.command() == Command.RUN && !hasCommands(flags)) {
            flags.operands().forEach(ArmFlags::checkIsFile);
        }
        Map<String, String> typed = hasCommands(flags) ? commands(flags.operands()) : new LinkedHashMap<>();
        for (String arm : flags.all("--arm", String.class)) {
            int equals = endOfName(arm, sources.keySet());
            if (equals == 0 || arm.isBlank()) {
                throw new InputException(
                        "--arm '" + arm + "' has no name. Write it as NAME=ARM, such as --arm a=normal:mean=1.");
            }
            String name = equals < 0 ? arm : arm.substring(0, equals);
            if (typed.put(name, arm.substring(equals + 1)) != null) {
                throw new InputException(
                        "Two arms are named '" + name + "'. Give each its own name, as in --arm NAME=ARM.");
            }
        }
        Map<String, String> specs = new LinkedHashMap<>(fromFile);
        specs.putAll(typed);
        specs.forEach(bandit::arm);
        addGrid(bandit, flags);
        return specs.values().stream()
                .map(ArmFlags::kind)
                .distinct()
                .filter(sources::containsKey)
                .map(sources::get)
                .toList();
    }

    private static void addGrid(Bandit bandit, FlagValues flags) {
        Set<String> axes = new HashSet<>();
        for (String axis : flags.all("--grid", String.class)) {
            int equals = axis.indexOf('=');
            if (equals <= 0 || equals == axis.length() - 1 || !axes.add(axis.substring(0, equals))) {
                throw new InputException(
                        "--grid '" + axis + "' must give one new name and its values, as in --grid level=1,6,9.");
            }
            bandit.grid(axis.substring(0, equals), ValueParser.list(axis.substring(equals + 1)));
        }
    }

    /** Returns each command's spec by its name. The same command twice shows how noisy a machine is, so that is allowed. */
    private static Map<String, String> commands(List<String> operands) {
        Map<String, String> specs = new LinkedHashMap<>();
        for (String command : operands) {
            if (command.isBlank()) {
                throw new InputException("One of the commands to time is empty. Check its quotes and variables.");
            }
            if (namesData(command)) {
                throw new InputException("run takes two or more plain arguments as commands to time, but '" + command
                        + "' names a data file, not a program. Put quotes around each whole command, or give run one file;"
                        + " 'bandit rank' takes several.");
            }
            String name = command;
            for (int copy = 2; specs.putIfAbsent(name, "time:" + command) != null; copy++) {
                name = command + " (" + copy + ")";
            }
        }
        return specs;
    }

    /** A file's extension counts before its permissions, since some disks mark every file as a program. */
    private static boolean namesData(String operand) {
        File file = new File(operand);
        if (DATA_FILE.matcher(operand).matches() && (file.exists() || operand.matches("[^\\s<>|;&]+"))) {
            return true;
        }
        return operand.equals("-") || (file.exists() && !(file.isFile() && file.canExecute()));
    }

    private static String kind(String spec) {
        int colon = spec.indexOf(':');
        return (colon < 0 ? spec : spec.substring(0, colon)).strip();
    }

    /**
     * Returns where the name ends, or -1 if there is none. A name may hold = itself, as in {@code k=3=time:…}, so it ends at the
     * first = that a spec follows. A spec may hold one too, as in {@code time:make CC=gcc}.
     */
    private static int endOfName(String arm, Set<String> kinds) {
        boolean startsAsSpec = kinds.contains(kind(arm));
        Matcher spec = BEFORE_SPEC.matcher(arm);
        while (spec.find()) {
            boolean lastArgument =
                    !spec.group(2).equals(":") && arm.substring(0, spec.start()).contains(" ");
            if (!startsAsSpec || (kinds.contains(spec.group(1)) && !lastArgument)) {
                return spec.start();
            }
        }
        return startsAsSpec || arm.matches("(?s)[a-z-]+:.*") ? -1 : arm.indexOf('=');
    }
}
