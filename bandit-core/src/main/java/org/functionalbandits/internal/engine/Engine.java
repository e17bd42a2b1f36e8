package org.functionalbandits.internal.engine;

import java.util.BitSet;
import java.util.OptionalLong;
import java.util.function.IntPredicate;
import java.util.random.RandomGenerator;
import org.functionalbandits.api.Contest;
import org.functionalbandits.api.Schedule;
import org.functionalbandits.internal.statistics.ArmEstimators;
import org.functionalbandits.internal.statistics.ArmStatistics;
import org.functionalbandits.internal.sampling.RandomStreams;
import org.functionalbandits.internal.verdict.ResultFactory;
import org.functionalbandits.internal.verdict.BestArmsDecision;
import org.functionalbandits.internal.verdict.Pairing;
import org.jspecify.annotations.Nullable;

/**
 * One run. A driver calls {@link #nextBatch}, adds the samples asked for to each arm's {@link #tally}, and repeats.
 * What is asked depends only on the settings, the seed and each arm's sequence of samples.
 */
public final class Engine implements Contest {
    private static final Pairing INDEPENDENT = new Pairing.Independent();
    private static final long STILL_IN = -1;

    private final ArmEstimators measure;
    private final ScheduleProblem scheduling;
    private final Schedule schedule;
    private final long seed;
    private final long budget;
    private final ArmStatistics[] tallies;
    private final ArmSelector selection;
    private final BitSet dropped = new BitSet(0);
    private final long[] outAt;
    private final long[] targets;

    /** The active arms are among the first {@link #listed}. */
    private final int[] order;

    private int listed;
    private int active;
    private long spent;
    private long asked;
    private long eliminations;
    private @Nullable RandomGenerator random;
    private @Nullable BestArmsDecision judge;

    /** Starts a run. */
    public Engine(ArmEstimators measure, ScheduleProblem scheduling, long seed) {
        this.measure = measure;
        this.scheduling = scheduling;
        this.schedule = scheduling.newSchedule();
        this.seed = seed;
        this.budget = scheduling.budget().orElse(Long.MAX_VALUE);
        this.tallies = measure.newTallies();
        this.selection = new ArmSelector(measure, seed);
        this.outAt = new long[tallies.length];
        this.targets = new long[tallies.length];
        this.order = new int[tallies.length];
        for (int arm = 0; arm < order.length; arm++) {
            order[arm] = arm;
            outAt[arm] = STILL_IN;
        }
        this.listed = tallies.length;
        this.active = tallies.length;
    }

    /** Has the schedule plan a batch, and returns false if it asks for nothing, which ends the run. */
    public boolean nextBatch() {
        spent += asked;
        asked = 0;
        if (active <= scheduling.top() && !dropped.isEmpty()) {
            return false;
        }
        judge = null;
        try {
            schedule.next(this);
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError thrown) {
            throw scheduling.choice().provided().blame("", thrown);
        }
        return asked > 0;
    }

    /** Returns whether the run is to end now, between two batches, because its verdict is decided. */
    public boolean isSettled() {
        return scheduling.untilDecided()
                && asked > 0
                && roughJudge().isDecided()
                && findings().judge().isDecided();
    }

    /** Returns how many samples an arm has once this batch is in. */
    public long target(int arm) {
        return targets[arm];
    }

    /** Returns the pulls asked for so far, this batch included. */
    public long committed() {
        return spent + asked;
    }

    /** Returns an arm's tally. */
    public ArmStatistics tally(int arm) {
        return tallies[arm];
    }

    /** Takes out an arm whose pull has failed. The rest of its batch is not given to the others. */
    public void drop(int arm) {
        dropped.set(arm);
        targets[arm] = tallies[arm].count();
        if (isActive(arm)) {
            outAt[arm] = committed();
            active--;
        }
    }

    /** Returns the pulls of the run when an arm went out. */
    public OptionalLong outAt(int arm) {
        return isActive(arm) ? OptionalLong.empty() : OptionalLong.of(outAt[arm]);
    }

    /** Returns the arms that would be selected now. */
    public int[] selected() {
        return select(tallies, dropped, this::isActive);
    }

    private int[] select(ArmStatistics[] among, BitSet failed, IntPredicate eligible) {
        int[] best = selection.top(among, arm -> eligible.test(arm) && !failed.get(arm));
        if (best.length == scheduling.top() || failed.isEmpty()) {
            return best;
        }
        // Too many of the survivors have failed, so the eliminated arms come back.
        return selection.top(among, arm -> !failed.get(arm));
    }

    private BestArmsDecision roughJudge() {
        return BestArmsDecision.rough(measure, tallies, dropped, selected());
    }

    /** Returns the state of the arms. */
    public ResultFactory findings() {
        return findings(tallies, dropped, this::isActive);
    }

    /** Returns the state of the arms by tallies that may hold more samples than the schedule has asked for. */
    public ResultFactory findings(ArmStatistics[] among, BitSet failed, IntPredicate eligible) {
        int[] best = select(among, failed, eligible);
        return new ResultFactory(
                measure, among, failed, best, new BestArmsDecision(measure, among, failed, best, true, INDEPENDENT), seed);
    }

    @Override
    public long remaining() {
        return budget == Long.MAX_VALUE ? budget : budget - committed();
    }

    @Override
    public boolean isActive(int arm) {
        return outAt[arm] == STILL_IN;
    }

    @Override
    public long samples(int arm) {
        return tallies[arm].count();
    }

    @Override
    public double score(int arm) {
        return tallies[arm].score();
    }

    @Override
    public double standardError(int arm) {
        return tallies[arm].roughUncertainty().standardError();
    }

    @Override
    public boolean isContender(int arm) {
        if (judge == null) {
            judge = roughJudge();
            if (scheduling.untilDecided() && judge.isDecided()) {
                // The run has gone on, so the real verdict still has its doubts: the schedule must hear those.
                judge = findings().judge();
            }
        }
        return judge.isContender(arm);
    }

    @Override
    public RandomGenerator random() {
        if (random == null) {
            random = RandomStreams.ofSchedule(seed);
        }
        return random;
    }

    @Override
    public void pull(int arm, long count) {
        if (count < 0 || count > budget - committed() || (count > 0 && !isActive(arm))) {
            throw new IllegalArgumentException(
                    "it asked for " + count + " pulls of " + (isActive(arm) ? "" : "eliminated ") + "arm '"
                            + measure.name(arm) + "' with " + remaining() + " left in the budget");
        }
        targets[arm] += count;
        asked += count;
    }

    @Override
    public void bringUpTo(long samples) {
        for (int i = 0; i < listed; i++) {
            int arm = order[i];
            if (isActive(arm) && targets[arm] < samples) {
                pull(arm, samples - targets[arm]);
            }
        }
    }

    @Override
    public void eliminate(int arm) {
        if (!isActive(arm)) {
            return;
        }
        if (active <= scheduling.top()) {
            throw new IllegalStateException("it tried to leave fewer than " + scheduling.top() + " arms in");
        }
        asked -= targets[arm] - tallies[arm].count();
        targets[arm] = tallies[arm].count();
        outAt[arm] = spent;
        active--;
    }

    @Override
    public void keepBest(int survivors) {
        int size = 0;
        for (int i = 0; i < listed; i++) {
            if (isActive(order[i])) {
                order[size++] = order[i];
            }
        }
        listed = Math.min(size, Math.max(0, survivors));
        selection.moveBestToFront(tallies, order, size, listed, ++eliminations);
        for (int i = listed; i < size; i++) {
            eliminate(order[i]);
        }
    }
}
