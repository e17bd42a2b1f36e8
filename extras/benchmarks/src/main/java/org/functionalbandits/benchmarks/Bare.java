package org.functionalbandits.benchmarks;

import java.util.SplittableRandom;

/** Sums Bernoulli draws without a branch; with no argument, only prints a line. */
public final class Bare {
    private static final long THRESHOLD = (long) (0.4 * 0x1p53);

    private Bare() {}

    public static void main(String[] arguments) {
        System.out.println(arguments.length == 0 ? 0 : heads(Integer.parseInt(arguments[0])));
    }

    static long heads(int draws) {
        SplittableRandom random = new SplittableRandom(1);
        long heads = 0;
        for (int i = 0; i < draws; i++) {
            heads += ((random.nextLong() >>> 11) - THRESHOLD) >>> 63;
        }
        return heads;
    }
}
