package org.functionalbandits.benchmarks;

import java.time.Duration;
import java.util.Arrays;
import java.util.Locale;
import java.util.SplittableRandom;
import org.functionalbandits.testkit.SpeedGate;

/** Prints a row of the table in docs/speed-gate.md: how the gate ends on real code, by p99 with a tolerance of 5%. */
public final class GateTrials {
    private GateTrials() {}

    /** Sorts a copy of the numbers so many times, which makes the work proportional to that count. */
    private static long sort(int[] numbers, int times) {
        long total = 0;
        for (int i = 0; i < times; i++) {
            int[] copy = numbers.clone();
            Arrays.sort(copy);
            total += copy[i % copy.length];
        }
        return total;
    }

    /**
     * Takes the number of trials, how many numbers are sorted, how often the new code sorts them where the old does ten times, and the
     * gate's time in seconds.
     */
    public static void main(String[] args) {
        int trials = Integer.parseInt(args[0]);
        int[] numbers = new SplittableRandom(1).ints(Integer.parseInt(args[1])).toArray();
        int times = Integer.parseInt(args[2]);
        Duration time = Duration.ofSeconds(Integer.parseInt(args[3]));
        int failed = 0;
        int undecided = 0;
        long start = System.nanoTime();
        for (int trial = 0; trial < trials; trial++) {
            try {
                boolean unsure = SpeedGate.baseline(() -> sort(numbers, 10))
                        .candidate(() -> sort(numbers, times))
                        .warmup(time.dividedBy(10))
                        .time(time)
                        .assertNotWorse("p99", 0.05)
                        .arms()
                        .stream()
                        .anyMatch(arm -> arm.details().mayBeWorse());
                undecided += unsure ? 1 : 0;
            } catch (AssertionError slower) {
                System.err.println(slower.getMessage());
                failed++;
            }
        }
        System.out.printf(
                Locale.ROOT,
                "| %d | %d | %d | %.0f s |%n",
                trials - failed - undecided,
                undecided,
                failed,
                (System.nanoTime() - start) / 1e9 / trials);
    }
}
