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
import org.functionalbandits.internal.arms.OpenArm;
import org.functionalbandits.internal.backend.LocalBackend;
import org.functionalbandits.internal.registry.FunctionalRegistry;
import org.functionalbandits.internal.engine.ArmSelector;
import org.functionalbandits.internal.statistics.ArmEstimators;
import org.functionalbandits.internal.statistics.ArmStatistics;
import org.functionalbandits.internal.sampling.DataRowsArm;
import org.functionalbandits.internal.settings.ArmDefinition;
import org.functionalbandits.internal.settings.Experiment;
import org.functionalbandits.internal.settings.PullSettings;
import org.functionalbandits.internal.verdict.ResultFactory;
import org.functionalbandits.internal.verdict.BestArmsDecision;
import org.functionalbandits.internal.verdict.Pairing;
import org.functionalbandits.result.Ending;
import org.functionalbandits.result.Objective;
import org.functionalbandits.result.Result;
import org.functionalbandits.result.Trace;

/** Ranks arms by the samples that they have, using each once. */
public final class Ranker {
    private static final long SAMPLES_WORTH_THREADS = 20_000;

    private final FunctionalRegistry catalog;

    @Inject
    Ranker(FunctionalRegistry catalog) {
        this.catalog = catalog;
    }

    /** Ranks the experiment's arms, which must all be data. */
    public Result rank(Experiment experiment, Sampling sampling, boolean tracing) {
        try (ArmSet lineup = new ArmSet(catalog, experiment)) {
            List<ArmDefinition.Data> data =
                    lineup.candidates().stream().map(Ranker::dataOf).toList();
            long seed = experiment.seedOrNew();
            ArmEstimators measure = lineup.measure(seed);
            boolean anytime = sampling == Sampling.ADAPTIVE;
            ArmStatistics[] tallies = tally(measure, data, experiment.pulling(), !measure.offersExactBounds(anytime));
            checkEnough(measure, tallies);
            BitSet none = new BitSet();
            int[] selected = new ArmSelector(measure, seed).top(tallies, arm -> true);
            BestArmsDecision judge = new BestArmsDecision(measure, tallies, none, selected, anytime, rows(sampling, data));
            ResultFactory.History history =
                    arm -> Optional.of(lineup.candidates().get(arm).arm())
                            .filter(rows -> tracing)
                            .map(rows -> new Trace(((DataRowsArm) rows).thinned(TraceRecorder.MOST_PER_ARM), List.of()));
            return new ResultFactory(measure, tallies, none, selected, judge, seed).toResult(history, Ending.FINISHED);
        }
    }

    private static ArmDefinition.Data dataOf(OpenArm arm) {
        if (arm.definition() instanceof ArmDefinition.Data data) {
            return data;
        }
        throw new InputException("Arm '" + arm.name() + "' has no data to rank. To pull it, use run.");
    }

    private static ArmStatistics[] tally(ArmEstimators measure, List<ArmDefinition.Data> data, PullSettings pulling, boolean withErrors) {
        ArmStatistics[] tallies = measure.newTallies();
        boolean large = data.stream().mapToLong(arm -> arm.samples().size()).sum() >= SAMPLES_WORTH_THREADS;
        try {
            new LocalBackend(large ? pulling.threads(true) : 1).forEach(tallies.length, arm -> {
                long[] counts = data.get(arm).counts();
                if (counts == null) {
                    tallies[arm].add(data.get(arm).samples());
                } else {
                    tallies[arm].addCounted(data.get(arm).samples(), counts);
                }
                // The tally remembers its answers, so the slow part is done here, on all cores.
                tallies[arm].score();
                if (withErrors) {
                    tallies[arm].uncertainty();
                }
            });
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new CancellationException("Ranking was interrupted");
        }
        return tallies;
    }

    /** An arm with too few samples is shown without an estimate, as long as enough arms are left to compare. */
    private static void checkEnough(ArmEstimators measure, ArmStatistics[] tallies) {
        int[] lacking = IntStream.range(0, tallies.length)
                .filter(arm -> !tallies[arm].hasEstimate())
                .toArray();
        if (tallies.length - lacking.length <= measure.objective().top()) {
            Objective objective = measure.objective();
            throw new InputException(objective.functional() + " by " + objective.estimator() + " needs at least "
                    + measure.minimumSamples() + " samples, and arm '" + measure.name(lacking[0]) + "' has "
                    + tallies[lacking[0]].count() + ". Measure more, or choose another estimator.");
        }
    }

    private static Pairing rows(Sampling sampling, List<ArmDefinition.Data> data) {
        return switch (sampling) {
            case INDEPENDENT, ADAPTIVE -> new Pairing.Independent();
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
