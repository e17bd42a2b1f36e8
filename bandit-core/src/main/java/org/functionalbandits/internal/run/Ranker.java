package org.functionalbandits.internal.run;

import com.google.inject.Inject;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.functionalbandits.api.InputException;
import org.functionalbandits.api.Samples;
import org.functionalbandits.arm.ArmData;
import org.functionalbandits.arm.Sampling;
import org.functionalbandits.internal.arms.ArmSet;
import org.functionalbandits.internal.arms.ArmSetFactory;
import org.functionalbandits.internal.arms.OpenArm;
import org.functionalbandits.internal.backend.LocalBackend;
import org.functionalbandits.internal.engine.TraceRecorder;
import org.functionalbandits.internal.sampling.DataRowsArm;
import org.functionalbandits.internal.settings.ArmDefinition;
import org.functionalbandits.internal.settings.DecisionSettings;
import org.functionalbandits.internal.settings.Experiment;
import org.functionalbandits.internal.settings.PullSettings;
import org.functionalbandits.internal.statistics.ArmEstimators;
import org.functionalbandits.internal.statistics.StatisticsTable;
import org.functionalbandits.internal.verdict.DecisionFactory;
import org.functionalbandits.internal.verdict.PullHistory;
import org.functionalbandits.internal.verdict.RankedData;
import org.functionalbandits.internal.verdict.Ranking;
import org.functionalbandits.internal.verdict.ResultFactory;
import org.functionalbandits.internal.verdict.SuiteDecision;
import org.functionalbandits.result.Ending;
import org.functionalbandits.result.Objective;
import org.functionalbandits.result.Result;
import org.functionalbandits.result.SuiteResult;
import org.functionalbandits.result.Trace;

/** Ranks arms by the samples that they have, using each once. */
public final class Ranker {
    private static final long SAMPLES_WORTH_THREADS = 20_000;
    private static final int GROUPS_WORTH_THREADS = 50;

    private final ArmSetFactory armSets;

    @Inject
    Ranker(ArmSetFactory armSets) {
        this.armSets = armSets;
    }

    /** Ranks the experiment's arms, which must all be data. */
    public Result rank(Experiment experiment, Sampling sampling, boolean tracing) {
        if (experiment.arms().size() != 1
                || experiment.decision().top() > 1
                || experiment.decision().baseline() != null) {
            experiment.decision().checkArms(experiment.arms().size());
        }
        RankedData data = prepare(experiment, sampling, experiment.seedOrNew(), tracing);
        checkEnough(
                data.estimators().objective(experiment.decision()),
                data.estimators(),
                data.ranking().statistics());
        DecisionFactory.Look look =
                sampling == Sampling.ADAPTIVE ? DecisionFactory.Look.ANYTIME : DecisionFactory.Look.ONCE;
        return data.results().create(data.decisions().decide(data.ranking(), arm -> true, look), Ending.FINISHED);
    }

    /**
     * Compares the sides of a suite, group by group.
     *
     * @param experiment its arms, if it has any, are the names of the sides in their order
     */
    public SuiteResult compare(Experiment experiment, Map<String, Map<String, ArmData>> groups) {
        List<String> sides = Stream.concat(
                        experiment.names().stream(), groups.values().stream().flatMap(group -> group.keySet().stream()))
                .distinct()
                .toList();
        if (groups.isEmpty() || sides.size() < 2) {
            throw new InputException("There is nothing to compare. Give at least one group, and two sides.");
        }
        DecisionSettings given = experiment.decision();
        String baseline = Objects.requireNonNullElse(given.baseline(), sides.get(0));
        DecisionSettings settings =
                new DecisionSettings(1, given.confidence(), given.tolerance(), given.relativeTolerance(), baseline);
        settings.baselineAmong(sides);
        long seed = Objects.requireNonNullElse(experiment.seed(), 1L);
        Experiment ofSides = experiment.withDecision(settings);
        List<String> names = List.copyOf(groups.keySet());
        RankedData[] data = new RankedData[names.size()];
        // The first group's refusal is reported, whichever thread came to its own first.
        SortedMap<Integer, InputException> refusals = new ConcurrentSkipListMap<>();
        forEach(
                names.size(),
                names.size() >= GROUPS_WORTH_THREADS ? experiment.pulling().threads(true) : 1,
                at -> {
                    try {
                        List<ArmDefinition> arms = armsOf(groups.getOrDefault(names.get(at), Map.of()), sides);
                        data[at] = prepare(ofSides.withArms(arms), Sampling.INDEPENDENT, seed, false);
                    } catch (InputException refusal) {
                        refusals.put(
                                at,
                                new InputException("Group '" + names.get(at) + "': " + refusal.getMessage(), refusal));
                    }
                });
        if (!refusals.isEmpty()) {
            throw refusals.values().iterator().next();
        }
        Map<String, RankedData> prepared = new LinkedHashMap<>();
        for (int at = 0; at < data.length; at++) {
            prepared.put(names.get(at), data[at]);
        }
        return new SuiteDecision(prepared, sides, settings).result();
    }

