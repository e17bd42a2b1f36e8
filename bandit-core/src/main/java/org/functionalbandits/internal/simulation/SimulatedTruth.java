package org.functionalbandits.internal.simulation;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.functionalbandits.api.Interval;
import org.functionalbandits.internal.arms.ArmSet;
import org.functionalbandits.internal.settings.DecisionSettings;
import org.functionalbandits.internal.statistics.ArmEstimators;
import org.functionalbandits.internal.statistics.ResolvedRequirement;
import org.functionalbandits.internal.truth.TrueValues;
import org.functionalbandits.internal.verdict.Warnings;
import org.functionalbandits.result.ArmDetails;
import org.functionalbandits.result.Change;
import org.functionalbandits.result.Requirement;
import org.functionalbandits.result.RequirementResult;
import org.functionalbandits.result.Simulation;

/** The true values of everything that a simulated question asks about, with the arms in order from the best that is allowed. */
final class SimulatedTruth {
    /** A true value that is this close to a limit, as a share of it, is on it. */
    private static final double ROUNDING = 1e-9;

    private record Details(Optional<Change> change, List<RequirementResult> requirements) implements ArmDetails {}

    private final ArmEstimators estimators;
    private final TrueValues ranked;
    private final List<TrueValues> limited;
    private final TrueAnswer answer;
    private final int[] order;

    SimulatedTruth(ArmSet arms, ArmEstimators estimators) {
        this.estimators = estimators;
        this.ranked = new TrueValues(arms, estimators, ResolvedRequirement.RANKED);
        this.limited = estimators.requirements().stream()
                .map(each -> new TrueValues(arms, each.estimators(), each.column()))
                .toList();
        DecisionSettings settings = arms.experiment().decision();
        double[] scores = ranked.scores();
        double[] tolerances =
                Arrays.stream(scores).map(settings::toleranceAgainst).toArray();
        BitSet feasible = new BitSet();
        Map<Integer, Change> changes = new HashMap<>();
        int baseline = settings.baselineAmong(estimators.names()).orElse(-1);
        for (int arm = 0; arm < scores.length; arm++) {
            feasible.set(
                    arm,
                    requirements(arm).stream().allMatch(result -> result.met().orElseThrow()));
            if (baseline >= 0 && arm != baseline) {
                double gain = scores[arm] - scores[baseline];
                changes.put(
                        arm,
                        gain > tolerances[baseline]
                                ? Change.BETTER
                                : -gain > tolerances[baseline] ? Change.WORSE : Change.SAME);
            }
        }
        this.answer = new TrueAnswer(scores, feasible, tolerances, changes, settings.top());
        this.order = IntStream.range(0, scores.length)
                .map(ranked::armAt)
                .boxed()
                .sorted(Comparator.comparing(arm -> !feasible.get(arm)))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    private List<RequirementResult> requirements(int arm) {
        return IntStream.range(0, limited.size())
                .mapToObj(i -> {
                    Requirement requirement = estimators.requirements().get(i).requirement();
                    double value = limited.get(i).value(arm);
                    boolean met = requirement.slack(value) >= -ROUNDING * Math.abs(requirement.limit());
                    return new RequirementResult(
                            requirement, OptionalDouble.of(value), new Interval(value, value), Optional.of(met));
                })
                .toList();
    }

    TrueAnswer answer() {
        return answer;
    }

    /** Returns the arm of a rank, from 0. */
    int armAt(int rank) {
        return order[rank];
    }

    /** Returns by how much the arm of one rank scores higher than that of a later one, or else 0. */
    double gap(int rank, int laterRank) {
        double better = answer.scores()[order[rank]];
        double worse = answer.scores()[order[laterRank]];
        return better > worse ? better - worse : 0;
    }

    List<Simulation.Truth> toList() {
        return IntStream.of(order)
                .mapToObj(arm -> new Simulation.Truth(
                        estimators.name(arm),
                        ranked.value(arm),
                        ranked.isExact(arm),
                        new Details(Optional.ofNullable(answer.changes().get(arm)), requirements(arm))))
                .toList();
    }

    void warn(Warnings warnings) {
        ranked.warn(warnings);
        limited.forEach(values -> values.warn(warnings));
    }
}
