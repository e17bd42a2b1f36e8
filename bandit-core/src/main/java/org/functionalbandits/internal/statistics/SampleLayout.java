package org.functionalbandits.internal.statistics;

import java.util.HashMap;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.functionalbandits.api.SampleType;
import org.functionalbandits.api.Samples;
import org.functionalbandits.arm.ArmData;
import org.jspecify.annotations.Nullable;

/**
 * How one arm's samples belong together, by their positions in its sequence.
 *
 * @param ordered whether they come in the order of their measurement, so that neighbours may be alike
 * @param clusters each position's cluster, if there are any
 * @param clusterWord what messages call one cluster
 * @param instances each position's instance, numbered closely from 0, if it shares them with other arms
 * @param aligned whether one position is the same trial in every arm
 */
public record SampleLayout(
        boolean ordered,
        @Nullable IntUnaryOperator clusters,
        String clusterWord,
        @Nullable IntUnaryOperator instances,
        boolean aligned) {
    /** Samples that share nothing, as draws from a distribution do. */
    public static final SampleLayout INDEPENDENT = new SampleLayout(false, null, "", null, false);

    /** Measurements that were made one after another. */
    public static final SampleLayout ORDERED = new SampleLayout(true, null, "", null, false);

    /** Fewer samples are often in order by chance. */
    private static final int FEWEST_SORTED = 8;

    /** Labels are grouped if more than this share of one half would have to change to match the other. In UCI's mushrooms it is 0.6. */
    private static final double GROUPED_SHARE = 0.5;

    /** Returns the layout of data, without their instances. Any sample that is added to them is a cluster of its own. */
    public static SampleLayout of(ArmData data) {
        boolean ordered = data.isOrdered() && (data.samples().size() < FEWEST_SORTED || !isSorted(data.samples()));
        return data.clusters()
                .map(IdRenumbering::closely)
                .map(ids -> new SampleLayout(
                        ordered, row -> row < ids.length ? ids[row] : row, data.clusterWord(), null, false))
                .orElse(ordered ? ORDERED : INDEPENDENT);
    }

    private static boolean isSorted(Samples samples) {
        if (samples.type().isPair()) {
            return isSorted(samples.first()) || isSorted(samples.second()) || isGrouped(samples.second());
        }
        boolean rises = true;
        boolean falls = true;
        for (int i = 1; i < samples.size() && (rises || falls); i++) {
            rises &= samples.coordinate(i, 0) >= samples.coordinate(i - 1, 0);
            falls &= samples.coordinate(i, 0) <= samples.coordinate(i - 1, 0);
        }
        return rises || falls;
    }

    /** Returns whether a target's labels are so unlike in the two halves of a table that its rows were put together by label. */
    private static boolean isGrouped(Samples target) {
        if (target.type() != SampleType.SYMBOL) {
            return false;
        }
        int half = target.size() / 2;
        Map<Integer, Integer> moreInFirstHalf = new HashMap<>();
        for (int row = 0; row < 2 * half; row++) {
            moreInFirstHalf.merge(target.symbol(row), row < half ? 1 : -1, Integer::sum);
        }
        return moreInFirstHalf.values().stream()
                        .mapToInt(more -> Math.max(0, more))
                        .sum()
                > GROUPED_SHARE * half;
    }

    /**
     * Returns this layout for samples on instances.
     *
     * @param repeated whether an instance may come more than once, which makes it a cluster unless there are others
     */
    public SampleLayout on(IntUnaryOperator each, boolean isAligned, boolean repeated) {
        return repeated && clusters == null
                ? new SampleLayout(ordered, each, "instance", each, isAligned)
                : new SampleLayout(ordered, clusters, clusterWord, each, isAligned);
    }

    /** Returns this layout for a metric that is not compared between arms. */
    public SampleLayout withoutInstances() {
        return new SampleLayout(ordered, clusters, clusterWord, null, false);
    }

    /** Returns the layout of the samples at some positions. */
    SampleLayout select(IntUnaryOperator positions) {
        return new SampleLayout(
                ordered,
                clusters == null ? null : clusters.compose(positions),
                clusterWord,
                instances == null ? null : instances.compose(positions),
                false);
    }
}
