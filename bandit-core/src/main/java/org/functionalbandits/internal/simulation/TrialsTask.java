package org.functionalbandits.internal.simulation;

import java.io.IOException;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.stream.Stream;
import org.functionalbandits.api.Backend;
import org.functionalbandits.internal.backend.Backends;
import org.functionalbandits.internal.backend.Sending;
import org.functionalbandits.internal.catalog.Catalog;
import org.functionalbandits.internal.settings.Experiment;
import org.jspecify.annotations.Nullable;

/** Some runs of one schedule, which can be sent to another JVM. There it sets up its own copy of the experiment. */
final class TrialsTask implements Backend.Task<Score> {
    private static final long serialVersionUID = 1L;

    /** What all tasks of a simulation share. */
    @SuppressWarnings("ArrayRecordComponent") // only read, and never compared
    record Brief(Experiment experiment, long seed, long cap, double[] truth) implements Serializable {}

    private final Brief brief;
    private final String schedule;
    private final long firstRun;
    private final long runs;
    private final transient @Nullable Trials live;

    TrialsTask(Trials live, Brief brief, String schedule, long firstRun, long runs) {
        this.live = live;
        this.brief = brief;
        this.schedule = schedule;
        this.firstRun = firstRun;
        this.runs = runs;
    }

    private void writeObject(ObjectOutputStream out) throws IOException {
        Experiment experiment = brief.experiment;
        Sending.writeFields(
                out,
                Stream.concat(experiment.arms().stream(), Stream.ofNullable(experiment.reference()))
                        .toList());
    }

    @Override
    public Score call(Backend.Worker worker) throws InterruptedException {
        Trials trials = live;
        if (trials == null) {
            Catalog catalog = Backends.catalogOf(worker);
            trials = worker.shared("trials", Trials.class, () -> new Trials(catalog, brief.experiment, brief.seed));
        }
        return trials.play(schedule, firstRun, runs, brief.cap, brief.truth);
    }
}
