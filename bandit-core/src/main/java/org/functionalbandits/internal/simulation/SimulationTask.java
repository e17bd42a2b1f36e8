package org.functionalbandits.internal.simulation;

import java.io.IOException;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import org.functionalbandits.api.Backend;
import org.functionalbandits.internal.backend.ArmSerialization;
import org.functionalbandits.internal.backend.BackendConnector;
import org.functionalbandits.internal.settings.Experiment;
import org.jspecify.annotations.Nullable;

/** Some runs of one schedule, which can be sent to another JVM. There it sets up its own copy of the experiment. */
final class SimulationTask implements Backend.Task<SimulationCounts> {
    private static final long serialVersionUID = 1L;

    /** What all tasks of a simulation share. */
    record Shared(Experiment experiment, long seed, long cap, TrueAnswer truth) implements Serializable {}

    private final Shared shared;
    private final String schedule;
    private final long firstRun;
    private final long runs;
    private final transient @Nullable SimulatedRuns live;

    SimulationTask(SimulatedRuns live, Shared shared, String schedule, long firstRun, long runs) {
        this.live = live;
        this.shared = shared;
        this.schedule = schedule;
        this.firstRun = firstRun;
        this.runs = runs;
    }

    private void writeObject(ObjectOutputStream out) throws IOException {
        ArmSerialization.writeFields(out, shared.experiment.armsAndReference());
    }

    @Override
    public SimulationCounts call(Backend.Worker worker) throws InterruptedException {
        SimulatedRuns simulated = live;
        if (simulated == null) {
            SimulatedRuns.Factory factory = BackendConnector.serviceOf(worker, SimulatedRuns.Factory.class);
            simulated =
                    worker.shared("trials", SimulatedRuns.class, () -> factory.create(shared.experiment, shared.seed));
        }
        return simulated.run(schedule, firstRun, runs, shared.cap, shared.truth);
    }
}
