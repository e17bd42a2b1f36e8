package org.functionalbandits.api;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The checked values of one spec, with defaults filled in; {@link Declaration#parse} makes them. Reading a value
 * parses it, so read it once, outside any loop. Reading one that is absent throws {@link NoSuchElementException}.
 * Immutable.
 */
public final class Arguments {
    private final Declaration declaration;
    private final Map<String, String> values = new LinkedHashMap<>();

    Arguments(Declaration declaration, Map<String, String> given) {
        this.declaration = declaration;
        List<String> keys =
                declaration.parameters().stream().map(Parameter::name).toList();
        for (String key : given.keySet()) {
            if (!keys.contains(key)) {
                throw keys.isEmpty()
                        ? new InputException(id() + " takes no parameters. Leave out '" + key + "'.")
                        : InputException.unknown(id() + " parameter", key, keys);
            }
        }
        for (Parameter parameter : declaration.parameters()) {
            Optional<String> value =
                    Optional.ofNullable(given.get(parameter.name())).or(parameter::defaultValue);
            if (value.isPresent()) {
                values.put(parameter.name(), checked(parameter, value.get()));
            } else if (parameter.isRequired()) {
                throw new InputException(id() + " needs " + parameter.name() + " (" + parameter.help()
                        + "). Write it as " + declaration.example() + ".");
            }
        }
    }

    private String checked(Parameter parameter, String value) {
        if (!parameter.accepts(value)) {
            throw new InputException("In " + id() + ", " + parameter.name() + " is '" + value + "'. It must be "
                    + parameter.allowed() + ".");
        }
        return value;
    }

    /** Returns the id of the extension that these arguments are for. */
    public String id() {
        return declaration.id();
    }

    /** Returns whether the parameter was given or has a default. */
    public boolean has(String name) {
        return values.containsKey(name);
    }

    /** Returns the value as the user wrote it. */
    public String text(String name) {
        String value = values.get(name);
        if (value == null) {
            throw new NoSuchElementException(this + " has no value for '" + name + "'");
        }
        return value;
    }

    /** Returns a number exactly as typed. Use it for ranks: in doubles, 0.07 · 100 is not 7. */
    public BigDecimal decimal(String name) {
        return new BigDecimal(text(name));
    }

    /** Returns a number as the nearest double. */
    public double number(String name) {
        return decimal(name).doubleValue();
    }

    /** Returns a whole number. */
    public int integer(String name) {
        return decimal(name).intValueExact();
    }

    /** Returns a list of numbers exactly as typed. */
    public List<BigDecimal> decimals(String name) {
        return Stream.of(text(name).split("/", -1))
                .map(item -> new BigDecimal(item.strip()))
                .toList();
    }

    /** Returns a list of numbers as the nearest doubles. */
    public double[] numbers(String name) {
        return decimals(name).stream().mapToDouble(BigDecimal::doubleValue).toArray();
    }

    /** Returns a list of whole numbers. */
    public int[] integers(String name) {
        return decimals(name).stream().mapToInt(BigDecimal::intValueExact).toArray();
    }

    /** Returns the spec that gives these arguments, defaults included. */
    @Override
    public String toString() {
        String written = declaration.parameters().stream()
                .filter(parameter -> has(parameter.name()))
                .map(parameter -> (parameter.isVerbatim() ? "" : parameter.name() + "=") + text(parameter.name()))
                .collect(Collectors.joining(","));
        return written.isEmpty() ? id() : id() + ":" + written;
    }
}
