package org.functionalbandits.io.internal.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.functionalbandits.result.ArmResult;
import org.functionalbandits.result.Change;
import org.functionalbandits.result.Result;

/** Says how arms have changed from a baseline. */
public final class ChangeText {
    /** The order in which changes matter to a reader. */
    private static final List<Change> ORDER = List.of(Change.WORSE, Change.BETTER, Change.UNKNOWN, Change.SAME);

    private ChangeText() {}

    /** Returns the arms that have a change, regressions first. */
    public static List<ArmResult> changed(Result result) {
        return ORDER.stream().flatMap(change -> with(result, change).stream()).toList();
    }

    /** Returns the arms that have one kind of change. */
    public static List<ArmResult> with(Result result, Change change) {
        return result.arms().stream()
                .filter(arm -> arm.details().change().equals(Optional.of(change)))
                .toList();
    }

    /** Returns which arms are worse, better and the same. */
    static String answer(Result result, String baseline) {
        List<String> clauses = new ArrayList<>();
        for (Change change : List.of(Change.WORSE, Change.BETTER, Change.SAME)) {
            List<ArmResult> arms = with(result, change);
            if (!arms.isEmpty()) {
                boolean same = change == Change.SAME;
                clauses.add(Sentences.namesOf(arms)
                        + (arms.size() == 1 ? " is " : " are ")
                        + (same ? "the same" : Sentences.word(change))
                        + (clauses.isEmpty() ? (same ? " as" : " than") + " the baseline " + baseline : ""));
            }
        }
        return (clauses.isEmpty()
                        ? "No change from the baseline " + baseline + " is shown"
                        : String.join("; ", clauses))
                + " (by " + Sentences.measured(result)
                + Sentences.tolerance(result).map(", tolerance "::concat).orElse("") + ").";
    }

    /** Returns what keeps the verdict undecided, with no full stop. */
    static Optional<String> doubt(Result result) {
        if (result.arm(result.details().baseline().orElseThrow()).estimate().isEmpty()) {
            return Optional.of("the baseline has no estimate");
        }
        List<ArmResult> unknown = with(result, Change.UNKNOWN);
        List<ArmResult> missing =
                unknown.stream().filter(arm -> arm.estimate().isEmpty()).toList();
        List<ArmResult> risky = unknown.stream()
                .filter(arm -> arm.estimate().isPresent() && arm.details().mayBeWorse())
                .toList();
        List<ArmResult> safe = unknown.stream()
                .filter(arm -> arm.estimate().isPresent() && !arm.details().mayBeWorse())
                .toList();
        List<String> clauses = new ArrayList<>();
        if (!missing.isEmpty()) {
            clauses.add(Sentences.namesOf(missing) + (missing.size() == 1 ? " has" : " have") + " no estimate");
        }
        if (!risky.isEmpty()) {
            clauses.add(Sentences.namesOf(risky) + " may or may not be worse");
        }
        if (!safe.isEmpty()) {
            clauses.add(Sentences.namesOf(safe) + (safe.size() == 1 ? " is" : " are") + " no worse, and may be better");
        }
        return clauses.isEmpty() ? Optional.empty() : Optional.of(String.join("; ", clauses));
    }
}
