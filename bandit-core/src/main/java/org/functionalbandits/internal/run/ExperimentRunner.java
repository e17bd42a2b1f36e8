package org.functionalbandits.internal.run;

import com.google.common.base.Ticker;
import com.google.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.functionalbandits.api.Backend;
import org.functionalbandits.api.Sample;
import org.functionalbandits.api.SampleBuffer;
import org.functionalbandits.api.Samples;
import org.functionalbandits.api.ScheduleFactory;
import org.functionalbandits.arm.OnFailure;
import org.functionalbandits.internal.arms.ArmSet;
import org.functionalbandits.internal.arms.ArmSetFactory;
import org.functionalbandits.internal.arms.OpenArm;
import org.functionalbandits.internal.backend.BackendConnector;
import org.functionalbandits.internal.engine.Engine;
import org.functionalbandits.internal.engine.EngineFactory;
import org.functionalbandits.internal.journal.Journal;
import org.functionalbandits.internal.registry.ResolvedSpec;
import org.functionalbandits.internal.settings.Experiment;
import org.functionalbandits.internal.settings.PullSettings;
import org.functionalbandits.internal.statistics.ArmEstimators;
import org.functionalbandits.result.Ending;
import org.functionalbandits.result.Result;
import org.functionalbandits.result.RunException;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Runs an experiment, with the executor that suits its arms. */
public final class ExperimentRunner {
    private static final Logger LOG = LoggerFactory.getLogger(ExperimentRunner.class);
    private static final String DEFAULT_SCHEDULE = "adaptive";
    private static final String DRAWS_FROM_DATA =
            "This run draws rows at random, so its answer and intervals describe the file, not the world that"
                    + " it came from. To ask whether the data can tell the arms apart, use 'bandit rank'.";

    private static final String TAKES_ROWS =
            "This run takes only some of the file's values. To ask what all of them can tell, use 'bandit rank'.";

    private final ArmSetFactory armSets;
    private final EngineFactory engines;
    private final BackendConnector backends;
    private final Ticker ticker;

    @Inject
    ExperimentRunner(ArmSetFactory armSets, EngineFactory engines, BackendConnector backends, Ticker ticker) {
        this.armSets = armSets;
        this.engines = engines;
        this.backends = backends;
        this.ticker = ticker;
    }

    /** Pulls the arms until the run ends. */
    public Result run(Experiment experiment, RunOptions options) {
        try (ArmSet arms = armSets.open(experiment)) {
            ResolvedSpec<ScheduleFactory> schedule = engines.schedule(experiment.scheduleOr(DEFAULT_SCHEDULE));
            experiment.limits().checkEnds(arms.trials().instances() > 0);
            backends.check(experiment.pulling());
            if (options.journal() == null) {
                return canBeDrawnInBulk(arms) ? draw(arms, schedule, options) : pull(arms, schedule, options, null);
            }
            try (Journal journal = Journal.open(options.journal())) {
                return pull(arms, schedule, options, journal);
            }
        }
    }

    private static boolean canBeDrawnInBulk(ArmSet arms) {
        PullSettings pulling = arms.experiment().pulling();
        boolean plain =
                pulling.onFailure() == OnFailure.STOP && pulling.threads(false) == 1 && pulling.backend() == null;
        return pulling.warmup() == 0
                && arms.metrics().spent() == null
                && arms.all().stream().allMatch(arm -> arm.isDrawn() || (plain && !arm.expensive()));
    }

    private Result draw(ArmSet arms, ResolvedSpec<ScheduleFactory> schedule, RunOptions options) {
        long seed = arms.experiment().seedOrNew();
        LOG.debug("Drawing from {} arms with {}, seed {}", arms.candidates().size(), schedule.arguments(), seed);
        Engine engine = engine(
                arms,
                arms.estimators(seed, arms.measuredLayouts()),
                schedule,
                seed,
                new Engine.Options(false, options.tracing()));
        ProgressReporter progress = new ProgressReporter(arms.experiment().limits(), ticker, options.listener());
        PullExecutor executor = new InterleavingExecutor(arms, engine.estimators(), seed, progress);
        return new Run(arms.experiment(), engine, executor, progress, warnings(arms), seed).finish();
    }

