package org.functionalbandits.testkit;

import java.time.Duration;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.Callable;
import java.util.function.LongSupplier;
import org.functionalbandits.api.SampleBuffer;
import org.functionalbandits.api.SampleType;
import org.functionalbandits.api.Samples;
import org.functionalbandits.result.RunException;
import org.jspecify.annotations.Nullable;

/** Times two pieces of code in pairs. Which goes first is drawn for each pair, so that nothing periodic favours one. */
final class PairTimer {
    /** Reading the clock takes some 30 ns, which is then under 3% of a sample. */
    private static final long SHORTEST_SAMPLE_NANOSECONDS = 1000;

    /** Code that does nothing reaches that length with fewer calls than this, unless the clock is coarse. */
    private static final int MOST_CALLS = 1 << 12;

    private final List<Callable<?>> sides;
    private final LongSupplier clock;
    private final SplittableRandom order = new SplittableRandom(1);
    private final List<SampleBuffer> seconds =
            List.of(new SampleBuffer(SampleType.NUMBER), new SampleBuffer(SampleType.NUMBER));
    private final long[] pair = new long[2];
    private int calls = 1;
    private long measured;

    @SuppressWarnings("UnusedVariable") // Writing it keeps the compiler from removing the work.
    private volatile @Nullable Object consumed;

    PairTimer(Callable<?> baseline, Callable<?> candidate, LongSupplier clock) {
        this.sides = List.of(baseline, candidate);
        this.clock = clock;
    }

    /** Runs both at least once, and finds how many calls make a sample long enough to time. */
    void warmUp(Duration length) {
        long start = clock.getAsLong();
        boolean tooShort;
        do {
            timePair();
            tooShort = Math.max(pair[0], pair[1]) < SHORTEST_SAMPLE_NANOSECONDS && calls < MOST_CALLS;
            calls *= tooShort ? 2 : 1;
        } while (tooShort || clock.getAsLong() - start < length.toNanos());
    }

    /** Adds at least one pair, and goes on until all that were measured took this long or are this many. */
    void measureUpTo(Duration total, int pairs) {
        long start = clock.getAsLong() - measured;
        double[] value = new double[1];
        Samples sample = Samples.view(SampleType.NUMBER, 1, value, 1);
        do {
            timePair();
            for (int side = 0; side < 2; side++) {
                value[0] = pair[side] / 1e9 / calls;
                seconds.get(side).add(sample);
            }
            measured = clock.getAsLong() - start;
        } while (measured < total.toNanos() && seconds.get(0).size() < pairs);
    }

    private void timePair() {
        int first = order.nextInt(2);
        for (int turn = 0; turn < 2; turn++) {
            pair[first ^ turn] = time(first ^ turn);
        }
    }

    /** Both sides pass through this one call, so that the compiler treats them alike. */
    private long time(int side) {
        Callable<?> code = sides.get(side);
        try {
            if (Thread.interrupted()) {
                throw new InterruptedException();
            }
            long start = clock.getAsLong();
            for (int call = 0; call < calls; call++) {
                consumed = code.call();
            }
            return clock.getAsLong() - start;
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new RunException("The timing was interrupted.", interrupted);
        } catch (Exception thrown) {
            throw new RunException("The " + (side == 0 ? "baseline" : "candidate") + " threw " + thrown + ".", thrown);
        }
    }

    int callsPerSample() {
        return calls;
    }

    Samples baselineSeconds() {
        return seconds.get(0).samples();
    }

    Samples candidateSeconds() {
        return seconds.get(1).samples();
    }
}
