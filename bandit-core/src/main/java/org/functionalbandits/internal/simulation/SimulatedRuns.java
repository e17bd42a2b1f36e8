package org.functionalbandits.internal.simulation;

import com.google.inject.Inject;
import org.functionalbandits.api.InputException;
import org.functionalbandits.internal.arms.ArmSet;
import org.functionalbandits.internal.arms.ArmSetFactory;
import org.functionalbandits.internal.arms.OpenArm;
import org.functionalbandits.internal.engine.Engine;
import org.functionalbandits.internal.engine.EngineFactory;
import org.functionalbandits.internal.run.DrawingExecutor;
import org.functionalbandits.internal.run.RunLoop;
import org.functionalbandits.internal.run.StoppingRules;
import org.functionalbandits.internal.sampling.DrawBuffer;
import org.functionalbandits.internal.sampling.RandomStreams;
import org.functionalbandits.internal.sampling.Sampler;
import org.functionalbandits.internal.settings.Experiment;
import org.functionalbandits.internal.statistics.ArmEstimators;

/** Carries out simulated runs of one experiment, and counts their mistakes. Shared between threads. */
final class SimulatedRuns implements AutoCloseable {
    /** Sets up the runs of an experiment, here or in the JVM that a task has been sent to. */
    static final class Factory {
        private final ArmSetFactory armSets;
        private final EngineFactory engines;

        @Inject
        Factory(ArmSetFactory armSets, EngineFactory engines) {
            this.armSets = armSets;
            this.engines = engines;
        }

        SimulatedRuns create(Experiment experiment, long seed) {
            return new SimulatedRuns(armSets.open(experiment), engines, seed);
        }
    }

    private final ArmSet arms;
    private final EngineFactory engines;
    private final ArmEstimators estimators;
    private final Sampler[] samplers;
    private final long seed;

    private SimulatedRuns(ArmSet arms, EngineFactory engines, long seed) {
        this.arms = arms;
        this.engines = engines;
        this.seed = seed;
        for (OpenArm arm : arms.all()) {
            if (arm.expensive()) {
                throw new InputException("Arm '" + arm.name() + "' is pulled for real, so it cannot be simulated."
                        + " Record some pulls in a run with setting `journal` FILE, and simulate that file.");
            }
        }
        this.estimators = arms.estimators(seed, arms.simulatedLayouts());
        arms.checkPullable(estimators);
        this.samplers = arms.samplers();
    }

    ArmSet arms() {
        return arms;
    }

    ArmEstimators estimators() {
        return estimators;
    }

    /** Returns an engine with this schedule, or refuses a schedule that cannot work. */
    Engine engine(String schedule) {
        return engines.create(engines.schedule(schedule), arms, estimators, seed, new Engine.Options(false, false));
    }

    /** Carries out some runs. A run's seed depends on its number alone, so all schedules meet the same samples. */
    SimulationCounts run(String schedule, long firstRun, long runs, long cap, TrueAnswer truth)
            throws InterruptedException {
        Engine first = engine(schedule);
        StoppingRules rules = StoppingRules.ofSimulation(arms.experiment().limits(), cap);
        boolean drawsReference = arms.needsPullsOfReference();
        SimulationCounts counts = new SimulationCounts(samplers.length);
        DrawBuffer buffer = new DrawBuffer();
        for (long run = firstRun; run < firstRun + runs; run++) {
            long runSeed = RandomStreams.child(seed, run);
            Engine engine = first.another(
                    drawsReference ? arms.estimators(runSeed, arms.simulatedLayouts()) : estimators, runSeed);
            new RunLoop(engine, rules, () -> {}).run(new DrawingExecutor(samplers, estimators, runSeed, buffer));
            if (Thread.interrupted()) {
                throw new InterruptedException();
            }
            counts.runs++;
            counts.pulls += engine.pulls();
            truth.count(engine.decision(), counts);
        }
        return counts;
    }

    @Override
    public void close() {
        arms.close();
    }
}
