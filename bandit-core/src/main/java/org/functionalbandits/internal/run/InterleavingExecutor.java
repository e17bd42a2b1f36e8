package org.functionalbandits.internal.run;

import java.time.Duration;
import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.functionalbandits.internal.arms.ArmSet;
import org.functionalbandits.internal.arms.OpenArm;
import org.functionalbandits.internal.backend.LocalBackend;
import org.functionalbandits.internal.engine.Engine;
import org.functionalbandits.internal.sampling.DrawBuffer;
import org.functionalbandits.internal.sampling.RandomStreams;
import org.functionalbandits.internal.sampling.Sampler;
import org.functionalbandits.internal.statistics.ArmEstimators;
import org.functionalbandits.result.Ending;

/**
 * Draws the pulls of cheap arms in passes over the arms, looking at the clock in between. The slice that each arm gets in
 * a pass grows while slices are quick, so slow functions take turns pull by pull and distributions run at full speed.
 * The slicing changes no result.
 */
final class InterleavingExecutor implements PullExecutor {
    /** A tenth of the time between two reports of progress. */
    private static final long QUICK_DRAW_NANOSECONDS = 10_000_000;

    /** A function may be timing something real. Short turns keep a drifting machine from favouring one arm. */
    private static final long QUICK_FUNCTION_NANOSECONDS = 50_000;

    /** At a few nanoseconds a pull, fewer are drawn in less time than threads take to start. */
    private static final long PULLS_WORTH_THREADS = 200_000;

    /** Enough that reading the clock costs little beside drawing, however few pulls each arm gets. */
    private static final int ARMS_BETWEEN_CHECKS = 256;

    private final DrawBuffer buffer = new DrawBuffer();
    private final DrawingExecutor drawing;
    private final ProgressReporter progress;
    private final boolean onlyDrawn;
    private final int threads;
    private final RandomGenerator interleaving;
    private long slice;

    InterleavingExecutor(ArmSet arms, ArmEstimators estimators, long seed, ProgressReporter progress) {
        this.drawing = new DrawingExecutor(arms.samplers(), estimators, seed, buffer);
        this.progress = progress;
        this.onlyDrawn = arms.candidates().stream().allMatch(OpenArm::isDrawn);
        this.threads = arms.experiment().pulling().threads(onlyDrawn);
        this.interleaving = RandomStreams.ofInterleaving(seed);
        this.slice = onlyDrawn ? Sampler.CHUNK : 1;
    }

    @Override
    public Ending pull(Engine engine) throws InterruptedException {
        int group = onlyDrawn ? ARMS_BETWEEN_CHECKS : 1;
        int[] arms = lacking(engine, IntStream.range(0, engine.estimators().arms()));
        for (; arms.length > 0; arms = lacking(engine, IntStream.of(arms))) {
            RandomStreams.shuffle(arms, interleaving);
            for (int from = 0; from < arms.length; from += group) {
                Ending ending = progress.check();
                if (ending != Ending.NOT_YET) {
                    return ending;
                }
                drawSlices(engine, Arrays.copyOfRange(arms, from, Math.min(arms.length, from + group)));
            }
        }
        return Ending.NOT_YET;
    }

    private static int[] lacking(Engine engine, IntStream arms) {
        return arms.filter(arm -> engine.missing(arm) > 0).toArray();
    }

    private void drawSlices(Engine engine, int[] arms) throws InterruptedException {
        long[] counts = new long[arms.length];
        long pulls = 0;
        long longest = 0;
        for (int i = 0; i < arms.length; i++) {
            counts[i] = Math.min(slice, engine.missing(arms[i]));
            pulls += counts[i];
            longest = Math.max(longest, counts[i]);
        }
        Duration start = progress.elapsed();
        if (threads > 1 && pulls >= PULLS_WORTH_THREADS) {
            new LocalBackend(threads)
                    .forEach(arms.length, i -> drawing.draw(engine, arms[i], counts[i], new DrawBuffer()));
        } else {
            for (int i = 0; i < arms.length; i++) {
                drawing.draw(engine, arms[i], counts[i], buffer);
            }
        }
        long took = progress.elapsed().minus(start).toNanos();
        long quick = onlyDrawn ? QUICK_DRAW_NANOSECONDS : QUICK_FUNCTION_NANOSECONDS;
        if (took < quick && longest == slice) {
            slice *= 2;
        } else if (took > 4 * quick) {
            slice = Math.max(onlyDrawn ? Sampler.CHUNK : 1, slice / 2);
        }
    }
}
