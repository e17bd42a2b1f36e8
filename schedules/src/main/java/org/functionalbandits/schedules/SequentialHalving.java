package org.functionalbandits.schedules;

/** The division of Karnin, Koren and Somekh (2013): each of the L rounds gives its arms ⌊T/(|S_l|·L)⌋ more pulls. */
final class SequentialHalving {
    private SequentialHalving() {}

    static long[] totals(int[] sizes, long budget) {
        long[] totals = new long[sizes.length - 1];
        long total = 0;
        for (int round = 0; round < totals.length; round++) {
            total += budget / ((long) sizes[round] * totals.length);
            totals[round] = total;
        }
        return totals;
    }
}
