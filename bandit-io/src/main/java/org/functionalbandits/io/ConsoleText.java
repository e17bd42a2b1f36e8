package org.functionalbandits.io;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.functionalbandits.io.internal.text.AdviceText;
import org.functionalbandits.io.internal.text.ChangeText;
import org.functionalbandits.io.internal.text.SafeText;
import org.functionalbandits.io.internal.text.Sentences;
import org.functionalbandits.io.internal.text.ValueFormat;
import org.functionalbandits.result.Change;
import org.functionalbandits.result.Progress;
import org.functionalbandits.result.Result;

/**
 * Short texts for a program that talks to a person at a terminal.
 *
 * @since 1.1
 */
public final class ConsoleText {
    /** About so many short names fit in a line of 80 characters, after the pulls and the time. */
    private static final int MOST_NAMED = 4;

    /** A quarter of a line of 80 characters. */
    private static final int LONGEST_LEADER = 20;

    private ConsoleText() {}

    /** Returns a text that may hold users' names, with every control character but the line break shown as an escape. */
    public static String escape(String text) {
        return SafeText.lines(text);
    }

    /** Returns one or more names as in "a, b and c". A long list is cut short, and says how many more there are. */
    public static String list(List<String> names) {
        return Sentences.names(names);
    }

    /**
     * Returns a run's progress as one line of at most so many characters.
     *
     * @param detailed whether to work out the result so far, to show what has been spent and which changes are unknown
     */
    public static String progress(Progress progress, boolean detailed, int width) {
        return SafeText.cut(
                SafeText.line(describe(progress, detailed ? Optional.of(progress.result()) : Optional.empty())), width);
    }

    private static String describe(Progress progress, Optional<Result> soFar) {
        List<String> parts = new ArrayList<>();
        OptionalLong budget = progress.budget();
        parts.add(ValueFormat.count(progress.pulls())
                + (budget.isPresent() ? " of " + ValueFormat.count(budget.getAsLong()) : "") + " pulls");
        parts.add(progress.timeLeft()
                .map(left -> ValueFormat.clock(left) + " left")
                .orElse(ValueFormat.clock(progress.elapsed())));
        soFar.flatMap(result -> result.details().spending())
                .map(Sentences::spent)
                .ifPresent(parts::add);
        if (soFar.isPresent() && soFar.get().details().baseline().isPresent()) {
            for (Change change : Change.values()) {
                int count = ChangeText.with(soFar.get(), change).size();
                if (count > 0) {
                    parts.add(ValueFormat.count(count) + " " + Sentences.word(change));
                }
            }
            return String.join("; ", parts);
        }
        progress.leader().ifPresent(leader -> parts.add(SafeText.cut(leader, LONGEST_LEADER) + " leads"));
        List<String> in = progress.armsIn();
        parts.add(
                in.size() <= MOST_NAMED
                        ? "still in: " + String.join(", ", in)
                        : ValueFormat.count(in.size()) + " arms still in");
        return String.join("; ", parts);
    }

    /** Returns what would end a run that is still undecided, with no full stop. */
    public static String undecided(Result soFar) {
        return "Not decided after " + ValueFormat.count(soFar.pulls()) + " pulls, and equal arms never will be. "
                + AdviceText.toleranceSetting(soFar).orElse("A setting `tolerance`") + " would end it";
    }
}
