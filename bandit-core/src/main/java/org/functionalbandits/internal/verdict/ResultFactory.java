package org.functionalbandits.internal.verdict;

import com.google.common.math.LongMath;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.functionalbandits.api.Estimator;
import org.functionalbandits.internal.settings.DecisionSettings;
import org.functionalbandits.internal.statistics.ArmEstimators;
import org.functionalbandits.internal.statistics.ArmStatistics;
import org.functionalbandits.result.ArmResult;
import org.functionalbandits.result.Ending;
import org.functionalbandits.result.Guarantee;
import org.functionalbandits.result.Objective;
import org.functionalbandits.result.Result;
import org.functionalbandits.result.Verdict;

/** Turns a decision into the result that users read. */
public final class ResultFactory {
    /** No chart shows more arms than this. */
    private static final int MOST_TRACED = 200;

    private final ArmEstimators estimators;
    private final Objective objective;
    private final PullHistory history;
    private final long seed;

    /** Creates the factory for one run. */
    public ResultFactory(ArmEstimators estimators, DecisionSettings settings, PullHistory history, long seed) {
        this.estimators = estimators;
        this.objective = estimators.objective(settings);
        this.history = history;
        this.seed = seed;
    }

    /** Returns the result. */
    public Result create(Decision decision, Ending ending) {
        Comparison comparison = decision.comparison();
        int selected = decision.selected().length;
        int[] order = bestFirst(decision);
        List<ArmResult> arms = new ArrayList<>();
        for (int arm : order) {
            arms.add(armResult(comparison, arm, arms.size() < MOST_TRACED));
        }
        int[] contenders = IntStream.of(order).filter(decision::isContender).toArray();
        boolean decided = contenders.length == selected && decision.isDecided();
        DecisionForecast forecast = decided
                ? DecisionForecast.NONE
                : decision.forecast(Arrays.copyOfRange(contenders, selected, contenders.length));
        return new Result(
                IntStream.of(order).limit(selected).mapToObj(estimators::name).toList(),
                decided ? Verdict.DECIDED : Verdict.UNDECIDED,
                comparison.guarantee(),
                IntStream.of(contenders).mapToObj(estimators::name).toList(),
                List.copyOf(arms),
                arms.stream().mapToLong(ArmResult::pulls).reduce(0, LongMath::saturatedAdd),
                history.warmups(),
                seed,
                warnings(comparison, decided ? new int[0] : contenders),
                objective,
                history.schedule(),
                ending,
                estimators.functional().needsReference() ? OptionalLong.empty() : forecast.pulls(),
                forecast.tolerance());
    }

    private int[] bestFirst(Decision decision) {
        Comparison comparison = decision.comparison();
        int[] tier = new int[comparison.arms()];
        Arrays.setAll(tier, arm -> comparison.hasEstimate(arm) ? 1 : 2);
        for (int arm : decision.selected()) {
            tier[arm] = 0;
        }
        return IntStream.range(0, tier.length)
                .boxed()
                .sorted(Comparator.<Integer>comparingInt(arm -> tier[arm])
                        .thenComparingDouble(arm -> comparison.hasEstimate(arm)
                                ? -comparison.statistics(arm).score()
                                : 0)
                        .thenComparingLong(arm -> estimators.key(seed, arm)))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    private ArmResult armResult(Comparison comparison, int arm, boolean traced) {
        ArmStatistics statistics = comparison.statistics(arm);
        return new ArmResult(
                estimators.name(arm),
                comparison.hasEstimate(arm) ? OptionalDouble.of(statistics.estimate() + 0.0) : OptionalDouble.empty(),
                comparison.valueInterval(arm),
                // The pull that dropped an arm gave no sample.
                statistics.count() + (comparison.isDropped(arm) ? 1 : 0),
                history.failed(arm),
                history.outAt(arm),
                traced ? history.trace(arm) : Optional.empty());
    }

    private List<String> warnings(Comparison comparison, int[] contenders) {
        Warnings warnings = new Warnings();
        estimators.warnings().forEach(warnings::add);
        history.warn(warnings);
        if (estimators.anyEstimator(Estimator::needsEqualCounts)
                && IntStream.range(0, comparison.arms())
                                .mapToLong(arm -> comparison.statistics(arm).count())
                                .distinct()
                                .count()
                        > 1) {
            warnings.add("The arms have unequal numbers of samples, and the bias of " + objective.estimator()
                    + " changes with that number. Give them equal counts, as setting `schedule` uniform does.");
        }
        for (int arm = 0; arm < comparison.arms(); arm++) {
            if (!comparison.isDropped(arm)) {
                for (String warning : comparison.statistics(arm).warnings()) {
                    warnings.add(estimators.name(arm), warning);
                }
            }
        }
        if (contenders.length > 0 && estimators.functional().needsReference()) {
            warnings.add(
                    "Every interval includes the noise of the reference sample, which more samples of the arms do not"
                            + " reduce. A larger reference does: in a run, raise setting `referencePulls`.");
        }
        for (int arm : contenders) {
            reasonForDoubt(comparison, arm).ifPresent(reason -> warnings.add(estimators.name(arm), reason));
        }
        return warnings.toList();
    }

    /** Returns why a contender keeps the verdict undecided, if that is more than a small gap. */
    private Optional<String> reasonForDoubt(Comparison comparison, int arm) {
        ArmStatistics statistics = comparison.statistics(arm);
        if (!statistics.hasEstimate()) {
            return Optional.of("No estimate yet: it needs " + estimators.minimumSamples() + " or more samples.");
        }
        if (comparison.guarantee() == Guarantee.FINITE_SAMPLE) {
            return Optional.empty();
        }
        if (Double.isInfinite(statistics.estimate())) {
            return Optional.of("The estimate is infinite, so it has no interval.");
        }
        if (!UncertainScore.of(statistics, statistics.uncertainty()).isBounded()) {
            return Optional.of("Too few samples to say how far off the estimate may be. Measure more.");
        }
        return statistics.uncertainty().standardError() == 0
                ? Optional.of("The samples show no spread so far, so the interval allows for values not yet seen.")
                : Optional.empty();
    }
}
