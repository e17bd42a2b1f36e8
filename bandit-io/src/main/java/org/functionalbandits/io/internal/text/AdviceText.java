package org.functionalbandits.io.internal.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import org.functionalbandits.internal.settings.TimeUnits;
import org.functionalbandits.result.ArmResult;
import org.functionalbandits.result.Change;
import org.functionalbandits.result.Result;

/** Says what would settle an undecided verdict. */
public final class AdviceText {
    private AdviceText() {}

    /** Returns what would settle a result, if it is undecided and something would. */
    public static Optional<String> of(Result result) {
        if (result.isDecided() || VerdictText.doubt(result).isEmpty()) {
            return Optional.empty();
        }
        List<ArmResult> failed = inDoubt(result).stream()
                .filter(arm -> arm.estimate().isEmpty() && arm.failed() > 0)
                .toList();
        if (!failed.isEmpty()) {
            return Optional.of("First mend what made " + Sentences.namesOf(failed) + " fail.");
        }
        boolean neverSame = result.details().baseline().isPresent()
                && Sentences.tolerance(result).isEmpty();
        return Optional.of(moreData(result)
                + (neverSame ? ". No arm can be shown to be the same without a tolerance" : "")
                + toleranceSetting(result)
                        .map(setting -> "; " + setting + " would settle it now.")
                        .orElse(neverSame ? ", such as setting `tolerance` 2%." : "."));
    }

    private static String moreData(Result result) {
        List<ArmResult> inDoubt = inDoubt(result);
        String noun = Sentences.pullWord(result);
        OptionalLong pulls = result.pullsToDecide();
        String hedge = " should settle it, if the gaps are as they seem";
        if (result.details().isOutOfInstances()) {
            return "The arms in doubt have met every instance. "
                    + (pulls.isPresent()
                            ? "About " + ValueFormat.count(instances(pulls.getAsLong(), inDoubt)) + " more instances"
                                    + hedge
                            : "It takes more instances");
        }
        long clusters = inDoubt.stream()
                .mapToLong(arm -> arm.details().clusters().orElse(0))
                .sum();
        boolean clustered = clusters > 0 && !result.details().isPaired();
        if (pulls.isEmpty()) {
            return isTie(result)
                    ? "The best arms tie so far, and more " + noun + " may never part them"
                    : "It takes more " + (clustered ? "clusters" : noun) + ", though how many cannot be told yet";
        }
        if (clustered) {
            long more = (long) Math.ceil((double) pulls.getAsLong() * clusters / Math.max(1, pullsOf(inDoubt)));
            return "About " + ValueFormat.count(more) + " more " + (more == 1 ? "cluster" : "clusters") + " like these"
                    + hedge;
        }
        return "About " + ValueFormat.count(pulls.getAsLong()) + " more " + noun + hedge;
    }

    /** Every arm in doubt meets each new instance, as often as it met the earlier ones. */
    private static long instances(long pulls, List<ArmResult> inDoubt) {
        double pullsEach = inDoubt.stream()
                .mapToDouble(arm -> arm.details().clusters().isPresent()
                        ? (double) arm.pulls()
                                / Math.max(1, arm.details().clusters().getAsInt())
                        : 1)
                .sum();
        return (long) Math.ceil(pulls / Math.max(1, pullsEach));
    }

    private static long pullsOf(List<ArmResult> arms) {
        return arms.stream().mapToLong(ArmResult::pulls).sum();
    }

    private static List<ArmResult> inDoubt(Result result) {
        Set<String> names = new HashSet<>();
        result.details()
                .baseline()
                .ifPresentOrElse(
                        baseline -> {
                            names.add(baseline);
                            ChangeText.with(result, Change.UNKNOWN).forEach(arm -> names.add(arm.name()));
                        },
                        () -> names.addAll(result.contenders()));
        return result.arms().stream().filter(arm -> names.contains(arm.name())).toList();
    }

    private static boolean isTie(Result result) {
        int chosen = result.selected().size();
        return chosen > 0
                && chosen < result.arms().size()
                && result.arms()
                        .get(chosen - 1)
                        .estimate()
                        .equals(result.arms().get(chosen).estimate());
    }

    /** Returns the setting that would make the result decided as it stands. */
    public static Optional<String> toleranceSetting(Result result) {
        // No one accepts a tolerance that is longer than every time measured.
        double longest = TimeUnits.of(result.objective().unit()).isEmpty()
                ? Double.POSITIVE_INFINITY
                : result.arms().stream()
                        .flatMapToDouble(arm -> arm.estimate().stream())
                        .map(Math::abs)
                        .max()
                        .orElse(0);
        return result.toleranceToDecide().stream()
                .filter(tolerance -> tolerance <= longest)
                .mapToObj(tolerance -> "setting `tolerance` " + typed(result, tolerance))
                .findFirst();
    }

    /** A tolerance is advised in the form in which the user gave theirs. */
    private static String typed(Result result, double tolerance) {
        if (result.details().relativeTolerance() > 0) {
            List<String> against = result.details().baseline().map(List::of).orElse(result.selected());
            double smallest = against.stream()
                    .mapToDouble(arm -> Math.abs(result.arm(arm).estimate().orElse(0)))
                    .min()
                    .orElse(0);
            if (tolerance < smallest) {
                return ValueFormat.level(BigDecimal.valueOf(tolerance / smallest)
                        .round(new MathContext(2, RoundingMode.UP))
                        .doubleValue());
            }
        }
        return new ValueFormat(result.objective().unit(), 2).typed(tolerance);
    }
}
