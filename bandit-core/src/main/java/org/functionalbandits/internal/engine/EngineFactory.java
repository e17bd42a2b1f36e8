package org.functionalbandits.internal.engine;

import com.google.inject.Inject;
import org.functionalbandits.api.InputException;
import org.functionalbandits.api.ScheduleFactory;
import org.functionalbandits.internal.registry.Registry;
import org.functionalbandits.internal.registry.ResolvedSpec;
import org.functionalbandits.internal.settings.Experiment;
import org.functionalbandits.internal.statistics.ArmEstimators;

/** Creates engines, each with the schedule that a spec names. */
public final class EngineFactory {
    private final Registry<ScheduleFactory> schedules;

    @Inject
    EngineFactory(Registry<ScheduleFactory> schedules) {
        this.schedules = schedules;
    }

    /** Looks up a schedule, which needs no arm to have been pulled. */
    public ResolvedSpec<ScheduleFactory> schedule(String spec) {
        return schedules.resolve(spec);
    }

    /**
     * Creates the engine of one run.
     *
     * @throws InputException if the schedule cannot work with these settings
     */
    public Engine create(
            ResolvedSpec<ScheduleFactory> schedule,
            Experiment experiment,
            ArmEstimators estimators,
            long seed,
            Engine.Options options) {
        ScheduleProblem problem = new ScheduleProblem(
                schedule,
                estimators.arms(),
                estimators.minimumSamples(),
                estimators.tail(),
                experiment.decision(),
                experiment.limits());
        return new Engine(problem, estimators, seed, options);
    }
}
