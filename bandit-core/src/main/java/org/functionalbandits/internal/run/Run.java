package org.functionalbandits.internal.run;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.functionalbandits.internal.engine.Engine;
import org.functionalbandits.internal.settings.Experiment;
import org.functionalbandits.internal.verdict.PullHistory;
import org.functionalbandits.internal.verdict.ResultFactory;
import org.functionalbandits.internal.verdict.Warnings;
import org.functionalbandits.result.Ending;
import org.functionalbandits.result.Result;
import org.functionalbandits.result.ResultDetails;
import org.functionalbandits.result.Trace;

/** One run that a user waits for: its loop, with progress for the listener and a result at any moment. */
final class Run implements PullHistory {
    private final Engine engine;
    private final PullExecutor executor;
    private final ProgressReporter progress;
    private final List<String> warnings;
    private final RunLoop loop;
    private final ResultFactory results;
    private boolean outOfInstances;

    /**
     * Sets up a run.
     *
     * @param warnings what the user should know about its settings
     */
    Run(
            Experiment experiment,
            Engine engine,
            PullExecutor executor,
            ProgressReporter progress,
            List<String> warnings,
            long seed) {
        this.engine = engine;
        this.executor = executor;
        this.progress = progress;
        this.warnings = warnings;
        this.loop = new RunLoop(engine, progress.rules(), progress::afterBatch);
        this.results = new ResultFactory(engine.estimators(), experiment, this, seed);
        progress.follow(this);
    }

    Engine engine() {
        return engine;
    }

    /** Pulls until the run ends, and returns its result. */
    Result finish() {
        Ending ending = loop.run(executor);
        progress.report();
        return result(ending);
    }

    /** Moves on as far as the samples told so far allow, and returns why the run has ended, if it has. */
    Ending advance() {
        Ending ending = loop.advance();
        progress.report();
        return ending == Ending.NOT_YET ? progress.rules().duringBatch() : ending;
    }

    Result result(Ending ending) {
        outOfInstances = ending == Ending.FINISHED && engine.isOutOfInstances();
        return results.create(engine.decision(), ending);
    }

    @Override
    public long failed(int arm) {
        return executor.failed(arm);
    }

    @Override
    public OptionalLong outAt(int arm) {
        return engine.outAt(arm);
    }

    @Override
    public Optional<Trace> trace(int arm) {
        return engine.trace(arm);
    }

    @Override
    public long warmups() {
        return executor.warmups();
    }

    @Override
    public Optional<String> schedule() {
        return Optional.of(engine.problem().spec());
    }

    @Override
    public void warn(Warnings all) {
        warnings.forEach(all::add);
        executor.warn(engine, all);
    }

    @Override
    public boolean isOutOfInstances() {
        return outOfInstances;
    }

    @Override
    public Optional<ResultDetails.Spending> spending() {
        return Optional.ofNullable(engine.problem().limits().spend())
                .map(spend -> new ResultDetails.Spending(spend.metric(), engine.spent(), spend.limit()));
    }
}
