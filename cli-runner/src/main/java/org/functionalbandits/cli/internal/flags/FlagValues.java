package org.functionalbandits.cli.internal.flags;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What the user gave a command: its operands, and the values of its flags. */
public final class FlagValues {
    private final Command command;
    private final List<String> operands;
    private final Map<String, Flag.Given<?>> given;

    FlagValues(Command command, List<String> operands, Map<String, Flag.Given<?>> given) {
        this.command = command;
        this.operands = List.copyOf(operands);
        this.given = Map.copyOf(given);
    }

    /** Returns a copy that has these flags too. */
    FlagValues with(Map<String, Flag.Given<?>> more) {
        Map<String, Flag.Given<?>> all = new HashMap<>(given);
        all.putAll(more);
        return new FlagValues(command, operands, all);
    }

    /** Returns whether a flag was named at all, if only to turn it off. */
    boolean mentions(String name) {
        return given.containsKey(name);
    }

    /** Returns the command that was named. */
    public Command command() {
        return command;
    }

    /** Returns the arguments that are not flags. */
    public List<String> operands() {
        return operands;
    }

    /** Returns whether a flag was given. */
    public boolean has(String name) {
        return !all(name, Object.class).isEmpty();
    }

    /** Returns the value of a flag, if it was given. */
    public <T> Optional<T> get(String name, Class<T> type) {
        List<T> values = all(name, type);
        return values.isEmpty() ? Optional.empty() : Optional.of(values.get(0));
    }

    /** Returns the values of a repeatable flag, in the order given. */
    public <T> List<T> all(String name, Class<T> type) {
        if (!Flags.NAMES.contains(name)) {
            throw new IllegalArgumentException(name + " is not declared");
        }
        Flag.Given<?> flag = given.get(name);
        List<T> values = new ArrayList<>();
        for (Object value : flag == null ? List.of() : flag.values()) {
            values.add(type.cast(value));
        }
        return values;
    }

    /** Returns whether a flag was given that sets such a builder. */
    public boolean anySets(Class<?> builder) {
        return given.values().stream().anyMatch(flag -> flag.sets(builder));
    }

    /** Calls the builder's method for each flag that sets it, in the order of their declarations, and returns it. */
    public <B> B applyTo(B builder) {
        for (String name : Flags.of(command).keySet()) {
            Flag.Given<?> flag = given.get(name);
            if (flag != null) {
                flag.applyTo(builder);
            }
        }
        return builder;
    }
}
