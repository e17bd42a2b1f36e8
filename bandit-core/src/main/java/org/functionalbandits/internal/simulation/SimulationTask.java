package org.functionalbandits.internal.simulation;

import java.io.IOException;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.stream.Stream;
import org.functionalbandits.api.Backend;
import org.functionalbandits.internal.backend.BackendConnector;
import org.functionalbandits.internal.backend.ArmSerialization;
import org.functionalbandits.internal.registry.FunctionalRegistry;
import org.functionalbandits.internal.settings.Experiment;
import org.jspecify.annotations.Nullable;

/** Some runs of one schedule, which can be sent to another JVM. There it sets up its own copy of the experiment. */
final class SimulationTask implements Backend.Task<SimulationCounts> {
    private static final long serialVersionUID = 1L;

    /** What all tasks of a simulation share. */
    @SuppressWarnings("ArrayRecordComponent") // only read, and never compared
    record Brief(Experiment experiment, long seed, long cap, double[] truth) implements Serializable {}

    private final Brief brief;
    private final String schedule;
    private final long firstRun;
    private final long runs;
    private final transient @Nullable SimulatedRuns live;

    SimulationTask(SimulatedRuns live, Brief brief, String schedule, long firstRun, long runs) {
        this.live = live;
        this.brief = brief;
        this.schedule = schedule;
        this.firstRun = firstRun;
        this.runs = runs;
    }

    private void writeObject(ObjectOutputStream out) throws IOException {
        Experiment experiment = brief.experiment;
        ArmSerialization.writeFields(
                out,
                Stream.concat(experiment.arms().stream(), Stream.ofNullable(experiment.reference()))
                        .toList());
    }

    @Override
    public SimulationCounts call(Backend.Worker worker) throws InterruptedException {
        SimulatedRuns trials = live;
        if (trials == null) {
            FunctionalRegistry catalog = BackendConnector.catalogOf(worker);
            trials = worker.shared("trials", SimulatedRuns.class, () -> new SimulatedRuns(catalog, brief.experiment, brief.seed));
        }
        return trials.play(schedule, firstRun, runs, brief.cap, brief.truth);
    }
}
