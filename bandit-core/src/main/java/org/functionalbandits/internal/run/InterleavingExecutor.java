package org.functionalbandits.internal.run;

import java.util.Arrays;
import java.util.concurrent.CancellationException;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.functionalbandits.api.Samples;
import org.functionalbandits.api.ScheduleFactory;
import org.functionalbandits.internal.arms.ArmSet;
import org.functionalbandits.internal.arms.OpenArm;
import org.functionalbandits.internal.backend.LocalBackend;
import org.functionalbandits.internal.registry.ResolvedSpec;
import org.functionalbandits.internal.statistics.ArmEstimators;
import org.functionalbandits.internal.statistics.ArmStatistics;
import org.functionalbandits.internal.sampling.Sampler;
import org.functionalbandits.internal.sampling.DrawBuffer;
import org.functionalbandits.internal.sampling.RandomStreams;
import org.functionalbandits.internal.verdict.ResultFactory;
import org.functionalbandits.internal.verdict.Warnings;
import org.functionalbandits.result.Ending;
import org.functionalbandits.result.Result;

/**
 * A run of cheap arms, whose samples go straight into the tallies and are not kept.
 *
 * <p>A batch is drawn in sweeps over its arms. The slice that each gets in a sweep grows while sweeps are quick, so slow
 * functions are interleaved pull by pull and distributions run at full speed. The slicing changes no result.
 */
final class InterleavingExecutor extends RunLoop {
    private static final long QUICK_SWEEP_NANOSECONDS = 10_000_000;
    private static final long PULLS_WORTH_THREADS = 200_000;
    private static final int ARMS_BETWEEN_CHECKS = 256;

    private final Sampler[] samplers;
    private final long[] keys;
    private final boolean onlyModels;
    private final int threads;
    private final RandomGenerator interleaving;
    private final DrawBuffer scratch = new DrawBuffer();
    private long slice;

    InterleavingExecutor(ArmSet lineup, ArmEstimators measure, ResolvedSpec<ScheduleFactory> schedule, long seed, boolean tracing) {
        super(lineup, measure, schedule, seed, tracing);
        samplers = lineup.candidates().stream()
                .map(arm -> arm.sampler(lineup.symbols()))
                .toArray(Sampler[]::new);
        keys = IntStream.range(0, samplers.length)
                .mapToLong(arm -> measure.key(seed, arm))
                .toArray();
        onlyModels = lineup.candidates().stream().allMatch(OpenArm::isModel);
        threads = lineup.experiment().pulling().threads(onlyModels);
        interleaving = RandomStreams.ofInterleaving(seed);
        slice = onlyModels ? Sampler.CHUNK : 1;
    }

    Result drive(ProgressReporter watch) {
        MemoryGuard memory = MemoryGuard.ofThisJvm();
        watch.follow(this);
        afterBatch();
        try {
            while (engine.nextBatch()) {
                Ending ending = drawBatch(watch);
                if (ending != Ending.NOT_YET) {
                    return result(ending);
                }
                afterBatch();
                watch.tell();
                if (engine.isSettled()) {
                    return result(Ending.DECIDED);
                }
                if (scheduling.budget().isEmpty() && memory.isFull(engine.committed())) {
                    return result(Ending.OUT_OF_MEMORY);
                }
            }
            return result(Ending.FINISHED);
        } catch (InterruptedException | CancellationException interrupted) {
            Thread.currentThread().interrupt();
            return result(Ending.CANCELLED);
        }
    }

    private Ending drawBatch(ProgressReporter watch) throws InterruptedException {
        for (int[] arms = lacking(IntStream.range(0, keys.length));
                arms.length > 0;
                arms = lacking(IntStream.of(arms))) {
            RandomStreams.shuffle(arms, interleaving);
            int group = onlyModels ? ARMS_BETWEEN_CHECKS : 1;
            for (int from = 0; from < arms.length; from += group) {
                Ending ending = watch.check();
                if (ending != Ending.NOT_YET) {
                    return ending;
                }
                drawSlices(Arrays.copyOfRange(arms, from, Math.min(arms.length, from + group)), watch);
            }
        }
        return Ending.NOT_YET;
    }

    private int[] lacking(IntStream arms) {
        return arms.filter(arm -> engine.samples(arm) < engine.target(arm)).toArray();
    }

    private void drawSlices(int[] arms, ProgressReporter watch) throws InterruptedException {
        long pulls = 0;
        long longest = 0;
        for (int arm : arms) {
            long count = Math.min(slice, engine.target(arm) - engine.samples(arm));
            pulls += count;
            longest = Math.max(longest, count);
        }
        long start = watch.nanoseconds();
        if (threads > 1 && pulls >= PULLS_WORTH_THREADS) {
            new LocalBackend(threads).forEach(arms.length, i -> drawSlice(arms[i], new DrawBuffer()));
        } else {
            for (int arm : arms) {
                drawSlice(arm, scratch);
            }
        }
        // A function may be timing something real, so it gets short slices: a drifting machine then favours no arm.
        long quick = onlyModels ? QUICK_SWEEP_NANOSECONDS : QUICK_SWEEP_NANOSECONDS / 200;
        long took = watch.nanoseconds() - start;
        if (took < quick && longest == slice) {
            slice *= 2;
        } else if (took > 4 * quick) {
            slice = Math.max(onlyModels ? Sampler.CHUNK : 1, slice / 2);
        }
    }

    private void drawSlice(int arm, DrawBuffer buffer) {
        ArmStatistics tally = engine.tally(arm);
        long end = Math.min(engine.target(arm), tally.count() + slice);
        while (tally.count() < end) {
            Samples samples = tally.draw(samplers[arm], keys[arm], end - tally.count(), buffer);
            if (tracer != null) {
                tracer.add(arm, samples);
            }
        }
    }

    @Override
    long pulls() {
        return IntStream.range(0, keys.length).mapToLong(engine::samples).sum();
    }

    @Override
    long pulls(int arm) {
        return engine.samples(arm);
    }

    @Override
    ResultFactory findings() {
        return engine.findings();
    }

    @Override
    public void warn(Warnings warnings) {
        warnOfResampling(warnings);
    }
}
