package org.functionalbandits.cli.internal.flags;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.functionalbandits.api.InputException;
import org.functionalbandits.io.ConsoleText;
import org.functionalbandits.result.ArmDetails;
import org.functionalbandits.result.ArmResult;
import org.functionalbandits.result.Change;

/** The conditions of {@code --fail-on}, under which a command that has printed its result ends with status 3. */
public enum FailOn {
    WORSE("worse"),
    MAYBE_WORSE("maybe-worse"),
    UNDECIDED("undecided"),
    UNMET("unmet");

    private final String word;

    FailOn(String word) {
        this.word = word;
    }

    /** Reads conditions with commas between them. */
    static FailOn[] parse(String text) {
        return ValueParser.list(text).stream()
                .map(String::strip)
                .map(FailOn::named)
                .toArray(FailOn[]::new);
    }

    private static FailOn named(String word) {
        return Stream.of(values())
                .filter(condition -> condition.word.equals(word))
                .findFirst()
                .orElseThrow(() -> InputException.unknown(
                        "condition",
                        word,
                        Stream.of(values()).map(FailOn::toString).toList()));
    }

    /**
     * Returns the conditions that were given.
     *
     * @throws InputException for one that could never hold, since a gate that cannot fail would pass in silence
     */
    public static List<FailOn> given(FlagValues flags, boolean hasBaseline) {
        List<FailOn> conditions =
                flags.get("--fail-on", FailOn[].class).map(List::of).orElse(List.of());
        for (FailOn condition : conditions) {
            if ((condition == WORSE || condition == MAYBE_WORSE) && !hasBaseline) {
                throw new InputException(
                        "--fail-on " + condition + " needs an arm to compare with. Name it with --baseline ARM.");
            }
            if (condition == UNMET && !flags.has("--require")) {
                throw new InputException(
                        "--fail-on unmet needs a limit. Give one, as in --require 'p99(latency)<=200'.");
            }
        }
        return conditions;
    }

    /** Returns why the condition holds, if it does, of arms that are given with what to call each. */
    public Optional<String> reason(List<ArmResult> arms, Function<ArmResult, String> name, boolean decided) {
        if (this == UNDECIDED) {
            return decided ? Optional.empty() : Optional.of("the verdict is not decided");
        }
        List<String> names =
                arms.stream().filter(arm -> holds(arm.details())).map(name).toList();
        if (names.isEmpty()) {
            return Optional.empty();
        }
        String is = names.size() == 1 ? " is " : " are ";
        return Optional.of(ConsoleText.list(names)
                + switch (this) {
                    case WORSE -> is + "worse than the baseline";
                    case MAYBE_WORSE -> " may be worse than the baseline";
                    default -> is + "not shown to meet the requirements";
                });
    }

    private boolean holds(ArmDetails arm) {
        return switch (this) {
            case WORSE -> arm.change().equals(Optional.of(Change.WORSE));
            case MAYBE_WORSE -> arm.mayBeWorse();
            default ->
                arm.requirements().stream().anyMatch(limit -> !limit.met().orElse(false));
        };
    }

    @Override
    public String toString() {
        return word;
    }
}
