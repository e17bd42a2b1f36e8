package org.functionalbandits.internal.engine;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.functionalbandits.api.SampleBuffer;
import org.functionalbandits.api.SampleType;
import org.functionalbandits.api.Samples;
import org.functionalbandits.internal.statistics.ArmEstimators;
import org.functionalbandits.internal.statistics.ResolvedRequirement;
import org.functionalbandits.internal.statistics.StatisticsTable;

/** Every pull that an engine has been told, whether or not its schedule has asked for it yet. */
final class SampleLog implements StatisticsTable.Store {
    private final SampleBuffer[] samples;

    /** By column, then by arm. */
    private final SampleBuffer[][] columns;

    /** The arms whose next pull, after their samples, has failed and taken them out. */
    private final BitSet dropped = new BitSet();

    private long pulls;

    SampleLog(ArmEstimators estimators, int columnCount) {
        this.samples = estimators.newBuffers();
        this.columns = new SampleBuffer[columnCount][samples.length];
        for (SampleBuffer[] column : columns) {
            Arrays.setAll(column, arm -> new SampleBuffer(SampleType.NUMBER));
        }
    }

    void add(int arm, Samples more, List<Samples> theirColumns) {
        samples[arm].add(more);
        for (int column = 0; column < columns.length; column++) {
            columns[column][arm].add(theirColumns.get(column));
        }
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

    @Override
    public Samples samples(int arm, int column) {
        return (column == ResolvedRequirement.RANKED ? samples : columns[column])[arm].samples();
    }

    long pulls() {
        return pulls;
    }

    /** Adds to an arm's statistics those of its first {@code count} pulls that they lack, and returns the columns of those. */
    List<Samples> copyTo(StatisticsTable statistics, int arm, long count) {
        int from = (int) statistics.ranked(arm).count();
        int to = (int) Math.min(count, size(arm));
        if (from >= to) {
            return List.of();
        }
        List<Samples> added = Stream.of(columns)
                .map(column -> column[arm].samples().slice(from, to))
                .toList();
        statistics.add(arm, samples[arm].samples().slice(from, to), false, added);
        return added;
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
