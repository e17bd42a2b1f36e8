package org.functionalbandits.internal.run;

import java.util.Comparator;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.functionalbandits.api.ScheduleFactory;
import org.functionalbandits.internal.arms.ArmSet;
import org.functionalbandits.internal.arms.OpenArm;
import org.functionalbandits.internal.registry.ResolvedSpec;
import org.functionalbandits.internal.engine.Engine;
import org.functionalbandits.internal.engine.ScheduleProblem;
import org.functionalbandits.internal.statistics.ArmEstimators;
import org.functionalbandits.internal.verdict.ResultFactory;
import org.functionalbandits.internal.verdict.Warnings;
import org.functionalbandits.result.Ending;
import org.functionalbandits.result.Result;
import org.functionalbandits.result.Trace;
import org.jspecify.annotations.Nullable;

/** What every way of driving the engine has: its state, and the story that goes into its result. */
abstract class RunLoop implements ResultFactory.History {
    final ArmSet lineup;
    final ArmEstimators measure;
    final ScheduleProblem scheduling;
    final Engine engine;
    final long seed;
    final @Nullable TraceRecorder tracer;
    private Optional<String> leader = Optional.empty();
    private boolean followsLeader;

    RunLoop(ArmSet lineup, ArmEstimators measure, ResolvedSpec<ScheduleFactory> schedule, long seed, boolean tracing) {
        this.lineup = lineup;
        this.measure = measure;
        this.scheduling = ScheduleProblem.of(schedule, measure, lineup.experiment().limits());
        this.engine = new Engine(measure, scheduling, seed);
        this.seed = seed;
        this.tracer = tracing ? new TraceRecorder(measure) : null;
    }

    /** Returns the pulls so far. */
    abstract long pulls();

    /** Returns an arm's pulls so far. */
    abstract long pulls(int arm);

    abstract ResultFactory findings();

    final Result result(Ending ending) {
        return findings().toResult(this, ending);
    }

    final void afterBatch() {
        if (tracer != null) {
            tracer.note(engine);
        }
        if (followsLeader) {
            leader = IntStream.of(engine.selected())
                    .boxed()
                    .max(Comparator.comparingDouble(engine::score))
                    .map(measure::name);
        }
    }

    /** Has the leader worked out after each batch, which may cost estimates that the schedule does not need. */
    final void followLeader() {
        followsLeader = true;
    }

    final Optional<String> leader() {
        return leader;
    }

    @Override
    public OptionalLong outAt(int arm) {
        OptionalLong outAt = engine.outAt(arm);
        return outAt.isPresent() ? OptionalLong.of(Math.min(outAt.getAsLong(), pulls())) : outAt;
    }

    @Override
    public final Optional<Trace> trace(int arm) {
        return Optional.ofNullable(tracer).map(kept -> kept.trace(arm, new Trace.Step(pulls(), pulls(arm))));
    }

    @Override
    public final Optional<String> schedule() {
        return Optional.of(scheduling.spec());
    }

    /** Adds the warning that a run which draws from data must carry. */
    final void warnOfResampling(Warnings warnings) {
        if (lineup.candidates().stream().anyMatch(OpenArm::isData)) {
            warnings.add(
                    "This run draws rows at random, so its answer and intervals describe the file, not the world that"
                            + " it came from. To ask whether the data can tell the arms apart, use 'bandit rank'.");
        }
    }
}
