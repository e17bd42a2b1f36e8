package org.functionalbandits.internal.sampling;

import java.util.SplittableRandom;
import java.util.random.RandomGenerator;

/**
 * Derives every random stream from the run's seed, so that nothing depends on the order in which work is done. Journals
 * are resumed by replaying these streams: changing them changes what a stored seed means.
 */
public final class RandomStreams {
    /** SplitMix64's increment: 2⁶⁴ divided by the golden ratio. */
    static final long GOLDEN = 0x9e3779b97f4a7c15L;

    private static final long SCHEDULE = -1;
    private static final long INTERLEAVING = -2;
    private static final long TRIALS = -3;

    private RandomStreams() {}

    /** Returns the key of an arm's stream. */
    public static long ofArm(long seed, String name) {
        return child(seed, label(name));
    }

    /** Returns the key of the stream that the arms of a paired run share. */
    public static long ofTrials(long seed) {
        return child(seed, TRIALS);
    }

    /** Returns the generator that a run's schedule draws from. */
    public static RandomGenerator ofSchedule(long seed) {
        return new SplittableRandom(child(seed, SCHEDULE));
    }

    /** Returns the generator that orders the pulls within a run's batches. */
    public static RandomGenerator ofInterleaving(long seed) {
        return new SplittableRandom(child(seed, INTERLEAVING));
    }

    /** Returns the key of a stream that is independent of its parent's and of its siblings'. */
    public static long child(long key, long label) {
        return mix(mix(key + GOLDEN) + label);
    }

    /** Returns the label of a name, for {@link #child}. */
    public static long label(String name) {
        long hash = name.length();
        for (int i = 0; i < name.length(); i++) {
            hash = mix(hash + GOLDEN + name.charAt(i));
        }
        return hash;
    }

    /** Shuffles an array in place, by Fisher and Yates. */
    public static void shuffle(int[] values, RandomGenerator random) {
        for (int i = values.length - 1; i > 0; i--) {
            int other = random.nextInt(i + 1);
            int value = values[i];
            values[i] = values[other];
            values[other] = value;
        }
    }

    /** SplitMix64's output function (Steele, Lea and Flood, 2014), with Stafford's constants. */
    static long mix(long state) {
        long z = (state ^ (state >>> 30)) * 0xbf58476d1ce4e5b9L;
        z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
        return z ^ (z >>> 31);
    }
}
