package org.functionalbandits.testkit;

import org.apache.commons.math3.special.Beta;

/** Says whether a simulation saw an event too often for the chance that a plugin claims. */
final class BinomialTail {
    /** One plugin meets some thousands of these tests, so a sound one fails by bad luck less than once in a thousand. */
    private static final double TOO_UNLIKELY = 1e-7;

    private BinomialTail() {}

    static boolean isTooMany(int seen, int runs, double chance) {
        return seen > runs * chance
                && (chance <= 0 || Beta.regularizedBeta(chance, seen, runs - seen + 1) < TOO_UNLIKELY);
    }
}