    /** A side that lacks the group is an arm without samples. */
    private static List<ArmDefinition> armsOf(Map<String, ArmData> group, List<String> sides) {
        ArmData none = ArmData.of(group.values().stream()
                .findFirst()
                .map(any -> any.samples().slice(0, 0))
                .orElse(Samples.ofNumbers()));
        return sides.stream()
                .<ArmDefinition>map(side -> new ArmDefinition.Data(side, group.getOrDefault(side, none)))
                .toList();
    }

    private RankedData prepare(Experiment given, Sampling sampling, long seed, boolean tracing) {
        try (ArmSet arms = armSets.openAsGiven(given)) {
            Experiment experiment = arms.experiment();
            List<ArmData> data = arms.candidates().stream().map(Ranker::dataOf).toList();
            DataLayouts layouts = new DataLayouts(experiment.names(), data, sampling, experiment.sampling());
            ArmEstimators estimators = arms.estimators(seed, layouts);
            PullHistory history = new PullHistory() {
                @Override
                public long failed(int arm) {
                    return data.get(arm).failed();
                }

                @Override
                public Optional<Trace> trace(int arm) {
                    return tracing
                            ? Optional.of(new Trace(
                                    ((DataRowsArm) arms.candidates().get(arm).arm())
                                            .thinned(TraceRecorder.MOST_PER_ARM),
                                    List.of()))
                            : Optional.empty();
                }
            };
            boolean needsErrors = !estimators.offersExactBounds(sampling == Sampling.ADAPTIVE);
            return new RankedData(
                    estimators,
                    new Ranking(
                            statistics(estimators, data, experiment.pulling(), needsErrors),
                            new BitSet(),
                            layouts.pairing()),
                    new DecisionFactory(estimators, experiment.decision(), seed),
                    new ResultFactory(estimators, experiment, history, seed));
        }
    }

    private static ArmData dataOf(OpenArm arm) {
        if (arm.definition() instanceof ArmDefinition.Data data) {
            return data.data();
        }
        throw new InputException("Arm '" + arm.name() + "' has no data to rank. To pull it, use run.");
    }

    private static StatisticsTable statistics(
            ArmEstimators estimators, List<ArmData> data, PullSettings pulling, boolean withErrors) {
        StatisticsTable statistics = StatisticsTable.unfilled(estimators);
        boolean large = data.stream().mapToLong(arm -> arm.samples().size()).sum() >= SAMPLES_WORTH_THREADS;
        forEach(data.size(), large ? pulling.threads(true) : 1, arm -> {
            statistics.set(estimators, arm, data.get(arm));
            // The statistics remember their answers, so the slow part is done here, on all cores.
            statistics.ranked(arm).score();
            statistics.ranked(arm).dependence();
            if (withErrors) {
                statistics.ranked(arm).uncertainty();
            }
        });
        return statistics;
    }

    private static void forEach(int count, int threads, LocalBackend.Step step) {
        try {
            new LocalBackend(threads).forEach(count, step);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new CancellationException("Ranking was interrupted");
        }
    }

    /** An arm with too few samples is shown without an estimate, as long as enough arms are left to compare. */
    private static void checkEnough(Objective objective, ArmEstimators estimators, StatisticsTable statistics) {
        int[] lacking = IntStream.range(0, statistics.arms())
                .filter(arm -> !statistics.ranked(arm).hasEstimate())
                .toArray();
        if (lacking.length > 0 && statistics.arms() - lacking.length <= objective.top()) {
            throw new InputException(objective.functional() + " by " + objective.estimator() + " needs at least "
                    + estimators.minimumSamples() + " samples, and arm '" + estimators.name(lacking[0]) + "' has "
                    + statistics.ranked(lacking[0]).count() + ". Measure more, or choose another estimator.");
        }
    }
}
