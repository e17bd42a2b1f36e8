package org.functionalbandits.internal.truth;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.functionalbandits.api.Context;
import org.functionalbandits.api.Direction;
import org.functionalbandits.api.Estimator;
import org.functionalbandits.api.Functional;
import org.functionalbandits.api.InputException;
import org.functionalbandits.api.SampleType;
import org.functionalbandits.api.Samples;
import org.functionalbandits.arm.ArmData;
import org.functionalbandits.internal.arms.ArmSet;
import org.functionalbandits.internal.arms.OpenArm;
import org.functionalbandits.internal.registry.InstalledExtension;
import org.functionalbandits.internal.sampling.DataRowsArm;
import org.functionalbandits.internal.sampling.RandomStreams;
import org.functionalbandits.internal.settings.ArmDefinition;
import org.functionalbandits.internal.statistics.ArmEstimators;
import org.functionalbandits.internal.statistics.ArmStatistics;
import org.functionalbandits.internal.statistics.ResolvedRequirement;
import org.functionalbandits.internal.statistics.SampleLayout;
import org.functionalbandits.internal.statistics.StatisticsTable;
import org.functionalbandits.internal.verdict.Warnings;

/** The arms' true values, with the arms in order from the best. Arms that tie have one score. */
public final class TrueValues {
    private static final int LARGE_SAMPLE = 1_000_000;
    private static final int LARGE_SAMPLE_FOR_NEIGHBOURS = 100_000;
    private static final double TIE = 1e-9;
    private static final double TIE_IN_STANDARD_ERRORS = 4;

    /**
     * Fixed, so that the truth does not move with the seed, and arms with one definition get one value. It is derived like any
     * other key, since the stream of the key 0 starts with a draw of exactly 0.
     */
    private static final long KEY = RandomStreams.ofArm(0, "true values");

    private record Value(double value, double noise, boolean exact) {}

    private final ArmEstimators estimators;
    private final List<Value> values = new ArrayList<>();
    private final int[] order;
    private final int column;
    private final double[] scores;

    /** Works out the values of one column of the candidates' pulls, none of which may be expensive. */
    public TrueValues(ArmSet armSet, ArmEstimators estimators, int column) {
        this.estimators = estimators;
        this.column = column;
        Map<Object, Value> known = new HashMap<>();
        for (int arm = 0; arm < estimators.arms(); arm++) {
            int position = arm;
            Object identity = armSet.candidates().get(arm).definition() instanceof ArmDefinition.Specified specified
                    ? List.of(specified.spec(), specified.grid())
                    : position;
            values.add(known.computeIfAbsent(identity, same -> valueOf(armSet, position)));
        }
        double sign = estimators.functional().direction() == Direction.HIGHEST ? 1 : -1;
        scores = values.stream().mapToDouble(value -> sign * value.value).toArray();
        int[] sorted = sortedByScore();
        double scale = Arrays.stream(scores)
                .filter(Double::isFinite)
                .map(Math::abs)
                .max()
                .orElse(0);
        for (int i = 1, head = 0; i < sorted.length; i++) {
            double noise = Math.hypot(values.get(sorted[head]).noise, values.get(sorted[i]).noise);
            double slack = TIE * Math.min(scale, Math.max(1e-3 * scale, Math.abs(scores[sorted[i]])));
            if (scores[sorted[head]] - scores[sorted[i]] <= slack + TIE_IN_STANDARD_ERRORS * noise) {
                scores[sorted[i]] = scores[sorted[head]];
            } else {
                head = i;
            }
        }
        order = sortedByScore();
    }

    private int[] sortedByScore() {
        return IntStream.range(0, scores.length)
                .boxed()
                .sorted(Comparator.comparingDouble(arm -> 0 - scores[arm]))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    private Value valueOf(ArmSet armSet, int position) {
        OpenArm arm = armSet.candidates().get(position);
        InstalledExtension<Functional> functional =
                estimators.functional().spec().installed();
        Context context = estimators.estimator(position).context();
        OptionalDouble exact = arm.arm()
                .distribution()
                .filter(distribution -> column == ResolvedRequirement.RANKED)
                .map(distribution ->
                        functional.call(() -> functional.extension().exactValue(context, distribution)))
                .orElse(OptionalDouble.empty());
        if (exact.isPresent()) {
            if (Double.isNaN(exact.getAsDouble())) {
                throw new InputException("Arm '" + arm.name() + "' has no "
                        + estimators.functional().settings().spec()
                        + ": its tails are too heavy. Compare by a quantile.");
            }
            return new Value(exact.getAsDouble(), 0, true);
        }
        Samples samples;
        if (arm.definition() instanceof ArmDefinition.Data data) {
            ArmData metric = column == ResolvedRequirement.RANKED
                    ? data.data()
                    : Objects.requireNonNull(
                            data.data().metrics().get(armSet.metrics().further().get(column)));
            samples = new DataRowsArm(metric.samples(), data.counts()).expanded("Arm '" + arm.name() + "'");
        } else {
            int size = estimators.anyEstimator(Estimator::needsDistinctSamples)
                    ? LARGE_SAMPLE_FOR_NEIGHBOURS
                    : LARGE_SAMPLE;
            samples = armSet.draw(arm, KEY, Math.max(size, estimators.minimumSamples()), column);
        }
        ArmStatistics statistics = ArmStatistics.of(
                estimators,
                position,
                SampleLayout.INDEPENDENT,
                context.sampleType() == SampleType.SYMBOL
                        ? StatisticsTable.asSymbols(samples, new HashMap<>())
                        : samples,
                null);
        if (!statistics.hasEstimate()) {
            throw new InputException("Arm '" + arm.name() + "' has " + statistics.count()
                    + " samples, and its value needs " + estimators.minimumSamples() + ". Leave it out.");
        }
        double noise = arm.isData() ? 0 : statistics.roughUncertainty().standardError();
        return new Value(statistics.estimate(), Double.isFinite(noise) ? noise : 0, arm.isData());
    }

    /** Returns the arm of a rank, from 0. Tied arms keep the order in which they were given. */
    public int armAt(int rank) {
        return order[rank];
    }

    /** Returns each arm's true value, turned so that higher is better. */
    public double[] scores() {
        return scores.clone();
    }

    /** Returns by how much the arm of one rank is better than that of a later one. */
    public double gap(int rank, int laterRank) {
        double better = scores[order[rank]];
        double worse = scores[order[laterRank]];
        return better == worse ? 0 : better - worse;
    }

    /** Returns an arm's value. */
    public double value(int arm) {
        return values.get(arm).value + 0.0;
    }

    /** Returns whether an arm's value comes from a closed form, quadrature or the whole of its data. */
    public boolean isExact(int arm) {
        return values.get(arm).exact;
    }

    /** Says which values come from a sample. */
    public void warn(Warnings warnings) {
        for (int arm = 0; arm < values.size(); arm++) {
            if (!values.get(arm).exact) {
                warnings.add(
                        estimators.name(arm),
                        "No closed form is known, so the true value is estimated from a large sample."
                                + " Arms that such samples cannot tell apart count as tied.");
            }
        }
    }
}