    private Result pull(
            ArmSet arms, ResolvedSpec<ScheduleFactory> schedule, RunOptions options, @Nullable Journal journal) {
        Experiment experiment = arms.experiment();
        long seed = journal == null ? experiment.seedOrNew() : JournalSettings.seed(experiment, journal);
        LOG.debug(
                "Pulling {} arms one by one with {}, seed {}", arms.candidates().size(), schedule.arguments(), seed);
        Engine.Options logging = new Engine.Options(true, options.tracing());
        // Creating the engine refuses bad settings, so it comes before anything is written or pulled, if it can.
        Engine engine = arms.needsPullsOfReference()
                ? null
                : engine(arms, arms.estimators(seed, arms.measuredLayouts()), schedule, seed, logging);
        arms.checkFailurePolicy();
        boolean parallel = arms.all().stream().anyMatch(OpenArm::expensive);
        try (Backend backend = backends.open(arms.pulling(), parallel)) {
            if (journal != null) {
                JournalSettings.begin(journal, arms, schedule, seed, options.version());
            }
            ProgressReporter progress = new ProgressReporter(experiment.limits(), ticker, options.listener());
            PullDispatcher dispatcher = new PullDispatcher(arms, seed, backend, journal, progress);
            if (engine == null) {
                engine = engine(
                        arms,
                        arms.estimators(seed, arms.measuredLayouts(), Optional.of(pullReference(arms, dispatcher))),
                        schedule,
                        seed,
                        logging);
            }
            boolean failuresCount = JournalSettings.failurePolicy(experiment, journal) == OnFailure.WORST;
            SinglePullExecutor executor = new SinglePullExecutor(
                    arms,
                    dispatcher,
                    failuresCount ? Sample.ofNumber(arms.functional().worstSample()) : null);
            return executor.checked(
                    engine, new Run(experiment, engine, executor, progress, warnings(arms), seed).finish());
        }
    }

    private Engine engine(
            ArmSet arms,
            ArmEstimators estimators,
            ResolvedSpec<ScheduleFactory> schedule,
            long seed,
            Engine.Options options) {
        arms.checkPullable(estimators);
        return engines.create(schedule, arms, estimators, seed, options);
    }

    private static List<String> warnings(ArmSet arms) {
        List<String> warnings = new ArrayList<>(arms.trials().warnings());
        if (arms.candidates().stream().anyMatch(OpenArm::isData)) {
            warnings.add(arms.trials().settings().paired() ? TAKES_ROWS : DRAWS_FROM_DATA);
        }
        if (arms.metrics().spent() != null && (arms.pulling().warmup() > 0 || arms.needsPullsOfReference())) {
            warnings.add("What warm-ups and the reference cost does not count toward setting `spend`.");
        }
        return warnings;
    }

    private static Samples pullReference(ArmSet arms, PullDispatcher dispatcher) {
        int position = arms.candidates().size();
        SampleBuffer samples = new SampleBuffer(arms.all().get(position).type());
        PullDispatcher.Receiver receiver =
                (arm, entry) -> samples.add(arms.symbols().encode(Objects.requireNonNull(entry.sample())));
        dispatcher.deliver(position, receiver);
        long[] counts = new long[position + 1];
        counts[position] = Math.max(0, arms.experiment().referencePulls() - samples.size());
        if (dispatcher.pull(counts, receiver) != Ending.NOT_YET) {
            throw new RunException(
                    "The run was stopped after " + samples.size()
                            + " pulls of the reference, before any of a candidate. Allow more time, or lower setting `referencePulls`.");
        }
        return samples.samples();
    }
}
