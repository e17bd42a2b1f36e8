package org.functionalbandits.api;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One key of a spec: its name, type, range, default and help. It is required unless it has a default or is
 * {@link #optional()}. Immutable.
 */
public final class Parameter {
    private enum Type {
        NUMBER("a number"),
        INTEGER("a whole number"),
        NUMBERS("numbers separated by /"),
        INTEGERS("whole numbers separated by /"),
        TEXT("text"),
        VERBATIM("text");

        private final String words;

        Type(String words) {
            this.words = words;
        }
    }

    private record Rule(String words, Predicate<String> holds) {}

    private static final int LARGEST_EXPONENT = 400;

    private final String name;
    private final String help;
    private final Type type;
    private final List<Rule> rules;
    private final boolean required;
    private final @Nullable String fallback;
    private final @Nullable String example;

    private Parameter(
            String name,
            String help,
            Type type,
            List<Rule> rules,
            boolean required,
            @Nullable String fallback,
            @Nullable String example) {
        this.name = Declaration.checkName(name);
        this.help = help;
        this.type = type;
        this.rules = rules;
        this.required = required;
        this.fallback = fallback;
        this.example = example;
    }

    private static Parameter of(String name, String help, Type type) {
        return new Parameter(name, help, type, List.of(), true, null, null);
    }

    /** Declares a finite number; read it with {@link Arguments#number} or {@link Arguments#decimal}. */
    public static Parameter number(String name, String help) {
        return of(name, help, Type.NUMBER);
    }

    /** Declares a whole number that fits an {@code int}; read it with {@link Arguments#integer}. */
    public static Parameter integer(String name, String help) {
        return of(name, help, Type.INTEGER);
    }

    /** Declares a list of finite numbers; read it with {@link Arguments#numbers} or {@link Arguments#decimals}. */
    public static Parameter numbers(String name, String help) {
        return of(name, help, Type.NUMBERS);
    }

    /** Declares a list of whole numbers; read it with {@link Arguments#integers}. */
    public static Parameter integers(String name, String help) {
        return of(name, help, Type.INTEGERS);
    }

    /** Declares text without a comma; read it with {@link Arguments#text}. */
    public static Parameter text(String name, String help) {
        return of(name, help, Type.TEXT);
    }

    /** Declares one of a few words; read it with {@link Arguments#text}. */
    public static Parameter choice(String name, String help, String... choices) {
        return text(name, help).with(new Rule(String.join(" or ", choices), List.of(choices)::contains));
    }

    /** Declares the sole parameter of a spec like {@code time:COMMAND}: all that follows the colon, as it stands. */
    public static Parameter verbatim(String name, String help) {
        return of(name, help, Type.VERBATIM);
    }

    /** Returns this parameter with a lowest allowed value; for a list, of each item. */
    public Parameter atLeast(double limit) {
        return limited("at least", limit, sign -> sign >= 0);
    }

    /** Returns this parameter with a limit that values must exceed. */
    public Parameter above(double limit) {
        return limited("above", limit, sign -> sign > 0);
    }

    /** Returns this parameter with a highest allowed value. */
    public Parameter atMost(double limit) {
        return limited("at most", limit, sign -> sign <= 0);
    }

    /** Returns this parameter with a limit that values must stay under. */
    public Parameter below(double limit) {
        return limited("below", limit, sign -> sign < 0);
    }

    /** Returns this parameter with a default, written as a user would write it. */
    public Parameter withDefault(String value) {
        return new Parameter(name, help, type, rules, false, value, example);
    }

    /** Returns this parameter with a typical value, for help and for the test kit. */
    public Parameter withExample(String value) {
        return new Parameter(name, help, type, rules, required, fallback, value);
    }

    /** Returns this parameter as one that may be left out; ask {@link Arguments#has}. */
    public Parameter optional() {
        return new Parameter(name, help, type, rules, false, fallback, example);
    }

    /** Returns the key. */
    public String name() {
        return name;
    }

    /** Returns one line of help. */
    public String help() {
        return help;
    }

    /** Returns whether a spec must give it. */
    public boolean isRequired() {
        return required;
    }

    /** Returns whether it takes the whole text after the colon. */
    public boolean isVerbatim() {
        return type == Type.VERBATIM;
    }

    /** Returns the value that it has when left out. */
    public Optional<String> defaultValue() {
        return Optional.ofNullable(fallback);
    }

    /** Returns a typical value: the example, or else the default. */
    public Optional<String> example() {
        return Optional.ofNullable(example).or(this::defaultValue);
    }

    /** Returns the type and the range in words, such as "a number above 0 and at most 1". */
    public String allowed() {
        String limits = rules.stream().map(Rule::words).collect(Collectors.joining(" and "));
        if (limits.isEmpty()) {
            return type.words;
        }
        return type == Type.TEXT ? limits : type.words + (isList() ? ", each " : " ") + limits;
    }

    boolean accepts(String value) {
        return isList() ? Stream.of(value.split("/", -1)).allMatch(this::acceptsItem) : acceptsItem(value);
    }

    private boolean acceptsItem(String text) {
        String item = text.strip();
        return hasType(item)
                && (rules.isEmpty()
                        || rules.stream().allMatch(rule -> rule.holds().test(item)));
    }

    private boolean isList() {
        return type == Type.NUMBERS || type == Type.INTEGERS;
    }

    private boolean hasType(String item) {
        if (type == Type.TEXT || type == Type.VERBATIM) {
            return !item.isEmpty();
        }
        try {
            BigDecimal number = new BigDecimal(item);
            double nearest = number.doubleValue();
            boolean fits = Double.isFinite(nearest)
                    && Math.abs(number.scale()) <= LARGEST_EXPONENT
                    && (nearest != 0 || number.signum() == 0);
            boolean whole = type == Type.INTEGER || type == Type.INTEGERS;
            return fits && (!whole || number.compareTo(BigDecimal.valueOf((int) nearest)) == 0);
        } catch (NumberFormatException notANumber) {
            return false;
        }
    }

    private Parameter limited(String words, double limit, IntPredicate holds) {
        BigDecimal exact = BigDecimal.valueOf(limit).stripTrailingZeros();
        return with(new Rule(
                words + " " + exact.toPlainString(), item -> holds.test(new BigDecimal(item).compareTo(exact))));
    }

    private Parameter with(Rule rule) {
        List<Rule> all = Stream.concat(rules.stream(), Stream.of(rule)).toList();
        return new Parameter(name, help, type, all, required, fallback, example);
    }
}
