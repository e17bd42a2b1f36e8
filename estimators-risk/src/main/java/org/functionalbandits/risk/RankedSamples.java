package org.functionalbandits.risk;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.apache.commons.math3.util.KthSelector;
import org.functionalbandits.api.InputException;
import org.functionalbandits.api.Interval;
import org.functionalbandits.api.Samples;

/**
 * All the samples of an arm, for looking up order statistics again and again as more arrive.
 *
 * <p>Only a window of values around the levels of interest is kept sorted. Its ends are found by selection, and a
 * later look merges in the few new samples that fall inside it. The window is chosen anew when a rank lies outside it
 * or the samples have grown threefold, so the total work is about linear.
 */
final class RankedSamples {
    private static final int MOST_SAMPLES = Integer.MAX_VALUE - 8;
    private static final int GROWTH_BETWEEN_SELECTIONS = 3;
    /** This many standard deviations of a rank hold the usual confidence bounds. The margin affects only speed. */
    private static final double MARGIN = 6;

    /** From this many samples, the window's ends are first sought in a subsample. It affects only speed. */
    private static final int FEWEST_TO_SUBSAMPLE = 1 << 14;

    /** The ends are then moved out by this many standard deviations of their noise, so that a second try is seldom needed. */
    private static final double ROUGH_MARGIN = 2.5;

    private final double sign;
    private final double lowLevel;
    private final double highLevel;

    private double[] samples = new double[0];
    private int stored;
    private int examined;
    private long storedAtSelection;
    /** Counted samples exist only in the window, so from then on it spans everything. */
    private boolean counted;

    private long count;
    private double lowCut;
    private double highCut;
    private long belowWindow;
    private SortedCounts window = SortedCounts.EMPTY;

    /** Creates an empty store that multiplies each sample by a sign, and expects ranks between two levels. */
    RankedSamples(double sign, double lowLevel, double highLevel) {
        this.sign = sign;
        this.lowLevel = lowLevel;
        this.highLevel = highLevel;
    }

    void add(Samples more) {
        long needed = (long) stored + more.size();
        if (needed > MOST_SAMPLES) {
            throw new InputException("This estimator keeps every sample, and one arm can hold at most " + MOST_SAMPLES
                    + ". Use a smaller budget.");
        }
        if (needed > samples.length) {
            samples = Arrays.copyOf(samples, (int) Math.min(MOST_SAMPLES, Math.max(needed, samples.length * 3L / 2)));
        }
        for (int i = 0; i < more.size(); i++) {
            samples[stored + i] = oriented(more.number(i));
        }
        stored += more.size();
        count += more.size();
    }

    void addCounted(Samples more, long[] counts) {
        if (!counted) {
            counted = true;
            moveWindow(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
        }
        SortedCounts added = SortedCounts.of(
                Arrays.stream(more.toArray()).map(this::oriented).toArray(), counts);
        window = window.plus(added);
        count += added.total();
    }

    /** Adding zero turns −0 into 0, which would otherwise sort apart from it. */
    private double oriented(double sample) {
        return sign * sample + 0.0;
    }

    /** Returns an interval as it is for the sign 1, and mirrored for −1. */
    static Interval signed(double sign, Interval interval) {
        return sign > 0 ? interval : new Interval(0 - interval.high(), 0 - interval.low());
    }

    long count() {
        return count;
    }

    /** Returns the sample with this rank, from 1 to the count. */
    double at(long rank) {
        if (!counted && stored > GROWTH_BETWEEN_SELECTIONS * storedAtSelection) {
            select(rank, stored >= FEWEST_TO_SUBSAMPLE);
        }
        updateWindow();
        if (rank <= belowWindow || rank > belowWindow + window.total()) {
            select(rank, false);
            updateWindow();
        }
        return window.at(rank - belowWindow);
    }

    /** Returns the lowest samples, at least up to a rank. Only for a store whose low level is 0. */
    SortedCounts lowest(long rank) {
        at(rank);
        return window;
    }

    /** Chooses the window. Roughly chosen, it may miss the rank. */
    private void select(long rank, boolean roughly) {
        double n = stored;
        double spread = Math.sqrt(n * Math.max(lowLevel * (1 - lowLevel), highLevel * (1 - highLevel)));
        double outside = Math.max(lowLevel * n - (double) rank, (double) rank - highLevel * n);
        double margin = Math.max(MARGIN * spread, 1.5 * outside) + 8;
        // Random choices keep the time linear on patterned data; the samples at each rank do not depend on them.
        SplittableRandom random = new SplittableRandom(stored);
        double[] pool;
        if (roughly) {
            // The size is Floyd and Rivest's, which balances the subsample against the window that its noise widens.
            pool = new double[(int) Math.pow(n, 2.0 / 3)];
            Arrays.setAll(pool, unused -> samples[random.nextInt(stored)]);
            margin += ROUGH_MARGIN * (spread * Math.sqrt(n / pool.length) + n / pool.length);
        } else {
            samples = samples.length > stored ? Arrays.copyOf(samples, stored) : samples;
            pool = samples;
        }
        long from = (long) ((lowLevel * n - margin) * (pool.length / n));
        long to = (long) ((highLevel * n + margin) * (pool.length / n));
        KthSelector selector = new KthSelector((work, begin, end) -> random.nextInt(begin, end));
        moveWindow(
                from <= 1 ? Double.NEGATIVE_INFINITY : selector.select(pool, null, (int) from - 1),
                to >= pool.length ? Double.POSITIVE_INFINITY : selector.select(pool, null, (int) to - 1));
        storedAtSelection = stored;
    }

    private void moveWindow(double low, double high) {
        lowCut = low;
        highCut = high;
        belowWindow = 0;
        examined = 0;
        window = SortedCounts.EMPTY;
    }

    private void updateWindow() {
        if (examined == stored) {
            return;
        }
        double[] inside = new double[Math.min(stored - examined, 64)];
        int found = 0;
        for (int i = examined; i < stored; i++) {
            double sample = samples[i];
            // Near the median, a branch on one end alone would be mispredicted half of the time.
            int below = sample < lowCut ? 1 : 0;
            belowWindow += below;
            if (below + (sample > highCut ? 1 : 0) == 0) {
                if (found == inside.length) {
                    inside = Arrays.copyOf(inside, (int) Math.min(stored, 2L * found));
                }
                inside[found++] = sample;
            }
        }
        examined = stored;
        window = window.plus(SortedCounts.of(inside, found));
    }
}
