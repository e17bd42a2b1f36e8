package org.functionalbandits.internal.verdict;

import com.google.common.math.LongMath;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.functionalbandits.api.Estimator;
import org.functionalbandits.internal.statistics.ArmEstimators;
import org.functionalbandits.internal.statistics.ArmStatistics;
import org.functionalbandits.result.ArmResult;
import org.functionalbandits.result.Ending;
import org.functionalbandits.result.Guarantee;
import org.functionalbandits.result.Result;
import org.functionalbandits.result.Trace;
import org.functionalbandits.result.Verdict;

/**
 * The state of all arms at one moment, from which a result is written.
 *
 * @param dropped the arms that have failed, and are no longer compared
 * @param selected the chosen arms, in any order
 */
@SuppressWarnings("ArrayRecordComponent") // a short-lived bundle that is never compared
public record ResultFactory(ArmEstimators measure, ArmStatistics[] tallies, BitSet dropped, int[] selected, BestArmsDecision judge, long seed) {
    private static final int MOST_TRACED = 200;

    /** What only the driver knows about how the samples came to be. The defaults describe data that were only ranked. */
    public interface History {
        /** Returns how many of an arm's pulls failed. */
        default long failed(int arm) {
            return 0;
        }

        /** Returns how many of an arm's pulls gave no sample. */
        default long lost(int arm) {
            return 0;
        }

        /** Returns the run's number of pulls when an arm went out. */
        default OptionalLong outAt(int arm) {
            return OptionalLong.empty();
        }

        /** Returns an arm's trace, if tracing is on. */
        Optional<Trace> trace(int arm);

        /** Returns the number of warm-up pulls. */
        default long warmups() {
            return 0;
        }

        /** Returns the schedule's spec. */
        default Optional<String> schedule() {
            return Optional.empty();
        }

        /** Adds the driver's own warnings. */
        default void warn(Warnings warnings) {}
    }

    /** Writes the result. */
    public Result toResult(History history, Ending ending) {
        int[] order = bestFirst();
        List<ArmResult> arms = new ArrayList<>();
        for (int arm : order) {
            arms.add(armResult(arm, history, arms.size() < MOST_TRACED));
        }
        int[] contenders = IntStream.of(order).filter(judge::isContender).toArray();
        boolean decided = contenders.length == selected.length && judge.isDecided();
        DecisionForecast remedy = decided
                ? DecisionForecast.NONE
                : judge.remedy(Arrays.copyOfRange(contenders, selected.length, contenders.length));
        return new Result(
                IntStream.of(order)
                        .limit(selected.length)
                        .mapToObj(measure::name)
                        .toList(),
                decided ? Verdict.DECIDED : Verdict.UNDECIDED,
                judge.guarantee(),
                IntStream.of(contenders).mapToObj(measure::name).toList(),
                List.copyOf(arms),
                arms.stream().mapToLong(ArmResult::pulls).reduce(0, LongMath::saturatedAdd),
                history.warmups(),
                seed,
                warnings(history, decided ? new int[0] : contenders),
                measure.objective(),
                history.schedule(),
                ending,
                measure.criterion().needsReference() ? OptionalLong.empty() : remedy.pulls(),
                remedy.tolerance());
    }

    private int[] bestFirst() {
        int[] tier = new int[tallies.length];
        Arrays.setAll(tier, arm -> isScored(arm) ? 1 : 2);
        for (int arm : selected) {
            tier[arm] = 0;
        }
        return IntStream.range(0, tallies.length)
                .boxed()
                .sorted(Comparator.<Integer>comparingInt(arm -> tier[arm])
                        .thenComparingDouble(arm -> isScored(arm) ? -tallies[arm].score() : 0)
                        .thenComparingLong(arm -> measure.key(seed, arm)))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    private boolean isScored(int arm) {
        return !dropped.get(arm) && tallies[arm].hasEstimate();
    }

    private ArmResult armResult(int arm, History history, boolean traced) {
        return new ArmResult(
                measure.name(arm),
                isScored(arm) ? OptionalDouble.of(tallies[arm].estimate() + 0.0) : OptionalDouble.empty(),
                judge.interval(arm),
                tallies[arm].count() + history.lost(arm),
                history.failed(arm),
                history.outAt(arm),
                traced ? history.trace(arm) : Optional.empty());
    }

    private List<String> warnings(History history, int[] contenders) {
        Warnings warnings = new Warnings();
        measure.warnings().forEach(warnings::add);
        history.warn(warnings);
        if (measure.anyEstimator(Estimator::needsEqualCounts)
                && Stream.of(tallies).mapToLong(ArmStatistics::count).distinct().count() > 1) {
            warnings.add("The arms have unequal numbers of samples, and the bias of "
                    + measure.objective().estimator()
                    + " changes with that number. Give them equal counts, as --schedule uniform does.");
        }
        for (int arm = 0; arm < tallies.length; arm++) {
            if (!dropped.get(arm)) {
                for (String warning : tallies[arm].warnings()) {
                    warnings.add(measure.name(arm), warning);
                }
            }
        }
        if (contenders.length > 0 && measure.criterion().needsReference()) {
            warnings.add(
                    "Every interval includes the noise of the reference sample, which more samples of the arms do not"
                            + " reduce. A larger reference does: in a run, raise --reference-pulls.");
        }
        for (int arm : contenders) {
            doubt(arm).ifPresent(reason -> warnings.add(measure.name(arm), reason));
        }
        return warnings.toList();
    }

    /** Returns why a contender keeps the verdict undecided, if that is more than a small gap. */
    private Optional<String> doubt(int arm) {
        ArmStatistics tally = tallies[arm];
        if (!tally.hasEstimate()) {
            return Optional.of("No estimate yet: it needs " + measure.minimumSamples() + " or more samples.");
        }
        if (judge.guarantee() == Guarantee.FINITE_SAMPLE) {
            return Optional.empty();
        }
        if (Double.isInfinite(tally.estimate())) {
            return Optional.of("The estimate is infinite, so it has no interval.");
        }
        if (!UncertainScore.of(tally, tally.uncertainty()).isBounded()) {
            return Optional.of("Too few samples to say how far off the estimate may be. Measure more.");
        }
        return tally.uncertainty().standardError() == 0
                ? Optional.of("The samples show no spread so far, so the interval allows for values not yet seen.")
                : Optional.empty();
    }
}
