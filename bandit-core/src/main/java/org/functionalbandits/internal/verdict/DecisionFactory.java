package org.functionalbandits.internal.verdict;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.functionalbandits.internal.settings.DecisionSettings;
import org.functionalbandits.internal.statistics.ArmEstimators;
import org.functionalbandits.internal.statistics.ArmStatistics;
import org.functionalbandits.internal.statistics.ResolvedRequirement;
import org.functionalbandits.internal.statistics.StatisticsTable;

/** Makes one run's decisions from the arms' statistics as they stand. */
public final class DecisionFactory {
    /** How the samples are being looked at, which sets how wide the bounds must be. */
    public enum Look {
        /** Once, at a sample size that was fixed in advance. */
        ONCE,
        /** At a moment that depends on the samples. */
        ANYTIME,
        /** As {@link #ANYTIME}, but quick enough to do after every batch, and not final. */
        ROUGH
    }

    private final ArmEstimators estimators;
    private final DecisionSettings settings;
    private final ArmSelector selector;
    private final RiskAllocation risks;
    private final int baseline;

    /** Creates the factory for one run. The seed breaks ties. */
    public DecisionFactory(ArmEstimators estimators, DecisionSettings settings, long seed) {
        this.estimators = estimators;
        this.settings = settings;
        this.selector = new ArmSelector(estimators, seed);
        this.risks = RiskAllocation.of(
                settings, estimators.arms(), estimators.requirements().size());
        this.baseline = settings.baselineAmong(estimators.names()).orElse(-1);
    }

    /** Returns what picks the best arms in this run. */
    public ArmSelector selector() {
        return selector;
    }

    /**
     * Returns the decision. It rests on exact bounds if the estimator has them and the samples are independent, unless those
     * leave paired arms undecided that clearly move together, since exact bounds gain nothing from pairing.
     *
     * @param eligible the arms that the schedule has not eliminated
     */
    public Decision decide(Ranking ranking, IntPredicate eligible, Look look) {
        int[] best = select(ranking, eligible);
        RequirementChecks checks = checks(ranking.statistics(), look);
        IntFunction<ArmStatistics> ranked = ranking.statistics()::ranked;
        if (allowsExactBounds(estimators, ranked, look)) {
            Decision exact =
                    decision(new Comparison(ranking, new ExactBounds(risks.single(), look != Look.ONCE)), checks, best);
            if (!ranking.pairing().hasInstances() || exact.isDecided() || !gainsFromPairing(exact)) {
                return exact;
            }
        }
        return decision(
                new Comparison(ranking, new NormalBounds(ranked, ranking.arms(), risks.single(), risks.pair(), look)),
                checks,
                best);
    }

    /** Returns the decision of one of many comparisons, with an approximate interval for each difference at this level. */
    public Decision decideAt(Ranking ranking, double level) {
        double risk = (1 - level) / 2;
        Bounds bounds = new NormalBounds(ranking.statistics()::ranked, ranking.arms(), risk, risk, Look.ONCE);
        return decision(
                new Comparison(ranking, bounds), checks(ranking.statistics(), Look.ONCE), select(ranking, arm -> true));
    }

    private int[] select(Ranking ranking, IntPredicate eligible) {
        int[] best = selector.top(ranking, settings.top(), eligible);
        // If too many of the survivors have failed or miss a requirement, the eliminated arms come back.
        boolean survivorsLost = ranking.armsCompared() < ranking.arms()
                || !estimators.requirements().isEmpty();
        return best.length < settings.top() && survivorsLost
                ? selector.top(ranking, settings.top(), arm -> true)
                : best;
    }

    private Decision decision(Comparison comparison, RequirementChecks checks, int[] best) {
        Decision decision = new BestArmsDecision(comparison, checks, settings, best);
        return baseline < 0 ? decision : new BaselineDecision(decision, baseline);
    }

    private RequirementChecks checks(StatisticsTable statistics, Look look) {
        List<Bounds> bounds = new ArrayList<>();
        for (ResolvedRequirement requirement : estimators.requirements()) {
            int index = bounds.size();
            IntFunction<ArmStatistics> limited = arm -> statistics.limited(arm, index);
            bounds.add(
                    allowsExactBounds(requirement.estimators(), limited, look)
                            ? new ExactBounds(risks.limit(), look != Look.ONCE)
                            : new NormalBounds(limited, statistics.arms(), risks.limit(), risks.limit(), look));
        }
        return new RequirementChecks(statistics, bounds);
    }

    private static boolean allowsExactBounds(
            ArmEstimators estimators, IntFunction<ArmStatistics> statistics, Look look) {
        return estimators.offersExactBounds(look != Look.ONCE)
                && IntStream.range(0, estimators.arms())
                        .mapToObj(statistics)
                        .noneMatch(arm -> (look != Look.ROUGH || arm.layout().clusters() != null)
                                && arm.dependence().isClear(estimators.arms()));
    }

    /** Looks at the arm that the others are measured against, and at the best of those in doubt. */
    private boolean gainsFromPairing(Decision exact) {
        Ranking ranking = exact.ranking;
        int against = baseline >= 0 ? baseline : exact.selected().length > 0 ? exact.selected()[0] : -1;
        return against >= 0
                && IntStream.range(0, ranking.arms())
                        .filter(arm -> arm != against && ranking.hasEstimate(arm) && exact.isInDoubt(arm))
                        .boxed()
                        .max(Comparator.comparingDouble(ranking::rankedScore))
                        .filter(rival -> ranking.shared(against, rival).isCorrelated())
                        .isPresent();
    }
}
