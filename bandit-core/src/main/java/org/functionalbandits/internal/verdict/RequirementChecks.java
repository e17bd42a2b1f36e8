package org.functionalbandits.internal.verdict;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.functionalbandits.api.Interval;
import org.functionalbandits.internal.statistics.ArmStatistics;
import org.functionalbandits.internal.statistics.ResolvedRequirement;
import org.functionalbandits.internal.statistics.StatisticsTable;
import org.functionalbandits.result.Guarantee;
import org.functionalbandits.result.Requirement;
import org.functionalbandits.result.RequirementResult;

/** How the arms stand to the requirements at one moment. */
final class RequirementChecks {
    private final StatisticsTable statistics;
    private final List<Bounds> bounds;

    /** Takes the bounds for each requirement. */
    RequirementChecks(StatisticsTable statistics, List<Bounds> bounds) {
        this.statistics = statistics;
        this.bounds = bounds;
    }

    boolean isEmpty() {
        return bounds.isEmpty();
    }

    boolean areExact() {
        return bounds.stream().allMatch(each -> each.guarantee() == Guarantee.FINITE_SAMPLE);
    }

    List<RequirementResult> results(int arm) {
        return isEmpty()
                ? List.of()
                : IntStream.range(0, bounds.size())
                        .mapToObj(i -> result(arm, i))
                        .toList();
    }

    private RequirementResult result(int arm, int index) {
        ResolvedRequirement resolved = statistics.requirements().get(index);
        Requirement requirement = resolved.requirement();
        ArmStatistics limited = statistics.limited(arm, index);
        Interval interval =
                bounds.get(index).value(limited, resolved.estimators().possibleValues());
        boolean lowMeets = requirement.slack(interval.low()) >= 0;
        boolean highMeets = requirement.slack(interval.high()) >= 0;
        return new RequirementResult(
                requirement,
                limited.hasEstimate() ? OptionalDouble.of(limited.estimate() + 0.0) : OptionalDouble.empty(),
                interval,
                lowMeets == highMeets ? Optional.of(lowMeets) : Optional.empty());
    }

    boolean isShownToMeetAll(int arm) {
        for (RequirementResult result : results(arm)) {
            if (!result.met().orElse(false)) {
                return false;
            }
        }
        return true;
    }

    boolean isShownToMissOne(int arm) {
        for (RequirementResult result : results(arm)) {
            if (!result.met().orElse(true)) {
                return true;
            }
        }
        return false;
    }

    /** Returns how many times its samples would show that an arm meets every limit, were its estimates right. */
    double growthToMeetAll(int arm) {
        return results(arm).stream()
                .mapToDouble(RequirementChecks::growth)
                .max()
                .orElse(0);
    }

    /** Returns how many times its samples would show that an arm misses a limit; infinite if its estimates meet them. */
    double growthToMissOne(int arm) {
        return results(arm).stream()
                .filter(result -> !result.estimateMeets())
                .mapToDouble(RequirementChecks::growth)
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** Noise falls as 1/√n, and must fall below the distance to the limit. */
    private static double growth(RequirementResult result) {
        double estimate = result.estimate().orElse(Double.NaN);
        double limit = result.requirement().limit();
        double end =
                limit >= estimate ? result.interval().high() : result.interval().low();
        double growth = result.met().isPresent() ? 0 : Math.pow((end - estimate) / (limit - estimate), 2);
        return Double.isNaN(growth) ? Double.POSITIVE_INFINITY : growth;
    }
}
