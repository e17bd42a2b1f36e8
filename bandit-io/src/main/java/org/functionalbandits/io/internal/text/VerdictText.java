package org.functionalbandits.io.internal.text;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.functionalbandits.result.ArmResult;
import org.functionalbandits.result.Result;

/** Says whether the data can tell, and what stands in the way. */
public final class VerdictText {
    private VerdictText() {}

    /** Returns the verdict. It is empty for a single arm that has no requirement to meet. */
    public static String of(Result result) {
        if (result.arms().size() == 1 && !Sentences.hasRequirements(result)) {
            return "";
        }
        String level = ValueFormat.level(result.objective().confidence());
        if (result.isDecided()) {
            return "Decided at " + level + shown(result).map(": "::concat).orElse("") + ".";
        }
        return doubt(result)
                .map(doubt -> "Not decided at " + level + ": " + doubt + ".")
                .orElse(result.selected().isEmpty() ? "Not decided." : "Not decided: no arm is left to compare with.");
    }

    private static Optional<String> shown(Result result) {
        if (result.details().baseline().isPresent()
                || result.selected().isEmpty()
                || result.arms().size() == 1) {
            return Optional.empty();
        }
        String others = Sentences.hasRequirements(result) ? "no other arm that meets them" : "no other arm";
        return Sentences.tolerance(result).map(tolerance -> others + " is better by " + tolerance);
    }

    /** Returns what keeps a verdict undecided, with no full stop. */
    static Optional<String> doubt(Result result) {
        if (result.details().baseline().isPresent()) {
            return ChangeText.doubt(result);
        }
        Set<String> selected = Set.copyOf(result.selected());
        Set<String> contenders = Set.copyOf(result.contenders());
        boolean limited = Sentences.hasRequirements(result);
        String mayWin =
                Sentences.tolerance(result).map(" may be better by "::concat).orElse(" may be as good");
        // Arms that are in doubt for the same reason share a clause.
        Map<String, List<String>> byReason = new LinkedHashMap<>();
        for (ArmResult arm : result.arms()) {
            List<String> rules = limited ? RequirementText.inDoubt(arm.details()) : List.of();
            String reason = "";
            if (selected.contains(arm.name())) {
                reason = rules.isEmpty() ? "" : " may miss " + Sentences.names(rules);
            } else if (selected.isEmpty()
                    ? limited && !RequirementText.isShownToMiss(arm.details())
                    : contenders.contains(arm.name())) {
                reason = rules.isEmpty() || RequirementText.seemsToMeetAll(arm.details())
                        ? mayWin
                        : " may yet meet " + Sentences.names(rules);
            }
            if (!reason.isEmpty()) {
                byReason.computeIfAbsent(reason, first -> new ArrayList<>()).add(arm.name());
            }
        }
        return byReason.entrySet().stream()
                .map(doubt -> Sentences.names(doubt.getValue()) + doubt.getKey())
                .reduce((one, other) -> one + "; " + other);
    }
}
