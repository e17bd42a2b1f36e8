package org.functionalbandits.internal.engine;

import java.util.BitSet;
import java.util.random.RandomGenerator;
import org.functionalbandits.api.Contest;
import org.functionalbandits.api.Schedule;
import org.functionalbandits.internal.sampling.RandomStreams;
import org.functionalbandits.internal.statistics.ArmStatistics;
import org.functionalbandits.internal.verdict.Decision;
import org.functionalbandits.internal.verdict.DecisionFactory;
import org.jspecify.annotations.Nullable;

/** A run as its schedule sees and steers it: which arms are still in, and how many samples each is to have. */
final class ScheduleContest implements Contest {
    private static final long STILL_IN = -1;

    private final ScheduleProblem problem;
    private final Schedule schedule;
    private final ArmStatistics[] statistics;
    private final DecisionFactory decisions;
    private final long seed;
    private final long budget;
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
    private @Nullable Decision decisionOfBatch;

    ScheduleContest(ScheduleProblem problem, ArmStatistics[] statistics, DecisionFactory decisions, long seed) {
        this.problem = problem;
        this.schedule = problem.newSchedule();
        this.statistics = statistics;
        this.decisions = decisions;
        this.seed = seed;
        this.budget = problem.budget().orElse(Long.MAX_VALUE);
        this.outAt = new long[statistics.length];
        this.targets = new long[statistics.length];
        this.order = new int[statistics.length];
        for (int arm = 0; arm < order.length; arm++) {
            order[arm] = arm;
            outAt[arm] = STILL_IN;
        }
        this.listed = statistics.length;
        this.active = statistics.length;
    }

    /** Has the schedule plan a batch, and returns false if it asks for nothing. */
    boolean nextBatch() {
        spent += asked;
        asked = 0;
        if (active <= problem.top() && !dropped.isEmpty()) {
            return false;
        }
        decisionOfBatch = null;
        try {
            schedule.next(this);
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError thrown) {
            throw problem.schedule().installed().attribute("", thrown);
        }
        return asked > 0;
    }

    /** Returns whether the batch that is now in leaves the verdict decided. The rough look spares most final ones. */
    boolean isDecided() {
        return asked > 0
                && decide(DecisionFactory.Look.ROUGH).isDecided()
                && decide(DecisionFactory.Look.ANYTIME).isDecided();
    }

    Decision decide(DecisionFactory.Look look) {
        return decisions.decide(statistics, dropped, this::isActive, look);
    }

    /** Returns how many samples an arm has once this batch is in. */
    long target(int arm) {
        return targets[arm];
    }

    /** Returns the pulls asked for so far, this batch included. */
    long committed() {
        return spent + asked;
    }

    /** Takes out an arm whose pull has failed. The rest of its batch is not given to the others. */
    void drop(int arm) {
        dropped.set(arm);
        targets[arm] = samples(arm);
        if (isActive(arm)) {
            outAt[arm] = committed();
            active--;
        }
    }

    /** Returns the pulls of the run when an arm that is no longer active went out. */
    long outAt(int arm) {
        return outAt[arm];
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
        return statistics[arm].count();
    }

    @Override
    public double score(int arm) {
        return statistics[arm].score();
    }

    @Override
    public double standardError(int arm) {
        return statistics[arm].roughUncertainty().standardError();
    }

    @Override
    public boolean isContender(int arm) {
        if (decisionOfBatch == null) {
            decisionOfBatch = decide(DecisionFactory.Look.ROUGH);
            if (problem.untilDecided() && decisionOfBatch.isDecided()) {
                // The run has gone on, so the final verdict is undecided, and the schedule must know about which arms.
                decisionOfBatch = decide(DecisionFactory.Look.ANYTIME);
            }
        }
        return decisionOfBatch.isContender(arm);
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
                            + statistics[arm].name() + "' with " + remaining() + " left in the budget");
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
        if (active <= problem.top()) {
            throw new IllegalStateException("it tried to leave fewer than " + problem.top() + " arms in");
        }
        asked -= targets[arm] - samples(arm);
        targets[arm] = samples(arm);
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
        decisions.selector().moveBestToFront(statistics, order, size, listed, ++eliminations);
        for (int i = listed; i < size; i++) {
            eliminate(order[i]);
        }
    }
}
