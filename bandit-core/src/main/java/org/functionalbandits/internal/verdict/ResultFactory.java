package org.functionalbandits.internal.verdict;

import com.google.common.math.LongMath;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.functionalbandits.api.Interval;
import org.functionalbandits.internal.settings.Experiment;
import org.functionalbandits.internal.statistics.ArmEstimators;
import org.functionalbandits.internal.statistics.ArmStatistics;
import org.functionalbandits.internal.statistics.Dependence;
import org.functionalbandits.result.ArmDetails;
import org.functionalbandits.result.ArmResult;
import org.functionalbandits.result.Change;
import org.functionalbandits.result.Ending;
import org.functionalbandits.result.Guarantee;
import org.functionalbandits.result.Margin;
import org.functionalbandits.result.Objective;
import org.functionalbandits.result.RequirementResult;
import org.functionalbandits.result.Result;
import org.functionalbandits.result.ResultDetails;
import org.functionalbandits.result.Verdict;

/** Turns a decision into the result that users read. */
public final class ResultFactory {
    /** No chart shows more arms than this. */
    private static final int MOST_TRACED = 200;

    private record OfArm(
            OptionalInt clusters,
            OptionalDouble effectivePulls,
            Optional<Margin> margin,
            Optional<Change> change,
            boolean mayBeWorse,
            OptionalDouble growthToSettle,
            List<RequirementResult> requirements)
            implements ArmDetails {}

    private record OfResult(
            Optional<String> metric,
            Optional<String> baseline,
            double relativeTolerance,
            Optional<String> nearest,
            boolean isPaired,
            boolean isOutOfInstances,
            Optional<Spending> spending)
            implements ResultDetails {}

    private final ArmEstimators estimators;
    private final Objective objective;
    private final Optional<String> metric;
    private final PullHistory history;
    private final long seed;

    /** Creates the factory for one run. */
    public ResultFactory(ArmEstimators estimators, Experiment experiment, PullHistory history, long seed) {
        this.estimators = estimators;
        this.objective = estimators.objective(experiment.decision());
        this.metric = Optional.ofNullable(experiment.metrics().ranked());
        this.history = history;
        this.seed = seed;
    }

    /** Returns the result. */
    public Result create(Decision decision, Ending ending) {
        int selected = decision.selected().length;
        int[] order = bestFirst(decision);
        int against = decision instanceof BaselineDecision changes ? changes.baseline() : selected > 0 ? order[0] : -1;
        List<ArmResult> arms = new ArrayList<>();
        for (int arm : order) {
            arms.add(armResult(decision, arm, against, arms.size() < MOST_TRACED));
        }
        boolean decided = decision.isDecided();
        DecisionForecast forecast = decided ? DecisionForecast.NONE : decision.forecast();
        boolean exact =
                decision.comparison.bounds().guarantee() == Guarantee.FINITE_SAMPLE && decision.requirements.areExact();
        Warnings warnings = new Warnings();
        estimators.warnings().forEach(warnings::add);
        history.warn(warnings);
        new ResultWarnings(estimators, decision, order, warnings).add(decided);
        return new Result(
                IntStream.of(order).limit(selected).mapToObj(estimators::name).toList(),
                decided ? Verdict.DECIDED : Verdict.UNDECIDED,
                exact ? Guarantee.FINITE_SAMPLE : Guarantee.APPROXIMATE,
                IntStream.of(order)
                        .filter(decision::isContender)
                        .mapToObj(estimators::name)
                        .toList(),
                List.copyOf(arms),
                arms.stream().mapToLong(ArmResult::pulls).reduce(0, LongMath::saturatedAdd),
                history.warmups(),
                seed,
                warnings.toList(),
                objective,
                history.schedule(),
                ending,
                estimators.functional().needsReference() ? OptionalLong.empty() : forecast.pulls(),
                forecast.tolerance(),
                new OfResult(
                        metric,
                        Optional.ofNullable(decision.settings.baseline()),
                        decision.settings.relativeTolerance(),
                        nearest(decision),
                        decision.ranking.pairing().hasInstances(),
                        history.isOutOfInstances(),
                        history.spending()));
    }

    /** The selected arms come first, then those that meet the requirements, those that do not, and those with no estimate. */
    private int[] bestFirst(Decision decision) {
        Ranking ranking = decision.ranking;
        int[] tier = new int[ranking.arms()];
        Arrays.setAll(
                tier,
                arm -> !ranking.hasEstimate(arm) ? 3 : ranking.statistics().meetsRequirements(arm) ? 1 : 2);
        for (int arm : decision.selected()) {
            tier[arm] = 0;
        }
        return IntStream.range(0, tier.length)
                .boxed()
                .sorted(Comparator.<Integer>comparingInt(arm -> tier[arm])
                        .thenComparingDouble(arm -> ranking.hasEstimate(arm) ? -ranking.rankedScore(arm) : 0)
                        .thenComparingLong(arm -> estimators.key(seed, arm)))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    private Optional<String> nearest(Decision decision) {
        return IntStream.range(0, decision.selected().length > 0 ? 0 : estimators.arms())
                .filter(decision.ranking::hasEstimate)
                .boxed()
                .min(Comparator.comparingDouble(decision.ranking.statistics()::shortfall))
                .map(estimators::name);
    }

    /** Returns what is known of an arm, with its margin from another unless that is −1. */
    ArmResult armResult(Decision decision, int arm, int against, boolean traced) {
        ArmStatistics statistics = decision.comparison.statistics(arm);
        boolean estimated = decision.ranking.hasEstimate(arm);
        Dependence dependence = statistics.dependence();
        double growth = decision instanceof BaselineDecision changes ? changes.growthToSettle(arm) : 0;
        return new ArmResult(
                estimators.name(arm),
                estimated ? OptionalDouble.of(statistics.estimate() + 0.0) : OptionalDouble.empty(),
                estimated
                        ? decision.comparison.bounds().value(statistics, estimators.possibleValues())
                        : Interval.UNBOUNDED,
                // The pull that dropped an arm gave no sample.
                statistics.count() + (decision.ranking.isDropped(arm) ? 1 : 0),
                history.failed(arm),
                history.outAt(arm),
                traced ? history.trace(arm) : Optional.empty(),
                new OfArm(
                        dependence.clusters() > 0 ? OptionalInt.of(dependence.clusters()) : OptionalInt.empty(),
                        estimated
                                ? OptionalDouble.of((double) statistics.count() / dependence.factor())
                                : OptionalDouble.empty(),
                        against < 0 || arm == against ? Optional.empty() : decision.comparison.margin(arm, against),
                        decision.change(arm),
                        decision instanceof BaselineDecision changes && changes.mayBeWorse(arm),
                        growth > 0 && Double.isFinite(growth) ? OptionalDouble.of(growth) : OptionalDouble.empty(),
                        decision.requirements.results(arm)));
    }
}
