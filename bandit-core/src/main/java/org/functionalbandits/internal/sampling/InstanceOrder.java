package org.functionalbandits.internal.sampling;

/** The shuffled order in which a paired run meets its instances. Any place in it is worked out from the key alone. */
public final class InstanceOrder {
    /** Four make a Feistel network look random; the few bits of a short list take some more. */
    private static final int ROUNDS = 8;

    private InstanceOrder() {}

    /** Returns the instance of a pull. Each pass over them has the same order, and warm-ups count back from its end. */
    public static int at(long key, int instances, long pull) {
        int bits = Math.max(2, (33 - Integer.numberOfLeadingZeros(instances - 1)) / 2);
        long mask = (1L << bits) - 1;
        // Black and Rogaway (2002): permute a range of an even number of bits, again and again until the value is an
        // instance.
        long value = Math.floorMod(pull, instances);
        do {
            long left = value >>> bits;
            long right = value & mask;
            for (int round = 0; round < ROUNDS; round++) {
                long mixed = left ^ (RandomStreams.child(key, right * ROUNDS + round) & mask);
                left = right;
                right = mixed;
            }
            value = left << bits | right;
        } while (value >= instances);
        return (int) value;
    }
}
