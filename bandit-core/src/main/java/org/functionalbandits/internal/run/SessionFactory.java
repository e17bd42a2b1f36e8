package org.functionalbandits.internal.run;

import com.google.common.base.Ticker;
import com.google.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.functionalbandits.api.InputException;
import org.functionalbandits.api.ScheduleFactory;
import org.functionalbandits.arm.OnFailure;
import org.functionalbandits.internal.arms.ArmSet;
import org.functionalbandits.internal.arms.ArmSetFactory;
import org.functionalbandits.internal.engine.Engine;
import org.functionalbandits.internal.engine.EngineFactory;
import org.functionalbandits.internal.registry.ResolvedSpec;
import org.functionalbandits.internal.settings.ArmDefinition;
import org.functionalbandits.internal.settings.Experiment;
import org.functionalbandits.internal.settings.PullSettings;
import org.functionalbandits.internal.settings.RunLimits;
import org.functionalbandits.internal.statistics.SampleLayout;
import org.functionalbandits.internal.verdict.Warnings;
import org.functionalbandits.result.Ending;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Starts runs whose caller makes the measurements. */
public final class SessionFactory {
    private static final Logger LOG = LoggerFactory.getLogger(SessionFactory.class);

    /** Few batches, since each costs a round trip to the user who measures by hand. */
    private static final String DEFAULT_SCHEDULE = "adaptive:batches=8";

    /** The same samples must lead to the same requests, also when no state is kept between them. */
    private static final long DEFAULT_SEED = 1;

    private final ArmSetFactory armSets;
    private final EngineFactory engines;
    private final Ticker ticker;

    @Inject
    SessionFactory(ArmSetFactory armSets, EngineFactory engines, Ticker ticker) {
        this.armSets = armSets;
        this.engines = engines;
        this.ticker = ticker;
    }

    /** Starts a session. */
    public SessionRun start(Experiment experiment, RunOptions options) {
        try (ArmSet arms = armSets.openAsGiven(experiment)) {
            experiment.decision().checkArms(experiment.arms().size());
            arms.trials().checkRepeats();
            RunLimits limits = experiment.limits();
            if (limits.budget() == null
                    && !limits.untilDecided()
                    && limits.spend() == null
                    && arms.trials().instances() == 0) {
                throw new InputException(
                        "Nothing would end these measurements. Give setting `budget` 1000 or setting `untilDecided`.");
            }
            ResolvedSpec<ScheduleFactory> schedule = engines.schedule(experiment.scheduleOr(DEFAULT_SCHEDULE));
            long seed = Objects.requireNonNullElse(experiment.seed(), DEFAULT_SEED);
            Engine engine = engines.create(
                    schedule,
                    arms,
                    arms.estimators(seed, (arm, metric) -> layout(arms, arm)),
                    seed,
                    new Engine.Options(true, options.tracing()));
            ProgressReporter progress = new ProgressReporter(experiment.limits(), ticker, options.listener());
            List<String> warnings = ignoredSettings(experiment.pulling(), options);
            warnings.forEach(LOG::warn);
            SessionInstances instances = new SessionInstances(arms, seed);
            PullExecutor leftToTheCaller = new PullExecutor() {
                @Override
                public Ending pull(Engine unused) {
                    return Ending.NOT_YET;
                }

                @Override
                public void warn(Engine unused, Warnings all) {
                    instances.warn(all);
                }
            };
            return new SessionRun(
                    arms, new Run(experiment, engine, leftToTheCaller, progress, warnings, seed), instances);
        }
    }

    private static SampleLayout layout(ArmSet arms, int arm) {
        if (!(arms.candidates().get(arm).definition() instanceof ArmDefinition.Data data)
                || data.samples().size() == 0) {
            return arms.trials().layout(SampleLayout.ORDERED);
        }
        if (data.data().clusters().isPresent()
                && (data.counts() != null || arms.trials().settings().paired())) {
            throw new InputException(
                    "Arm '" + data.name()
                            + "' has clusters, which cannot steer measurements that are paired or counted. Use 'bandit rank', or leave out setting `clusterColumn`.");
        }
        return arms.trials().layout(SampleLayout.of(data.data()));
    }

    private static List<String> ignoredSettings(PullSettings pulling, RunOptions options) {
        List<String> warnings = new ArrayList<>();
        if (options.journal() != null) {
            warnings.add("A session keeps no journal, so " + options.journal() + " is neither read nor written."
                    + " Store the samples yourself, and tell them to a new session to resume.");
        }
        Map<String, Boolean> given = new TreeMap<>(Map.of(
                "backend",
                pulling.backend() != null,
                "onFailure",
                pulling.onFailure() != OnFailure.STOP,
                "prepare",
                pulling.prepare() != null,
                "timeout",
                pulling.timeout() != null,
                "warmup",
                pulling.warmup() > 0));
        given.forEach((setting, isGiven) -> {
            if (isGiven) {
                warnings.add("A session makes no pulls itself, so setting `" + setting + "` has no effect.");
            }
        });
        return warnings;
    }
}
