package org.functionalbandits.internal.run;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.functionalbandits.arm.OnFailure;
import org.functionalbandits.internal.arms.ArmSet;
import org.functionalbandits.internal.arms.ArmSetFactory;
import org.functionalbandits.internal.engine.Engine;
import org.functionalbandits.internal.engine.EngineFactory;
import org.functionalbandits.internal.registry.PluginContainer;
import org.functionalbandits.internal.settings.ArmDefinition;
import org.functionalbandits.internal.settings.DecisionSettings;
import org.functionalbandits.internal.settings.Experiment;
import org.functionalbandits.internal.settings.FunctionalSettings;
import org.functionalbandits.internal.settings.MetricSettings;
import org.functionalbandits.internal.settings.PullSettings;
import org.functionalbandits.internal.settings.RunLimits;
import org.functionalbandits.internal.settings.SamplingSettings;
import org.functionalbandits.internal.statistics.ArmEstimators;

/** Sets up the parts of a run directly, for tests of the engine and of the verdict. */
public final class RunParts {
    private static final PluginContainer PLUGINS = new PluginContainer(List.of());

    private RunParts() {}

    /** Returns the estimators of arms named a0, a1 and so on. */
    public static ArmEstimators estimators(String functional, int arms) {
        ArmSet set = PLUGINS.get(ArmSetFactory.class).open(experiment(functional, arms, 1));
        return set.estimators(1, set.simulatedLayouts());
    }

    /** Returns an engine that ranks by the mean, and takes samples that it has not asked for. */
    public static Engine engine(String schedule, int arms, long budget) {
        EngineFactory engines = PLUGINS.get(EngineFactory.class);
        return engines.create(
                engines.schedule(schedule),
                PLUGINS.get(ArmSetFactory.class).open(experiment("mean", arms, budget)),
                estimators("mean", arms),
                1,
                new Engine.Options(true, false));
    }

    private static Experiment experiment(String functional, int arms, long budget) {
        return new Experiment(
                new FunctionalSettings(functional, null, false, null, null, ""),
                new MetricSettings(null, List.of(), Set.of()),
                new DecisionSettings(1, 0.95, 0, 0, null),
                new RunLimits(budget, null, false, null),
                new SamplingSettings(false, null, 1, false),
                new PullSettings(null, null, 0, null, null, OnFailure.STOP),
                IntStream.range(0, arms)
                        .<ArmDefinition>mapToObj(arm -> new ArmDefinition.Named("a" + arm))
                        .toList(),
                null,
                1,
                null,
                1L);
    }
}
