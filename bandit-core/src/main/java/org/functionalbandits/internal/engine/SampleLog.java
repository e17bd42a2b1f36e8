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
import org.functionalbandits.internal.verdict.ResultFactory;
import org.functionalbandits.result.Ending;

/**
 * Drives the engine from samples that may have come early or unasked: a journal's, or a user's own measurements.
 *
 * <p>The engine is given each arm's samples only as it asks for them, so it retraces the decisions of an unbroken run,
 * whatever the order in which they arrived. The rest wait. They count toward the budget, and they enter the result.
 */
public final class SampleLog {
    private final ArmEstimators measure;
    private final Engine engine;
    private final ScheduleProblem scheduling;
    private final Runnable afterBatch;
    private final SampleBuffer[] samples;

    /** The arms whose next pull, after their samples, has failed and taken them out. */
    private final BitSet dropped = new BitSet();

    private final Map<Integer, ArmStatistics> fuller = new HashMap<>();
    private long pulls;
    private Ending ending = Ending.NOT_YET;

    /** Creates the ledger of a new engine, with what to do after each batch. */
    public SampleLog(ArmEstimators measure, ScheduleProblem scheduling, Engine engine, Runnable afterBatch) {
        this.measure = measure;
        this.engine = engine;
        this.scheduling = scheduling;
        this.afterBatch = afterBatch;
        this.samples = new SampleBuffer[measure.arms()];
        Arrays.setAll(
                samples,
                arm -> new SampleBuffer(measure.estimation(arm).context().sampleType()));
    }

    /** Appends samples to an arm's sequence. */
    public void add(int arm, Samples more) {
        samples[arm].add(more);
        pulls += more.size();
    }

    /** Ends an arm's sequence with a failed pull. */
    public void drop(int arm) {
        dropped.set(arm);
        pulls++;
    }

    /** Returns whether an arm's sequence has ended. */
    public boolean isDropped(int arm) {
        return dropped.get(arm);
    }

    /** Returns an arm's samples. */
    public Samples samples(int arm) {
        return samples[arm].samples();
    }

    /** Returns the pulls of all arms. */
    public long pulls() {
        return pulls;
    }

    /** Returns why nothing more is wanted, as of the last call of {@link #wanted}. */
    public Ending ending() {
        return ending;
    }

    /** Returns how many more samples of each arm are wanted now. All are zero once the run has ended. */
    public long[] wanted() {
        long[] wanted = new long[samples.length];
        while (ending == Ending.NOT_YET) {
            if (!feed(wanted)) {
                long left = scheduling.budget().orElse(Long.MAX_VALUE) - pulls;
                if (left > 0) {
                    return trimmed(wanted, left);
                }
                ending = Ending.FINISHED;
            } else {
                afterBatch.run();
                if (engine.isSettled() && findings().judge().isDecided()) {
                    ending = Ending.DECIDED;
                } else if (!engine.nextBatch()) {
                    ending = Ending.FINISHED;
                }
            }
        }
        return new long[samples.length];
    }

    /** Gives the engine what it has asked for, as far as that is here, and returns whether its batch is whole. */
    private boolean feed(long[] missing) {
        boolean whole = true;
        for (int arm = 0; arm < samples.length; arm++) {
            catchUp(engine.tally(arm), arm, engine.target(arm));
            if (dropped.get(arm) && engine.target(arm) > samples[arm].size()) {
                engine.drop(arm);
            }
            missing[arm] = Math.max(0, engine.target(arm) - samples[arm].size());
            whole &= missing[arm] == 0;
        }
        return whole;
    }

    private ArmStatistics catchUp(ArmStatistics tally, int arm, long target) {
        int end = (int) Math.min(target, samples[arm].size());
        if (tally.count() < end) {
            tally.add(samples(arm).slice((int) tally.count(), end));
        }
        return tally;
    }

    /**
     * Unasked samples have used up part of the budget, so a batch may not fit. The arms with the fewest samples go first,
     * a rule that gives the same remainder when the batch is partly done.
     */
    private long[] trimmed(long[] wanted, long left) {
        if (LongStream.of(wanted).sum() <= left) {
            return wanted;
        }
        long level = 0;
        for (long step = Long.highestOneBit(scheduling.budget().orElseThrow()); step > 0; step /= 2) {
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
        Arrays.setAll(granted, arm -> Math.min(wanted[arm], Math.max(0, level - samples[arm].size())));
        return granted;
    }

    /** Returns the state of the arms by all their samples. An arm eliminated on only some of them is looked at again. */
    public ResultFactory findings() {
        ArmStatistics[] tallies = new ArmStatistics[samples.length];
        for (int arm = 0; arm < tallies.length; arm++) {
            tallies[arm] = hasUnasked(arm)
                    ? catchUp(fuller.computeIfAbsent(arm, own -> new ArmStatistics(measure, own)), arm, Long.MAX_VALUE)
                    : catchUp(engine.tally(arm), arm, engine.target(arm));
        }
        return engine.findings(tallies, (BitSet) dropped.clone(), arm -> engine.isActive(arm) || hasUnasked(arm));
    }

    private boolean hasUnasked(int arm) {
        return samples[arm].size() > engine.target(arm);
    }
}
