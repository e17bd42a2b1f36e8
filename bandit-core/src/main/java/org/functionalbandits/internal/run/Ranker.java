package org.functionalbandits.internal.run;

import com.google.inject.Inject;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.functionalbandits.api.InputException;
import org.functionalbandits.arm.Sampling;
import org.functionalbandits.internal.arms.ArmSet;
import org.functionalbandits.internal.arms.ArmSetFactory;
import org.functionalbandits.internal.arms.OpenArm;
import org.functionalbandits.internal.backend.LocalBackend;
import org.functionalbandits.internal.engine.TraceRecorder;
import org.functionalbandits.internal.sampling.DataRowsArm;
import org.functionalbandits.internal.settings.ArmDefinition;
import org.functionalbandits.internal.settings.Experiment;
import org.functionalbandits.internal.settings.PullSettings;
import org.functionalbandits.internal.statistics.ArmEstimators;
import org.functionalbandits.internal.statistics.ArmStatistics;
import org.functionalbandits.internal.verdict.Decision;
import org.functionalbandits.internal.verdict.DecisionFactory;
import org.functionalbandits.internal.verdict.Pairing;
import org.functionalbandits.internal.verdict.PullHistory;
import org.functionalbandits.internal.verdict.ResultFactory;
import org.functionalbandits.result.Ending;
import org.functionalbandits.result.Objective;
import org.functionalbandits.result.Result;
import org.functionalbandits.result.Trace;

/** Ranks arms by the samples that they have, using each once. */
public final class Ranker {
    private static final long SAMPLES_WORTH_THREADS = 20_000;

    private final ArmSetFactory armSets;

    @Inject
    Ranker(ArmSetFactory armSets) {
        this.armSets = armSets;
    }

    /** Ranks the experiment's arms, which must all be data. */
    public Result rank(Experiment experiment, Sampling sampling, boolean tracing) {
        try (ArmSet armSet = armSets.open(experiment)) {
            List<ArmDefinition.Data> data =
                    armSet.candidates().stream().map(Ranker::dataOf).toList();
            long seed = experiment.seedOrNew();
            ArmEstimators estimators = armSet.estimators(seed);
            boolean anytime = sampling == Sampling.ADAPTIVE;
            ArmStatistics[] statistics =
                    statistics(estimators, data, experiment.pulling(), !estimators.offersExactBounds(anytime));
            checkEnough(estimators.objective(experiment.decision()), estimators, statistics);
            Decision decision = new DecisionFactory(estimators, experiment.decision(), rows(sampling, data), seed)
                    .decide(
                            statistics,
                            new BitSet(),
                            arm -> true,
                            anytime ? DecisionFactory.Look.ANYTIME : DecisionFactory.Look.ONCE);
            PullHistory history = arm -> Optional.of(
                            armSet.candidates().get(arm).arm())
                    .filter(rows -> tracing)
                    .map(rows -> new Trace(((DataRowsArm) rows).thinned(TraceRecorder.MOST_PER_ARM), List.of()));
            return new ResultFactory(estimators, experiment.decision(), history, seed)
                    .create(decision, Ending.FINISHED);
        }
    }

    private static ArmDefinition.Data dataOf(OpenArm arm) {
        if (arm.definition() instanceof ArmDefinition.Data data) {
            return data;
        }
        throw new InputException("Arm '" + arm.name() + "' has no data to rank. To pull it, use run.");
    }

    private static ArmStatistics[] statistics(
            ArmEstimators estimators, List<ArmDefinition.Data> data, PullSettings pulling, boolean withErrors) {
        ArmStatistics[] statistics = estimators.newStatistics();
        boolean large = data.stream().mapToLong(arm -> arm.samples().size()).sum() >= SAMPLES_WORTH_THREADS;
        try {
            new LocalBackend(large ? pulling.threads(true) : 1).forEach(statistics.length, arm -> {
                long[] counts = data.get(arm).counts();
                if (counts == null) {
                    statistics[arm].add(data.get(arm).samples());
                } else {
                    statistics[arm].addCounted(data.get(arm).samples(), counts);
                }
                // The statistics remember their answers, so the slow part is done here, on all cores.
                statistics[arm].score();
                if (withErrors) {
                    statistics[arm].uncertainty();
                }
            });
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new CancellationException("Ranking was interrupted");
        }
        return statistics;
    }

    /** An arm with too few samples is shown without an estimate, as long as enough arms are left to compare. */
    private static void checkEnough(Objective objective, ArmEstimators estimators, ArmStatistics[] statistics) {
        int[] lacking = IntStream.range(0, statistics.length)
                .filter(arm -> !statistics[arm].hasEstimate())
                .toArray();
        if (statistics.length - lacking.length <= objective.top()) {
            throw new InputException(objective.functional() + " by " + objective.estimator() + " needs at least "
                    + estimators.minimumSamples() + " samples, and arm '" + estimators.name(lacking[0]) + "' has "
                    + statistics[lacking[0]].count() + ". Measure more, or choose another estimator.");
        }
    }

    private static Pairing rows(Sampling sampling, List<ArmDefinition.Data> data) {
        return switch (sampling) {
            case INDEPENDENT, ADAPTIVE -> Pairing.NONE;
            case DEPENDENT -> new Pairing.Unknown();
            case PAIRED -> {
                for (ArmDefinition.Data arm : data) {
                    if (arm.counts() != null
                            || arm.samples().size() != data.get(0).samples().size()) {
                        throw new InputException("Paired arms need one sample in every row, and arm '" + arm.name()
                                + "' differs from '" + data.get(0).name() + "'. Rank them as dependent.");
                    }
                }
                yield new Pairing.Aligned(
                        data.stream().map(ArmDefinition.Data::samples).toList());
            }
        };
    }
}
