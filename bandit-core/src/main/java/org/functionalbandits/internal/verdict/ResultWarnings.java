package org.functionalbandits.internal.verdict;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.functionalbandits.api.Direction;
import org.functionalbandits.internal.statistics.ArmEstimators;
import org.functionalbandits.internal.statistics.ArmStatistics;
import org.functionalbandits.internal.statistics.PairedSamples;
import org.functionalbandits.internal.statistics.ResolvedRequirement;
import org.functionalbandits.result.Guarantee;
import org.functionalbandits.result.Requirement;

/** Collects what the user should know about a decision. */
final class ResultWarnings {
    private final ArmEstimators estimators;
    private final Decision decision;
    private final Ranking ranking;
    private final int[] order;
    private final Warnings warnings;

    /** Takes the arms, best first. */
    ResultWarnings(ArmEstimators estimators, Decision decision, int[] order, Warnings warnings) {
        this.estimators = estimators;
        this.decision = decision;
        this.ranking = decision.ranking;
        this.order = order;
        this.warnings = warnings;
    }

    void add(boolean decided) {
        addOfUnequalCounts(estimators.functional().settings().spec(), this::statistics);
        for (int arm = 0; arm < order.length; arm++) {
            if (!ranking.isDropped(arm)) {
                addOfEstimators(arm);
            }
        }
        int[] inDoubt = decided || order.length == 1
                ? new int[0]
                : IntStream.of(order).filter(decision::isInDoubt).toArray();
        if (inDoubt.length > 0 && estimators.functional().needsReference()) {
            warnings.add(
                    "Every interval includes the noise of the reference sample, which more samples of the arms do not"
                            + " reduce. A larger reference does: in a run, raise setting `referencePulls`.");
        }
        for (int arm : inDoubt) {
            reasonForDoubt(statistics(arm)).ifPresent(reason -> warnings.add(estimators.name(arm), reason));
        }
        Set<ArmStatistics> doubted =
                IntStream.of(inDoubt).mapToObj(this::statistics).collect(Collectors.toSet());
        DependenceWarnings.add(
                warnings,
                IntStream.of(order)
                        .filter(ranking::hasEstimate)
                        .mapToObj(this::statistics)
                        .toList(),
                doubted::contains);
        if (ranking.pairing() == Pairing.ROWS && decision.selected().length > 0) {
            addOfGaps(order[0]);
        }
        for (int i = 0; i < estimators.requirements().size(); i++) {
            int index = i;
            addOfUnequalCounts(
                    "'" + estimators.requirements().get(i).requirement().rule() + "'",
                    arm -> ranking.statistics().limited(arm, index));
            addOfWrongTail(i);
        }
    }

    private ArmStatistics statistics(int arm) {
        return ranking.statistics().ranked(arm);
    }

    private void addOfUnequalCounts(String subject, IntFunction<ArmStatistics> statistics) {
        List<ArmStatistics> byCount = IntStream.of(order)
                .filter(ranking::hasEstimate)
                .mapToObj(statistics)
                .sorted(Comparator.comparingLong(ArmStatistics::count).reversed())
                .toList();
        if (!byCount.isEmpty()
                && byCount.get(0).count() > byCount.get(byCount.size() - 1).count()
                && byCount.get(0).dependsOnCount()) {
            warnings.add(
                    "The arms have unequal numbers of samples, and the estimate of " + subject
                            + " changes with that number, so the comparison is unfair. Give them equal counts, as setting `schedule` uniform does in a run.");
        }
    }

    private void addOfEstimators(int arm) {
        statistics(arm).warnings().forEach(warning -> warnings.add(estimators.name(arm), warning));
        for (int i = 0; i < estimators.requirements().size(); i++) {
            String rule = estimators.requirements().get(i).requirement().rule();
            ranking.statistics()
                    .limited(arm, i)
                    .warnings()
                    .forEach(warning -> warnings.add(estimators.name(arm), "For '" + rule + "': " + warning));
        }
    }

    /** Returns why an arm keeps the verdict undecided, if that is more than a small gap. */
    private Optional<String> reasonForDoubt(ArmStatistics statistics) {
        if (!statistics.hasEstimate()) {
            return Optional.of("No estimate yet: it needs " + estimators.minimumSamples() + " or more samples.");
        }
        if (decision.comparison.bounds().guarantee() == Guarantee.FINITE_SAMPLE) {
            return Optional.empty();
        }
        if (Double.isInfinite(statistics.estimate())) {
            return Optional.of("The estimate is infinite, so it has no interval.");
        }
        if (!UncertainScore.of(statistics).isBounded()) {
            return Optional.of("Too few samples to say how far off the estimate may be. Measure more.");
        }
        return statistics.uncertainty().standardError() == 0
                ? Optional.of("The samples show no spread so far, so the interval allows for values not yet seen.")
                : Optional.empty();
    }

    private void addOfGaps(int winner) {
        for (int arm : order) {
            if (arm != winner && ranking.hasEstimate(arm) && ranking.score(arm) > Double.NEGATIVE_INFINITY) {
                PairedSamples shared = ranking.shared(winner, arm);
                if (!shared.isWhole()
                        && shared.isEnough()
                        && shared.second().score() > shared.first().score()) {
                    warnings.add(
                            estimators.name(arm),
                            "Better than '" + estimators.name(winner) + "' on the rows that both have, so '"
                                    + estimators.name(winner)
                                    + "' may lead only because of the rows that one of them lacks. Fill the gaps, or leave those rows out.");
                }
            }
        }
    }

    /** A measure of risk negates rewards, so on positive costs that are not known as such it meets any positive limit. */
    private void addOfWrongTail(int index) {
        ResolvedRequirement resolved = estimators.requirements().get(index);
        Requirement requirement = resolved.requirement();
        boolean ofLosses = !resolved.estimators().functional().settings().costs()
                && resolved.estimators().functional().direction() == Direction.LOWEST
                && resolved.estimators().tail().isPresent();
        if (ofLosses
                && requirement.atMost()
                && requirement.limit() > 0
                && IntStream.of(order).allMatch(arm -> ranking.statistics().slack(arm, index) > requirement.limit())) {
            warnings.add("'" + requirement.rule()
                    + "' looks at the lowest values, as losses, and finds none. If high values are the risk, use setting "
                    + requirement
                            .metric()
                            .map(metric -> "`costMetrics` " + metric)
                            .orElse("`costs`") + ".");
        }
    }
}
