package org.functionalbandits.internal.run;

import com.google.inject.Inject;
import java.util.Objects;
import java.util.Optional;
import org.functionalbandits.api.Backend;
import org.functionalbandits.api.InputException;
import org.functionalbandits.api.SampleBuffer;
import org.functionalbandits.api.Samples;
import org.functionalbandits.api.ScheduleFactory;
import org.functionalbandits.arm.OnFailure;
import org.functionalbandits.internal.arms.ArmSet;
import org.functionalbandits.internal.arms.OpenArm;
import org.functionalbandits.internal.backend.BackendConnector;
import org.functionalbandits.internal.registry.FunctionalRegistry;
import org.functionalbandits.internal.registry.ResolvedSpec;
import org.functionalbandits.internal.engine.ScheduleProblem;
import org.functionalbandits.internal.statistics.ArmEstimators;
import org.functionalbandits.internal.journal.Journal;
import org.functionalbandits.internal.settings.Experiment;
import org.functionalbandits.internal.settings.PullSettings;
import org.functionalbandits.result.Ending;
import org.functionalbandits.result.Result;
import org.functionalbandits.result.RunException;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Starts runs, each with the driver that suits its arms. */
public final class Runner {
    private static final Logger LOG = LoggerFactory.getLogger(Runner.class);
    private static final String DEFAULT_SCHEDULE = "adaptive";

    /** Each round trip costs the user who measures by hand. */
    private static final String DEFAULT_TOLD_SCHEDULE = "adaptive:batches=8";

    /** The same samples must lead to the same requests, also when no state is kept between them. */
    private static final long DEFAULT_TOLD_SEED = 1;

    private final FunctionalRegistry catalog;
    private final BackendConnector backends;
    private final Ticker ticker;

    @Inject
    Runner(FunctionalRegistry catalog, BackendConnector backends, Ticker ticker) {
        this.catalog = catalog;
        this.backends = backends;
        this.ticker = ticker;
    }

    /** Pulls the arms until the run ends. */
    public Result run(Experiment experiment, RunOptions options) {
        try (ArmSet lineup = new ArmSet(catalog, experiment)) {
            ResolvedSpec<ScheduleFactory> schedule = catalog.schedules().choose(experiment.scheduleOr(DEFAULT_SCHEDULE));
            experiment.limits().checkEnds();
            Optional.ofNullable(experiment.pulling().backend()).ifPresent(catalog.backends()::choose);
            if (options.journal() != null) {
                try (Journal journal = Journal.open(options.journal())) {
                    return pull(lineup, schedule, options, journal);
                }
            }
            if (!canBeDrawn(lineup)) {
                return pull(lineup, schedule, options, null);
            }
            long seed = experiment.seedOrNew();
            LOG.debug("Drawing from {} arms with {}, seed {}", experiment.arms().size(), schedule.arguments(), seed);
            ArmEstimators measure = lineup.measure(seed);
            lineup.checkPullable(measure);
            return new InterleavingExecutor(lineup, measure, schedule, seed, options.tracing())
                    .drive(new ProgressReporter(ticker, experiment.limits(), options.listener()));
        }
    }

    private static boolean canBeDrawn(ArmSet lineup) {
        PullSettings pulling = lineup.experiment().pulling();
        boolean plain =
                pulling.onFailure() == OnFailure.STOP && pulling.threads(false) == 1 && pulling.backend() == null;
        return pulling.warmup() == 0
                && lineup.all().stream().allMatch(arm -> arm.isModel() || (plain && !arm.expensive()));
    }

    private Result pull(
            ArmSet lineup, ResolvedSpec<ScheduleFactory> schedule, RunOptions options, @Nullable Journal journal) {
        Experiment experiment = lineup.experiment();
        long seed = journal == null ? experiment.seedOrNew() : JournalSettings.seed(experiment, journal);
        LOG.debug(
                "Pulling {} arms one by one with {}, seed {}", experiment.arms().size(), schedule.arguments(), seed);
        Optional<OpenArm> pulledReference = lineup.reference().filter(arm -> !arm.isData());
        ArmEstimators early = pulledReference.isPresent() ? null : lineup.measure(seed);
        if (early != null) {
            // Refuses bad settings before anything is written or pulled.
            lineup.checkPullable(early);
            ScheduleProblem.of(schedule, early, experiment.limits()).newSchedule();
        }
        lineup.checkFailurePolicy();
        boolean parallel = lineup.all().stream().anyMatch(OpenArm::expensive);
        PullSettings pulling = lineup.isTimed() ? experiment.pulling().oneAtATimeUnlessSet() : experiment.pulling();
        try (Backend backend = backends.open(pulling, parallel)) {
            if (journal != null) {
                JournalSettings.checkBudget(experiment, journal);
                journal.begin(JournalSettings.of(lineup, schedule, seed), JournalSettings.MAY_CHANGE);
            }
            ProgressReporter watch = new ProgressReporter(ticker, experiment.limits(), options.listener());
            PullDispatcher puller = new PullDispatcher(lineup, seed, backend, journal, watch);
            ArmEstimators measure = early != null ? early : lineup.measure(seed, Optional.of(pullReference(lineup, puller)));
            lineup.checkPullable(measure);
            return new SinglePullExecutor(lineup, measure, schedule, seed, options.tracing(), puller).drive(watch);
        }
    }

    private static Samples pullReference(ArmSet lineup, PullDispatcher puller) {
        int position = lineup.candidates().size();
        SampleBuffer samples = new SampleBuffer(lineup.all().get(position).type());
        PullDispatcher.Sink sink = (arm, entry) -> samples.add(lineup.symbols().encode(Objects.requireNonNull(entry.sample())));
        puller.deliver(position, sink);
        long[] counts = new long[position + 1];
        counts[position] = Math.max(0, lineup.experiment().referencePulls() - samples.size());
        if (puller.pull(counts, sink) != Ending.NOT_YET) {
            throw new RunException(
                    "The run was stopped after " + samples.size()
                            + " pulls of the reference, before any of a candidate. Allow more time, or lower --reference-pulls.");
        }
        return samples.samples();
    }

    /** Starts a run whose samples the caller will tell. */
    public SessionRun start(Experiment experiment, boolean tracing) {
        try (ArmSet lineup = new ArmSet(catalog, experiment)) {
            if (experiment.limits().budget() == null && !experiment.limits().untilDecided()) {
                throw new InputException(
                        "Nothing would end these measurements. Give --budget 1000 or --until-decided.");
            }
            return new SessionRun(
                    lineup,
                    catalog.schedules().choose(experiment.scheduleOr(DEFAULT_TOLD_SCHEDULE)),
                    experiment.seed() == null ? DEFAULT_TOLD_SEED : experiment.seed(),
                    tracing);
        }
    }
}
