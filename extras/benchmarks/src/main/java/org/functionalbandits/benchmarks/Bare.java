package org.functionalbandits.benchmarks;

import java.util.SplittableRandom;

/** Sums Bernoulli draws without a branch; with no argument, only prints a line. */
public final class Bare {
    private Bare() {}

    public static void main(String[] arguments) {
        System.out.println(arguments.length == 0 ? 0 : heads(Long.parseLong(arguments[0])));
    }

    static long heads(long draws) {
        SplittableRandom random = new SplittableRandom(1);
        long heads = 0;
        for (long i = 0; i < draws; i++) {
            heads += Double.doubleToRawLongBits(random.nextDouble() - 0.4) >>> 63;
        }
        return heads;
    }
}
