package org.functionalbandits.internal.verdict;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.functionalbandits.internal.sampling.RandomStreams;
import org.functionalbandits.internal.statistics.ArmEstimators;

/** Picks the best arms by score. Ties break by a hash of the seed and the arm's name, never by position. */
public final class ArmSelector {
    private final ArmEstimators estimators;
    private final long seed;
    private final double[] scores;

    /** Among arms that miss a requirement, the nearest is the best. */
    private final double[] shortfalls;

    ArmSelector(ArmEstimators estimators, long seed) {
        this.estimators = estimators;
        this.seed = seed;
        this.scores = new double[estimators.arms()];
        this.shortfalls = new double[estimators.arms()];
    }

    /** Returns the best few of the arms that meet a condition and have estimates that meet the requirements, or all of them if they are fewer. */
    int[] top(Ranking ranking, int top, IntPredicate eligible) {
        int[] arms = new int[ranking.arms()];
        int size = 0;
        for (int arm = 0; arm < arms.length; arm++) {
            if (eligible.test(arm)
                    && ranking.hasEstimate(arm)
                    && ranking.statistics().meetsRequirements(arm)) {
                arms[size++] = arm;
            }
        }
        int count = Math.min(size, top);
        moveBestToFront(ranking, arms, size, count, 0);
        return Arrays.copyOf(arms, count);
    }

    /**
     * Reorders the first {@code size} arms so that the best {@code count} come first, by quickselect.
     *
     * @param draw names this choice, so that each one breaks its ties anew
     */
    public void moveBestToFront(Ranking ranking, int[] arms, int size, int count, long draw) {
        if (count >= size) {
            return;
        }
        for (int i = 0; i < size; i++) {
            scores[arms[i]] = ranking.score(arms[i]);
            shortfalls[arms[i]] = ranking.statistics().shortfall(arms[i]);
        }
        if (count == size - 1) {
            moveWorstToBack(arms, size, draw);
            return;
        }
        int low = 0;
        int high = size - 1;
        while (low < high) {
            swap(arms, low + Math.floorMod(RandomStreams.child(low, high), high - low + 1), high);
            int split = low;
            for (int i = low; i < high; i++) {
                if (isBetter(arms[i], arms[high], draw)) {
                    swap(arms, i, split++);
                }
            }
            swap(arms, split, high);
            if (split < count) {
                low = split + 1;
            } else {
                high = split - 1;
            }
        }
    }

    private void moveWorstToBack(int[] arms, int size, long draw) {
        int worst = 0;
        for (int i = 1; i < size; i++) {
            if (isBetter(arms[worst], arms[i], draw)) {
                worst = i;
            }
        }
        swap(arms, worst, size - 1);
    }

    private boolean isBetter(int arm, int other, long draw) {
        if (scores[arm] != scores[other]) {
            return scores[arm] > scores[other];
        }
        if (shortfalls[arm] != shortfalls[other]) {
            return shortfalls[arm] < shortfalls[other];
        }
        return RandomStreams.child(estimators.key(seed, arm), draw)
                > RandomStreams.child(estimators.key(seed, other), draw);
    }

    private static void swap(int[] arms, int i, int j) {
        int arm = arms[i];
        arms[i] = arms[j];
        arms[j] = arm;
    }
}
