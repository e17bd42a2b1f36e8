package org.functionalbandits.internal.driver;

import com.google.inject.Inject;
import java.util.Objects;
import java.util.Optional;
import org.functionalbandits.api.Backend;
import org.functionalbandits.api.InputException;
import org.functionalbandits.api.SampleBuffer;
import org.functionalbandits.api.Samples;
import org.functionalbandits.api.ScheduleFactory;
import org.functionalbandits.arm.OnFailure;
import org.functionalbandits.internal.arms.Lineup;
import org.functionalbandits.internal.arms.OpenArm;
import org.functionalbandits.internal.backend.Backends;
import org.functionalbandits.internal.catalog.Catalog;
import org.functionalbandits.internal.catalog.Choice;
import org.functionalbandits.internal.engine.Scheduling;
import org.functionalbandits.internal.estimation.Measure;
import org.functionalbandits.internal.journal.Journal;
import org.functionalbandits.internal.settings.Experiment;
import org.functionalbandits.internal.settings.Pulling;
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

    private final Catalog catalog;
    private final Backends backends;
    private final Ticker ticker;

    @Inject
    Runner(Catalog catalog, Backends backends, Ticker ticker) {
        this.catalog = catalog;
        this.backends = backends;
        this.ticker = ticker;
    }

    /** Pulls the arms until the run ends. */
    public Result run(Experiment experiment, RunOptions options) {
        try (Lineup lineup = new Lineup(catalog, experiment)) {
            Choice<ScheduleFactory> schedule = catalog.schedules().choose(experiment.scheduleOr(DEFAULT_SCHEDULE));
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
            Measure measure = lineup.measure(seed);
            lineup.checkPullable(measure);
            return new DrawnRun(lineup, measure, schedule, seed, options.tracing())
                    .drive(new Watch(ticker, experiment.limits(), options.listener()));
        }
    }

    private static boolean canBeDrawn(Lineup lineup) {
        Pulling pulling = lineup.experiment().pulling();
        boolean plain =
                pulling.onFailure() == OnFailure.STOP && pulling.threads(false) == 1 && pulling.backend() == null;
        return pulling.warmup() == 0
                && lineup.all().stream().allMatch(arm -> arm.isModel() || (plain && !arm.expensive()));
    }

    private Result pull(
            Lineup lineup, Choice<ScheduleFactory> schedule, RunOptions options, @Nullable Journal journal) {
        Experiment experiment = lineup.experiment();
        long seed = journal == null ? experiment.seedOrNew() : JournalSettings.seed(experiment, journal);
        LOG.debug(
                "Pulling {} arms one by one with {}, seed {}", experiment.arms().size(), schedule.arguments(), seed);
        Optional<OpenArm> pulledReference = lineup.reference().filter(arm -> !arm.isData());
        Measure early = pulledReference.isPresent() ? null : lineup.measure(seed);
        if (early != null) {
            // Refuses bad settings before anything is written or pulled.
            lineup.checkPullable(early);
            Scheduling.of(schedule, early, experiment.limits()).newSchedule();
        }
        lineup.checkFailurePolicy();
        boolean parallel = lineup.all().stream().anyMatch(OpenArm::expensive);
        Pulling pulling = lineup.isTimed() ? experiment.pulling().oneAtATimeUnlessSet() : experiment.pulling();
        try (Backend backend = backends.open(pulling, parallel)) {
            if (journal != null) {
                JournalSettings.checkBudget(experiment, journal);
                journal.begin(JournalSettings.of(lineup, schedule, seed), JournalSettings.MAY_CHANGE);
            }
            Watch watch = new Watch(ticker, experiment.limits(), options.listener());
            Puller puller = new Puller(lineup, seed, backend, journal, watch);
            Measure measure = early != null ? early : lineup.measure(seed, Optional.of(pullReference(lineup, puller)));
            lineup.checkPullable(measure);
            return new PulledRun(lineup, measure, schedule, seed, options.tracing(), puller).drive(watch);
        }
    }

    private static Samples pullReference(Lineup lineup, Puller puller) {
        int position = lineup.candidates().size();
        SampleBuffer samples = new SampleBuffer(lineup.all().get(position).type());
        Puller.Sink sink = (arm, entry) -> samples.add(lineup.symbols().encode(Objects.requireNonNull(entry.sample())));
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
    public ToldRun start(Experiment experiment, boolean tracing) {
        try (Lineup lineup = new Lineup(catalog, experiment)) {
            if (experiment.limits().budget() == null && !experiment.limits().untilDecided()) {
                throw new InputException(
                        "Nothing would end these measurements. Give --budget 1000 or --until-decided.");
            }
            return new ToldRun(
                    lineup,
                    catalog.schedules().choose(experiment.scheduleOr(DEFAULT_TOLD_SCHEDULE)),
                    experiment.seed() == null ? DEFAULT_TOLD_SEED : experiment.seed(),
                    tracing);
        }
    }
}
