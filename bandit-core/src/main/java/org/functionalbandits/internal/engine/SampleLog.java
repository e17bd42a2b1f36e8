package org.functionalbandits.internal.engine;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.LongStream;
import org.functionalbandits.api.SampleBuffer;
import org.functionalbandits.api.Samples;
import org.functionalbandits.internal.statistics.ArmEstimators;
import org.functionalbandits.internal.statistics.ArmStatistics;

/** Every sample that an engine has been told, whether or not its schedule has asked for it yet. */
final class SampleLog {
    private final ArmEstimators estimators;
    private final SampleBuffer[] samples;

    /** The arms whose next pull, after their samples, has failed and taken them out. */
    private final BitSet dropped = new BitSet();

    private final Map<Integer, ArmStatistics> statisticsOfAll = new HashMap<>();
    private long pulls;

    SampleLog(ArmEstimators estimators) {
        this.estimators = estimators;
        this.samples = estimators.newBuffers();
    }

    void add(int arm, Samples more) {
        samples[arm].add(more);
        pulls += more.size();
    }

    void drop(int arm) {
        dropped.set(arm);
        pulls++;
    }

    boolean isDropped(int arm) {
        return dropped.get(arm);
    }

    BitSet dropped() {
        return (BitSet) dropped.clone();
    }

    int size(int arm) {
        return samples[arm].size();
    }

    Samples samples(int arm) {
        return samples[arm].samples();
    }

    long pulls() {
        return pulls;
    }

    /** Adds to an arm's statistics those of its first {@code count} samples that they lack, and returns them. */
    ArmStatistics copyTo(ArmStatistics statistics, int arm, long count) {
        int end = (int) Math.min(count, size(arm));
        if (statistics.count() < end) {
            statistics.add(samples(arm).slice((int) statistics.count(), end));
        }
        return statistics;
    }

    /** Returns the statistics of all of an arm's samples. */
    ArmStatistics statistics(int arm) {
        return copyTo(statisticsOfAll.computeIfAbsent(arm, own -> new ArmStatistics(estimators, own)), arm, size(arm));
    }

    /**
     * Returns as much of a batch as fits the budget, part of which unasked samples may have used. The arms with the fewest
     * samples go first, a rule that gives the same remainder when the batch is partly done.
     */
    long[] withinBudget(long[] wanted, long budget) {
        long left = budget - pulls;
        if (LongStream.of(wanted).sum() <= left) {
            return wanted;
        }
        long level = 0;
        for (long step = Long.highestOneBit(budget); step > 0; step /= 2) {
            if (LongStream.of(upTo(level + step, wanted)).sum() <= left) {
                level += step;
            }
        }
        long[] granted = upTo(level, wanted);
        long[] oneMore = upTo(level + 1, wanted);
        long spare = left - LongStream.of(granted).sum();
        for (int arm = 0; arm < granted.length && spare > 0; arm++) {
            spare -= oneMore[arm] - granted[arm];
            granted[arm] = oneMore[arm];
        }
        return granted;
    }

    private long[] upTo(long level, long[] wanted) {
        long[] granted = new long[wanted.length];
        Arrays.setAll(granted, arm -> Math.min(wanted[arm], Math.max(0, level - size(arm))));
        return granted;
    }
}
