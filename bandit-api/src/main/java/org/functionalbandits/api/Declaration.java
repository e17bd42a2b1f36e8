package org.functionalbandits.api;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * An extension's id, help and parameters. Users write it as a <i>spec</i>: {@code id} or
 * {@code id:key=value,key=value}, with {@code /} between the items of a list. A comma inside square brackets
 * belongs to the value. Immutable.
 */
public final class Declaration {
    private static final Pattern ID = Pattern.compile("[A-Za-z0-9][A-Za-z0-9._-]*");

    /** A comma that is not inside square brackets, as in {@code local-cluster[2,1,1024]}. */
    private static final Pattern SEPARATOR = Pattern.compile(",(?![^\\[\\]=]*+])");

    private final String id;
    private final String help;
    private final List<Parameter> parameters;
    private final List<String> aliases;

    private Declaration(String id, String help, List<Parameter> parameters, List<String> aliases) {
        this.id = checkName(id);
        this.help = help;
        this.parameters = parameters;
        this.aliases = aliases;
    }

    /**
     * Declares an extension.
     *
     * @param id letters, digits, dots, hyphens and underscores; by convention {@code lower-case-words}
     * @param help one line, without a full stop
     */
    public static Declaration of(String id, String help, Parameter... parameters) {
        return new Declaration(id, help, List.of(parameters), List.of());
    }

    /** Returns this declaration with other names that users may write for the id. */
    public Declaration withAliases(String... names) {
        return new Declaration(
                id,
                help,
                parameters,
                Stream.of(names).map(Declaration::checkName).toList());
    }

    /** Returns the name that users and other extensions know it by. */
    public String id() {
        return id;
    }

    /** Returns one line of help. */
    public String help() {
        return help;
    }

    /** Returns the parameters, in the order declared. */
    public List<Parameter> parameters() {
        return parameters;
    }

    /** Returns the other names for the id. */
    public List<String> aliases() {
        return aliases;
    }

    /** Returns a spec that shows how to write it: each parameter's example or default, else a placeholder. */
    public String example() {
        String shown = parameters.stream()
                .filter(parameter ->
                        parameter.isRequired() || parameter.example().isPresent())
                .map(parameter -> (parameter.isVerbatim() ? "" : parameter.name() + "=")
                        + parameter.example().orElse(parameter.name().toUpperCase(Locale.ROOT)))
                .collect(Collectors.joining(","));
        return shown.isEmpty() ? id : id + ":" + shown;
    }

    /**
     * Reads and checks the part of a spec after the colon, which may be empty.
     *
     * @throws InputException if a key is unknown, repeated or missing, or a value is out of range
     */
    public Arguments parse(String text) {
        Map<String, String> given = new LinkedHashMap<>();
        if (text.isBlank()) {
            return new Arguments(this, given);
        }
        if (parameters.size() == 1 && parameters.get(0).isVerbatim()) {
            return new Arguments(this, Map.of(parameters.get(0).name(), text));
        }
        for (String item : SEPARATOR.split(text, -1)) {
            int equals = item.indexOf('=');
            if (equals < 0) {
                throw new InputException("In " + id + ":" + text + ", '" + item.strip()
                        + "' is not key=value. Write it as " + example()
                        + ", with a point in decimals and / between the items of a list.");
            }
            String key = item.substring(0, equals).strip();
            if (given.put(key, item.substring(equals + 1).strip()) != null) {
                throw new InputException("In " + id + ":" + text + ", " + key + " is given twice. Keep one.");
            }
        }
        return new Arguments(this, given);
    }

    static String checkName(String name) {
        if (!ID.matcher(name).matches()) {
            throw new IllegalArgumentException(
                    "'" + name + "' cannot be an id or a key: use letters, digits, dots, hyphens and underscores");
        }
        return name;
    }
}
