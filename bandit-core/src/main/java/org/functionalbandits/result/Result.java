package org.functionalbandits.result;

import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.functionalbandits.api.InputException;

/**
 * The answer, and the evidence for it.
 *
 * @param selected the chosen arms, best first; fewer than were asked for if fewer have estimates that meet the requirements
 * @param verdict whether the data can tell
 * @param guarantee what the verdict and the intervals rest on
 * @param contenders the selected arms and those that the verdict could not rule out, best first
 * @param arms every candidate: the selected ones, then the others by their estimates
 * @param pulls all pulls, failed ones included, without warm-ups and the reference
 * @param warmups the warm-up pulls
 * @param seed the seed that repeats the run
 * @param warnings what the user should know
 * @param objective what the arms were compared by
 * @param schedule the schedule's spec; empty for data that were only ranked
 * @param ending why no more was pulled
 * @param pullsToDecide if undecided, roughly how many more pulls would settle it, were the gaps as they seem
 * @param toleranceToDecide if undecided, a tolerance at which these same data would be decided
 * @param details the rest of the question, and what was spent on it; since 1.1
 */
public record Result(
        List<String> selected,
        Verdict verdict,
        Guarantee guarantee,
        List<String> contenders,
        List<ArmResult> arms,
        long pulls,
        long warmups,
        long seed,
        List<String> warnings,
        Objective objective,
        Optional<String> schedule,
        Ending ending,
        OptionalLong pullsToDecide,
        OptionalDouble toleranceToDecide,
        ResultDetails details) {
    /** Creates one with no details. */
    public Result(
            List<String> selected,
            Verdict verdict,
            Guarantee guarantee,
            List<String> contenders,
            List<ArmResult> arms,
            long pulls,
            long warmups,
            long seed,
            List<String> warnings,
            Objective objective,
            Optional<String> schedule,
            Ending ending,
            OptionalLong pullsToDecide,
            OptionalDouble toleranceToDecide) {
        this(
                selected,
                verdict,
                guarantee,
                contenders,
                arms,
                pulls,
                warmups,
                seed,
                warnings,
                objective,
                schedule,
                ending,
                pullsToDecide,
                toleranceToDecide,
                NoDetails.INSTANCE);
    }

    /**
     * Returns the best arm.
     *
     * @throws NoSuchElementException if no arm has an estimate yet, or none meets the requirements
     */
    public ArmResult best() {
        if (selected.isEmpty()) {
            throw new NoSuchElementException(
                    details.nearest().isPresent() ? "No arm meets the requirements" : "No arm has an estimate yet");
        }
        return arms.get(0);
    }

    /** Returns the arm of that name. */
    public ArmResult arm(String name) {
        return arms.stream()
                .filter(arm -> arm.name().equals(name))
                .findFirst()
                .orElseThrow(() -> InputException.unknown(
                        "arm", name, arms.stream().map(ArmResult::name).toList()));
    }

    /** Returns whether the verdict is {@link Verdict#DECIDED}. */
    public boolean isDecided() {
        return verdict == Verdict.DECIDED;
    }
}
