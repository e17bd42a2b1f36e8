package org.functionalbandits.internal.commands;

import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.functionalbandits.api.Arguments;
import org.functionalbandits.api.Arm;
import org.functionalbandits.api.ArmContext;
import org.functionalbandits.api.ArmSource;
import org.functionalbandits.api.Declaration;
import org.functionalbandits.api.Parameter;
import org.functionalbandits.api.SampleType;

/** The kinds of arm that run a command. */
public final class CommandSources {
    private CommandSources() {}

    /** Returns {@code time}, {@code output} and {@code stream}. */
    public static List<ArmSource> all() {
        ShellStartTime shellStart = new ShellStartTime();
        return List.of(
                new Source(
                        declare("time", "the seconds that a command takes", "sleep 0.01"),
                        true,
                        (command, context) -> new TimeArm(command, context, shellStart)),
                new Source(
                        declare("output", "the last line that a command prints", "echo $BANDIT_SEED"),
                        false,
                        OutputArm::new),
                new Source(
                        declare(
                                "stream",
                                "the line with which one long-lived process answers each line PULL SEED, or PULL SEED INSTANCE",
                                "while read pull seed instance; do echo $seed; done"),
                        false,
                        StreamArm::new));
    }

    private static Declaration declare(String id, String help, String example) {
        return Declaration.of(
                id, help, Parameter.verbatim("command", "a shell command").withExample(example));
    }

    private record Source(Declaration declaration, boolean measuresTime, BiFunction<String, ArmContext, Arm> arms)
            implements ArmSource {
        @Override
        public Arm create(Arguments arguments, ArmContext context) {
            return arms.apply(arguments.text("command"), context);
        }

        @Override
        public List<SampleType> sampleTypes(Arguments arguments) {
            if (measuresTime) {
                return List.of(SampleType.NUMBER);
            }
            // A vector comes first because a line with one number is also a vector.
            return Stream.concat(
                            Stream.of(SampleType.VECTOR, SampleType.NUMBER, SampleType.SYMBOL),
                            Stream.of(SampleType.values()).filter(SampleType::isPair))
                    .toList();
        }

        @Override
        public boolean isExpensive() {
            return true;
        }
    }
}
