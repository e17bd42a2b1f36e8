package org.functionalbandits.internal.engine;

import com.google.inject.Inject;
import java.util.OptionalDouble;
import org.functionalbandits.api.InputException;
import org.functionalbandits.api.ScheduleFactory;
import org.functionalbandits.internal.arms.ArmSet;
import org.functionalbandits.internal.registry.Registry;
import org.functionalbandits.internal.registry.ResolvedSpec;
import org.functionalbandits.internal.settings.Experiment;
import org.functionalbandits.internal.settings.RunLimits;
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
            ArmSet arms,
            ArmEstimators estimators,
            long seed,
            Engine.Options options) {
        Experiment experiment = arms.experiment();
        ScheduleProblem problem = new ScheduleProblem(
                schedule,
                estimators.arms(),
                estimators.minimumSamples(),
                estimators.tail(),
                experiment.decision(),
                experiment.limits(),
                experiment.sampling().paired(),
                arms.trials().mostPullsEach(),
                estimators.requirements().size(),
                experiment.decision().baselineAmong(experiment.names()),
                expenseLimit(arms));
        return new Engine(problem, estimators, arms.metrics().columns(), seed, options);
    }

    private static OptionalDouble expenseLimit(ArmSet arms) {
        RunLimits limits = arms.experiment().limits();
        if (limits.spend() != null) {
            return OptionalDouble.of(limits.spend().limit());
        }
        // Pulls that are made at once all take their seconds from the same clock.
        return limits.time() != null && arms.metrics().weighsTime()
                ? OptionalDouble.of((double) limits.time().toMillis() / 1000 * arms.jobs())
                : OptionalDouble.empty();
    }
}
