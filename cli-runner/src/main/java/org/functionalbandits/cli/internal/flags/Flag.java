package org.functionalbandits.cli.internal.flags;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.functionalbandits.api.InputException;
import org.jspecify.annotations.Nullable;

/**
 * The declaration of one flag. Parsing, help, completion, an experiment file's key and the manual's reference all come
 * from it. Only {@link Flags} calls the methods that change it.
 *
 * @param <T> the type of its value
 */
final class Flag<T> {
    final String name;

    /** What stands for the value in the help. It is empty for a flag that takes none. */
    final String label;

    private final Function<String, T> parser;
    private final String help;
    private List<Command> commands = List.of();
    private boolean common;
    private boolean repeatable;
    private boolean joined;
    private @Nullable Setter<?, T> setter;

    private record Setter<B, T>(Class<B> builder, BiConsumer<B, T> method) {
        void call(Object target, T value) {
            method.accept(builder.cast(target), value);
        }
    }

    private Flag(String name, String label, Function<String, T> parser, String help) {
        this.name = name;
        this.label = label;
        this.parser = parser;
        this.help = help;
    }

    /** Declares a flag whose parser throws {@link InputException} for a wrong value. */
    static <T> Flag<T> of(String name, String label, Function<String, T> parser, String help) {
        return new Flag<>(name, label, parser, help);
    }

    /** Declares a flag that takes no value. */
    static Flag<Boolean> toggle(String name, String help) {
        return of(name, "", Boolean::valueOf, help);
    }

    static Flag<String> text(String name, String label, String help) {
        return of(name, label, Function.identity(), help);
    }

    static Flag<Path> path(String name, String label, String help) {
        return of(name, label, Path::of, help);
    }

    static Flag<Long> whole(String name, String label, String help) {
        return of(name, label, text -> ValueParser.whole(text, Long.MAX_VALUE), help);
    }

    static Flag<Integer> count(String name, String label, String help) {
        return of(name, label, text -> (int) ValueParser.whole(text, Integer.MAX_VALUE), help);
    }

    static Flag<Double> number(String name, String label, String help) {
        return of(name, label, text -> ValueParser.number(text).doubleValue(), help);
    }

    static Flag<Duration> duration(String name, String help) {
        return of(name, "TIME", ValueParser::duration, help);
    }

    /** Names the commands that take it, where they are not those of its group. */
    Flag<T> in(Command... takers) {
        commands = List.of(takers);
        return this;
    }

    /** Moves it to the top of the help. */
    Flag<T> common() {
        common = true;
        return this;
    }

    /** Lets it be given several times, or as a list in an experiment file. Each value is parsed and set by itself. */
    Flag<T> repeatable() {
        repeatable = true;
        return this;
    }

    /** Says that its one value is a list with commas, whose items may also be given one by one. */
    Flag<T> joined() {
        joined = true;
        return this;
    }

    /** Says which method of which builder gets its value. Without this, the command must ask for the value by name. */
    <B> Flag<T> sets(Class<B> builder, BiConsumer<B, T> method) {
        setter = new Setter<>(builder, method);
        return this;
    }

    List<Command> commands() {
        return commands;
    }

    boolean isCommon() {
        return common;
    }

    boolean isToggle() {
        return label.isEmpty();
    }

    boolean takesSeveral() {
        return repeatable || joined;
    }

    String help() {
        return repeatable ? help + " Repeatable." : help;
    }

    /** Parses what the user gave for this flag. */
    Given<T> given(List<String> texts) {
        List<T> values = new ArrayList<>();
        for (String text : joined && !texts.isEmpty() ? List.of(String.join(",", texts)) : texts) {
            try {
                values.add(parser.apply(text));
            } catch (InputException wrong) {
                // A parser's sentence starts with the value, and does not know the flag.
                String message = String.valueOf(wrong.getMessage());
                throw message.startsWith(name) ? wrong : new InputException(name + ": " + message, wrong);
            }
        }
        return new Given<>(this, values);
    }

    /** A flag with the values that the user gave it. */
    record Given<T>(Flag<T> flag, List<T> values) {
        boolean sets(Class<?> builder) {
            return flag.setter != null && flag.setter.builder().equals(builder);
        }

        void applyTo(Object builder) {
            if (flag.setter != null && sets(builder.getClass())) {
                for (T value : values) {
                    flag.setter.call(builder, value);
                }
            }
        }
    }
}
