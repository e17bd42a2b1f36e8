package org.functionalbandits.internal.verdict;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.functionalbandits.api.Direction;
import org.functionalbandits.internal.settings.DecisionSettings;
import org.functionalbandits.internal.statistics.ArmStatistics;
import org.functionalbandits.result.ArmDetails;
import org.functionalbandits.result.Change;
import org.functionalbandits.result.SuiteResult;

/**
 * Decides the changes of many groups together. It holds the share of false ones among those that it reports (Benjamini and
 * Hochberg, 1995), and widens every interval to match (Benjamini and Yekutieli, 2005).
 */
public final class SuiteDecision {
    private final Map<String, RankedData> groups;
    private final List<String> sides;
    private final DecisionSettings settings;
    private final int baseline;

    /** Takes the groups by name, each of which has every side as an arm. */
    public SuiteDecision(Map<String, RankedData> groups, List<String> sides, DecisionSettings settings) {
        this.groups = groups;
        this.sides = sides;
        this.settings = settings;
        this.baseline = settings.baselineAmong(sides).orElseThrow();
    }

    /** Returns the result. */
    public SuiteResult result() {
        long comparisons = Math.max(
                1,
                groups.values().stream()
                        .mapToLong(group -> group.ranking().hasEstimate(baseline)
                                ? others().filter(group.ranking()::hasEstimate).count()
                                : 0)
                        .sum());
        // The most changes that can be reported at their own level are found from above, since a wider interval never
        // adds one.
        long reported = comparisons;
        while (true) {
            double level = 1 - (double) Math.max(1, reported) * (1 - settings.confidence()) / (double) comparisons;
            List<Decision> decisions = groups.values().stream()
                    .map(group -> group.decisions().decideAt(group.ranking(), level))
                    .toList();
            long changes = decisions.stream()
                    .mapToLong(decision -> others().mapToObj(decision::change)
                            .filter(SuiteDecision::isReported)
                            .count())
                    .sum();
            if (changes >= reported || reported <= 1) {
                return result(decisions, level);
            }
            reported = changes;
        }
    }

    private static boolean isReported(Optional<Change> change) {
        return change.filter(known -> known == Change.BETTER || known == Change.WORSE)
                .isPresent();
    }

    private IntStream others() {
        return IntStream.range(0, sides.size()).filter(side -> side != baseline);
    }

    private SuiteResult result(List<Decision> decisions, double level) {
        List<SuiteResult.Group> results = new ArrayList<>();
        Warnings warnings = new Warnings("Group");
        Map<String, List<ArmStatistics>> statistics = new LinkedHashMap<>();
        groups.forEach((name, group) -> {
            Decision decision = decisions.get(results.size());
            results.add(new SuiteResult.Group(
                    name,
                    group.estimators().objective(settings),
                    IntStream.range(0, sides.size())
                            .mapToObj(side -> group.results().armResult(decision, side, baseline, false))
                            .toList()));
            group.estimators().warnings().forEach(warnings::add);
            List<ArmStatistics> estimated = IntStream.range(0, sides.size())
                    .filter(group.ranking()::hasEstimate)
                    .mapToObj(group.ranking().statistics()::ranked)
                    .toList();
            estimated.stream()
                    .flatMap(side -> side.warnings().stream())
                    .distinct()
                    .forEach(warning -> warnings.add(name, warning));
            statistics.put(name, estimated);
        });
        DependenceWarnings.addOfGroups(warnings, statistics);
        Direction direction = results.get(0).objective().direction();
        if (results.stream().anyMatch(group -> group.objective().direction() != direction)) {
            warnings.add(
                    "High values are good in some groups and bad in others, so the geometric mean inverts the ratios of those unlike '"
                            + results.get(0).name() + "'.");
        }
        return new SuiteResult(
                sides.get(baseline),
                List.copyOf(results),
                others().mapToObj(side -> summary(results, side, direction)).toList(),
                settings.relativeTolerance(),
                level,
                warnings.toList());
    }

    private SuiteResult.Summary summary(List<SuiteResult.Group> results, int side, Direction direction) {

        DoubleSummaryStatistics logarithms = new DoubleSummaryStatistics();
        for (SuiteResult.Group group : results) {
            ArmDetails details = group.arms().get(side).details();

            details.margin()
                    .ifPresent(margin -> margin.ratio()
                            .ifPresent(ratio -> logarithms.accept(
                                    group.objective().direction() == direction ? Math.log(ratio) : -Math.log(ratio))));
        }
        return new SuiteResult.Summary(
                sides.get(side),
                logarithms.getCount() == 0
                        ? OptionalDouble.empty()
                        : OptionalDouble.of(Math.exp(logarithms.getAverage())),
                direction,
                count(results, side, Change.BETTER),
                count(results, side, Change.WORSE),
                count(results, side, Change.SAME),
                count(results, side, Change.UNKNOWN));
    }

    private static int count(List<SuiteResult.Group> results, int side, Change change) {
        return (int) results.stream()
                .filter(group -> group.arms().get(side).details().change().orElseThrow() == change)
                .count();
    }
}
