package org.functionalbandits.internal.statistics;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.functionalbandits.api.SampleType;
import org.functionalbandits.api.Samples;
import org.functionalbandits.arm.ArmData;
import org.jspecify.annotations.Nullable;

/** The statistics of every arm: of the ranked metric, and of each one that a requirement limits. */
public final class StatisticsTable {
    /** Gives the samples of an arm's metric, where they are stored already. */
    @FunctionalInterface
    public interface Store {
        /** Returns those of the ranked metric, or of a further one. */
        Samples samples(int arm, int column);
    }

    private final List<ResolvedRequirement> requirements;
    private final ArmStatistics[] ranked;

    /** By requirement, then by arm. */
    private final ArmStatistics[][] limited;

    /** Gives the numbers of a limited metric a symbol each, by arm, for a functional that takes no numbers. */
    private final Map<ArmStatistics, Map<Double, Integer>> symbols;

    private StatisticsTable(List<ResolvedRequirement> requirements, int arms) {
        this.requirements = requirements;
        this.ranked = new ArmStatistics[arms];
        this.limited = new ArmStatistics[requirements.size()][arms];
        this.symbols = requirements.isEmpty() ? Map.of() : new ConcurrentHashMap<>();
    }

    /** Returns empty statistics, which keep no copy of what a store holds. */
    public static StatisticsTable empty(ArmEstimators estimators, @Nullable Store store) {
        StatisticsTable table = new StatisticsTable(estimators.requirements(), estimators.arms());
        for (int arm = 0; arm < table.ranked.length; arm++) {
            table.ranked[arm] = empty(estimators, arm, store, ResolvedRequirement.RANKED);
            for (int i = 0; i < table.limited.length; i++) {
                ResolvedRequirement requirement = table.requirements.get(i);
                table.limited[i][arm] = empty(
                        requirement.estimators(),
                        arm,
                        takesSymbols(requirement, arm) ? null : store,
                        requirement.column());
            }
        }
        return table;
    }

    private static ArmStatistics empty(ArmEstimators estimators, int arm, @Nullable Store store, int column) {
        return new ArmStatistics(
                estimators, arm, estimators.layout(arm), store == null ? null : () -> store.samples(arm, column));
    }

    /** Returns a table that {@link #set} or {@link #share} is to fill. */
    public static StatisticsTable unfilled(ArmEstimators estimators) {
        return new StatisticsTable(estimators.requirements(), estimators.arms());
    }

    /** Gives an arm the statistics of its data, which have every metric that is needed. Different arms may be set at once. */
    public void set(ArmEstimators estimators, int arm, ArmData data) {
        ranked[arm] = ArmStatistics.of(
                estimators,
                arm,
                estimators.layout(arm),
                data.samples(),
                data.counts().orElse(null));
        for (int i = 0; i < limited.length; i++) {
            ResolvedRequirement requirement = requirements.get(i);
            ArmData metric = requirement.column() == ResolvedRequirement.RANKED
                    ? data
                    : Objects.requireNonNull(data.metrics()
                            .get(requirement.requirement().metric().orElseThrow()));
            Samples samples =
                    takesSymbols(requirement, arm) ? asSymbols(metric.samples(), new HashMap<>()) : metric.samples();
            limited[i][arm] = ArmStatistics.of(
                    requirement.estimators(),
                    arm,
                    requirement.estimators().layout(arm),
                    samples,
                    metric.counts().orElse(null));
        }
    }

    /** Gives an arm the statistics that it has in another table. */
    public void share(int arm, StatisticsTable other) {
        ranked[arm] = other.ranked[arm];
        for (int i = 0; i < limited.length; i++) {
            limited[i][arm] = other.limited[i][arm];
        }
    }

    /**
     * Takes an arm's next pulls. Different arms may be told at once.
     *
     * @param finite whether the samples are known to be finite
     * @param metrics the further metrics of the same pulls
     */
    public void add(int arm, Samples samples, boolean finite, List<Samples> metrics) {
        ranked[arm].add(samples, finite);
        for (int i = 0; i < limited.length; i++) {
            ResolvedRequirement requirement = requirements.get(i);
            Samples metric =
                    requirement.column() == ResolvedRequirement.RANKED ? samples : metrics.get(requirement.column());
            limited[i][arm].add(
                    takesSymbols(requirement, arm)
                            ? asSymbols(metric, symbols.computeIfAbsent(limited[i][arm], own -> new HashMap<>()))
                            : metric,
                    false);
        }
    }

    private static boolean takesSymbols(ResolvedRequirement requirement, int arm) {
        return requirement.estimators().estimator(arm).context().sampleType() == SampleType.SYMBOL;
    }

    /** Returns numbers as symbols, with the codes so far and new ones. */
    public static Samples asSymbols(Samples samples, Map<Double, Integer> codes) {
        return samples.type() == SampleType.SYMBOL
                ? samples
                : Samples.ofSymbols(IntStream.range(0, samples.size())
                        .map(i -> codes.computeIfAbsent(samples.number(i) + 0.0, value -> codes.size()))
                        .toArray());
    }

    /** Returns the number of arms. */
    public int arms() {
        return ranked.length;
    }

    /** Returns the statistics of an arm's ranked metric. */
    public ArmStatistics ranked(int arm) {
        return ranked[arm];
    }

    /** Returns the statistics of what a requirement limits. */
    public ArmStatistics limited(int arm, int requirement) {
        return limited[requirement][arm];
    }

    /** Returns the requirements. */
    public List<ResolvedRequirement> requirements() {
        return requirements;
    }

    /** Returns by how much an arm's estimate is within a limit: negative if it misses, and NaN if there is none. */
    public double slack(int arm, int requirement) {
        ArmStatistics statistics = limited[requirement][arm];
        return statistics.hasEstimate()
                ? requirements.get(requirement).requirement().slack(statistics.estimate())
                : Double.NaN;
    }

    /** Returns whether an arm's estimates meet every requirement. */
    public boolean meetsRequirements(int arm) {
        for (int i = 0; i < limited.length; i++) {
            if (!(slack(arm, i) >= 0)) {
                return false;
            }
        }
        return true;
    }

    /** Returns how far an arm's estimates miss the limits: the sum of its excesses, each as a share of its limit, unless that is 0. */
    public double shortfall(int arm) {
        double sum = 0;
        for (int i = 0; i < limited.length; i++) {
            double limit = Math.abs(requirements.get(i).requirement().limit());
            sum += Math.max(0, -slack(arm, i)) / (limit > 0 ? limit : 1);
        }
        return Double.isNaN(sum) ? Double.POSITIVE_INFINITY : sum;
    }
}
