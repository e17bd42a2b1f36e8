package org.functionalbandits.internal.settings;

import java.io.Serializable;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What is done with the named numbers of a pull.
 *
 * @param ranked the metric that is ranked; if null, a pull's own sample is
 * @param costs the metrics whose risk lies in the upper tail
 */
public record MetricSettings(@Nullable String ranked, List<RequirementRule> requirements, Set<String> costs)
        implements Serializable {
    /** The seconds that a pull took. */
    public static final String TIME = "time";

    /** Returns whether a requirement's metric is the ranked one. */
    public boolean isRanked(@Nullable String metric) {
        return metric == null || metric.equals(ranked);
    }

    /** Returns the metrics besides the ranked one that a pull must have. */
    public List<String> further(RunLimits.@Nullable Spend spend) {
        return Stream.concat(
                        requirements.stream().map(RequirementRule::metric),
                        Stream.ofNullable(spend).map(RunLimits.Spend::metric))
                .filter(metric -> !isRanked(metric))
                .distinct()
                .toList();
    }
}
