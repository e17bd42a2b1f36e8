package org.functionalbandits.internal.arms;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.functionalbandits.api.InputException;
import org.functionalbandits.arm.ArmData;
import org.functionalbandits.internal.settings.ArmDefinition;
import org.functionalbandits.internal.settings.Experiment;
import org.jspecify.annotations.Nullable;

/** Prepares the arms of an experiment that are data. */
public final class DataArmPreparer {
    private DataArmPreparer() {}

    /** Returns the experiment with the ranked metric as each arm's samples, once each has been found to have every metric that is needed. */
    static Experiment byRankedMetric(Experiment experiment) {
        String ranked = experiment.metrics().ranked();
        List<String> further = experiment.metrics().further(experiment.limits().spend());
        if (ranked == null && further.isEmpty()) {
            return experiment;
        }
        return experiment.withArms(experiment.arms().stream()
                .map(arm -> arm instanceof ArmDefinition.Data data
                        ? new ArmDefinition.Data(
                                arm.name(),
                                ArmDefinition.naming(arm.name(), () -> byMetric(data.data(), ranked, further)))
                        : arm)
                .toList());
    }

    private static ArmData byMetric(ArmData data, @Nullable String ranked, List<String> further) {
        ArmData chosen = ranked != null && data.metrics().containsKey(ranked)
                ? inherit(Objects.requireNonNull(data.metrics().get(ranked)), data)
                : data;
        for (String name : further) {
            ArmData metric = data.samples().size() == 0
                    ? data.metrics().getOrDefault(name, ArmData.of())
                    : data.metrics().get(name);
            if (metric == null) {
                throw InputException.unknown("metric", name, data.metrics().keySet());
            }
            chosen = chosen.withMetric(name, inherit(metric, data));
        }
        return chosen;
    }

    /** A metric with a number for each of an arm's samples shares their counts, clusters, instances and order, unless it has its own. */
    private static ArmData inherit(ArmData metric, ArmData arm) {
        if (metric.samples().size() != arm.samples().size()) {
            return metric;
        }
        ArmData data = arm.isOrdered() ? metric : metric.unordered();
        data = metric.counts().isPresent()
                ? data
                : arm.counts().map(data::withCounts).orElse(data);
        data = metric.clusters().isPresent() || arm.clusters().isEmpty()
                ? data
                : data.withClusters(arm.clusters().get(), arm.clusterWord());
        return metric.instances().isPresent() || arm.instances().isEmpty()
                ? data
                : data.withInstances(arm.instances().get(), arm.instanceNames());
    }

    /** Refuses data whose further metrics cannot be matched with the ranked one, pull by pull. */
    public static void checkRows(ArmDefinition.Data arm, List<String> further) {
        for (String name : further) {
            ArmData metric = Objects.requireNonNull(arm.data().metrics().get(name));
            if (metric.samples().size() != arm.samples().size()
                    || !Arrays.equals(metric.counts().orElse(null), arm.counts())) {
                throw new InputException(
                        "Arm '" + arm.name() + "' has " + arm.samples().size() + " samples, but "
                                + metric.samples().size() + " of the metric '" + name
                                + "', so they cannot be matched pull by pull. Give every row both, or use 'bandit rank'.");
            }
        }
    }
}
