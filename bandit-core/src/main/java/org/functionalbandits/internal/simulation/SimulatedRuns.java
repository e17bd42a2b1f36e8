package org.functionalbandits.internal.simulation;

import org.functionalbandits.api.InputException;
import org.functionalbandits.internal.arms.ArmSet;
import org.functionalbandits.internal.arms.OpenArm;
import org.functionalbandits.internal.registry.FunctionalRegistry;
import org.functionalbandits.internal.engine.Engine;
import org.functionalbandits.internal.engine.ScheduleProblem;
import org.functionalbandits.internal.statistics.ArmEstimators;
import org.functionalbandits.internal.statistics.ArmStatistics;
import org.functionalbandits.internal.sampling.Sampler;
import org.functionalbandits.internal.sampling.DrawBuffer;
import org.functionalbandits.internal.sampling.RandomStreams;
import org.functionalbandits.internal.settings.Experiment;
import org.functionalbandits.internal.verdict.ResultFactory;

/** Plays simulated runs of one experiment. Shared between threads. */
final class SimulatedRuns implements AutoCloseable {
    private final FunctionalRegistry catalog;
    private final ArmSet lineup;
    private final ArmEstimators measure;
    private final Sampler[] samplers;
    private final long seed;

    SimulatedRuns(FunctionalRegistry catalog, Experiment experiment, long seed) {
        this.catalog = catalog;
        this.lineup = new ArmSet(catalog, experiment);
        this.seed = seed;
        for (OpenArm arm : lineup.all()) {
            if (arm.expensive()) {
                throw new InputException("Arm '" + arm.name() + "' is pulled for real, so it cannot be simulated."
                        + " Record some pulls with 'bandit run --journal FILE', and simulate that file.");
            }
        }
        this.measure = lineup.measure(seed);
        lineup.checkPullable(measure);
        this.samplers = lineup.candidates().stream()
                .map(arm -> arm.sampler(lineup.symbols()))
                .toArray(Sampler[]::new);
    }

    ArmSet lineup() {
        return lineup;
    }

    ArmEstimators measure() {
        return measure;
    }

    ScheduleProblem scheduling(String schedule) {
        return ScheduleProblem.of(
                catalog.schedules().choose(schedule),
                measure,
                lineup.experiment().limits());
    }

    /** Plays some runs. A run's seed depends on its number alone, so all schedules meet the same samples. */
    SimulationCounts play(String schedule, long firstRun, long runs, long cap, double[] truth) throws InterruptedException {
        ScheduleProblem scheduling = scheduling(schedule);
        boolean drawsReference = lineup.reference().filter(arm -> !arm.isData()).isPresent();
        SimulationCounts score = new SimulationCounts(samplers.length);
        DrawBuffer scratch = new DrawBuffer();
        long[] keys = new long[samplers.length];
        for (long run = firstRun; run < firstRun + runs; run++) {
            long runSeed = RandomStreams.child(seed, run);
            for (int arm = 0; arm < keys.length; arm++) {
                keys[arm] = measure.key(runSeed, arm);
            }
            Engine engine = new Engine(drawsReference ? lineup.measure(runSeed) : measure, scheduling, runSeed);
            while (!engine.isSettled() && engine.nextBatch() && engine.committed() <= cap) {
                drawBatch(engine, keys, scratch);
            }
            count(engine, truth, score);
        }
        return score;
    }

    private void drawBatch(Engine engine, long[] keys, DrawBuffer scratch) throws InterruptedException {
        if (Thread.interrupted()) {
            throw new InterruptedException();
        }
        for (int arm = 0; arm < keys.length; arm++) {
            ArmStatistics tally = engine.tally(arm);
            for (long left = engine.target(arm) - tally.count(); left > 0; left -= Sampler.CHUNK) {
                tally.draw(samplers[arm], keys[arm], left, scratch);
            }
        }
    }

    private void count(Engine engine, double[] truth, SimulationCounts score) {
        ResultFactory findings = engine.findings();
        double[] leftOut = truth.clone();
        double worstChosen = Double.POSITIVE_INFINITY;
        for (int arm : findings.selected()) {
            score.chosen[arm]++;
            worstChosen = Math.min(worstChosen, truth[arm]);
            leftOut[arm] = Double.NEGATIVE_INFINITY;
        }
        double bestLeftOut = Double.NEGATIVE_INFINITY;
        for (int arm = 0; arm < leftOut.length; arm++) {
            bestLeftOut = Math.max(bestLeftOut, leftOut[arm]);
            score.pulls += engine.samples(arm);
        }
        double improved = worstChosen + measure.objective().tolerance();
        boolean decided = findings.judge().isDecided();
        score.runs++;
        score.errors += bestLeftOut > improved
                        || findings.selected().length < measure.objective().top()
                ? 1
                : 0;
        score.decided += decided ? 1 : 0;
        score.wronglyDecided += decided && bestLeftOut >= improved ? 1 : 0;
    }

    @Override
    public void close() {
        lineup.close();
    }
}
