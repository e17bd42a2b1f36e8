package org.functionalbandits.internal.engine;

import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.functionalbandits.api.Contest;
import org.functionalbandits.api.Samples;
import org.functionalbandits.api.Schedule;
import org.functionalbandits.internal.sampling.RandomStreams;
import org.functionalbandits.internal.statistics.StatisticsTable;
import org.functionalbandits.internal.verdict.Decision;
import org.functionalbandits.internal.verdict.DecisionFactory;
import org.functionalbandits.internal.verdict.Ranking;
import org.jspecify.annotations.Nullable;

/** A run as its schedule sees and steers it: which arms are still in, and how many samples each is to have. */
final class ScheduleContest implements Contest {
    private static final long STILL_IN = -1;

    /** Quicker pulls all count as taking this many seconds, so that the noise of a clock steers nothing. */
    private static final double SHORTEST_PULL = 1e-3;

    private final ScheduleProblem problem;
    private final Schedule schedule;
    private final StatisticsTable statistics;
    private final DecisionFactory decisions;
    private final long seed;
    private final long budget;
    private final BitSet dropped = new BitSet(0);
    private final long[] outAt;
    private final long[] targets;
    private final long mostPullsEach;
    private final double[] expenses;

    /** The active arms are among the first {@link #listed}. */
    private final int[] order;

    private int listed;
    private int active;
    private long spent;
    private long asked;

    /** The pulls asked for in this batch that no instance is left for. */
    private long beyondInstances;

    private long eliminations;
    private @Nullable RandomGenerator random;
    private @Nullable Decision decisionOfBatch;
    private @Nullable Ranking rankingOfBatch;

    ScheduleContest(ScheduleProblem problem, StatisticsTable statistics, DecisionFactory decisions, long seed) {
        this.problem = problem;
        this.schedule = problem.newSchedule();
        this.statistics = statistics;
        this.decisions = decisions;
        this.seed = seed;
        this.budget = problem.budget().orElse(Long.MAX_VALUE);
        this.outAt = new long[statistics.arms()];
        this.mostPullsEach = problem.mostPullsEach().orElse(Long.MAX_VALUE);
        this.expenses = new double[problem.expenseLimit().isPresent() ? statistics.arms() : 0];
        this.targets = new long[statistics.arms()];
        this.order = new int[statistics.arms()];
        for (int arm = 0; arm < order.length; arm++) {
            order[arm] = arm;
            outAt[arm] = STILL_IN;
        }
        this.listed = statistics.arms();
        this.active = statistics.arms();
    }

    /** Has the schedule plan a batch, and returns false if it asks for nothing. */
    boolean nextBatch() {
        spent += asked;
        asked = 0;
        if (active <= problem.top() && !dropped.isEmpty()) {
            return false;
        }
        decisionOfBatch = null;
        rankingOfBatch = ranking();
        try {
            schedule.next(this);
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError thrown) {
            throw problem.schedule().installed().attribute("", thrown);
        }
        long unused = beyondInstances;
        beyondInstances = 0;
        if (asked == 0 && unused > 0) {
            giveToArmsInDoubt(unused);
        }
        return asked > 0;
    }

    /** A schedule that knows nothing of instances may ask only for arms that have met them all. */
    private void giveToArmsInDoubt(long pulls) {
        int[] open = IntStream.range(0, targets.length)
                .filter(arm -> isOpen(arm) && isContender(arm))
                .toArray();
        for (int arm : open) {
            pull(arm, Math.min(Math.min(remaining(), mostPullsEach - targets[arm]), Math.max(1, pulls / open.length)));
        }
    }

    private boolean isOpen(int arm) {
        return isActive(arm) && targets[arm] < mostPullsEach;
    }

    /** Returns whether some arm has met every instance, and none that is still in and in doubt has any left. */
    boolean isOutOfInstances() {
        return mostPullsEach != Long.MAX_VALUE
                && LongStream.of(targets).anyMatch(target -> target >= mostPullsEach)
                && Stream.of(DecisionFactory.Look.ROUGH, DecisionFactory.Look.ANYTIME)
                        .allMatch(look -> {
                            int[] open = IntStream.range(0, targets.length)
                                    .filter(this::isOpen)
                                    .toArray();
                            return open.length == 0 || IntStream.of(open).noneMatch(decide(look)::isInDoubt);
                        });
    }

    /** Counts the expense of pulls that the schedule is shown, which is the last of their columns. */
    void addExpense(int arm, List<Samples> columns) {
        if (expenses.length > 0 && !columns.isEmpty()) {
            Samples each = columns.get(columns.size() - 1);
            for (int i = 0; i < each.size(); i++) {
                expenses[arm] += each.number(i);
            }
        }
    }

    /** Returns the ranking by the samples that the schedule has been shown. */
    Ranking ranking() {
        return new Ranking(statistics, dropped, problem.pairing());
    }

    private Ranking ofBatch() {
        return Objects.requireNonNull(rankingOfBatch);
    }

    /** Returns whether the batch that is now in leaves the verdict decided. The rough look spares most final ones. */
    boolean isDecided() {
        return asked > 0
                && decide(DecisionFactory.Look.ROUGH).isDecided()
                && decide(DecisionFactory.Look.ANYTIME).isDecided();
    }

    Decision decide(DecisionFactory.Look look) {
        return decisions.decide(ranking(), this::isActive, look);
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
        return budget == Long.MAX_VALUE ? budget : budget - committed() - beyondInstances;
    }

    @Override
    public boolean isActive(int arm) {
        return outAt[arm] == STILL_IN;
    }

    @Override
    public long samples(int arm) {
        return statistics.ranked(arm).count();
    }

    @Override
    public double score(int arm) {
        return ofBatch().score(arm);
    }

    @Override
    public double rankedScore(int arm) {
        return ofBatch().rankedScore(arm);
    }

    @Override
    public double rankedScore(int arm, long samples) {
        if (!problem.isPaired()) {
            return Contest.super.rankedScore(arm, samples);
        }
        return statistics.ranked(arm).scoreOfFirst((int) Math.min(samples, samples(arm)));
    }

    @Override
    public double differenceError(int arm, int other) {
        return ofBatch().roughError(arm, other);
    }

    @Override
    public double slack(int arm, int requirement) {
        return statistics.slack(arm, requirement);
    }

    @Override
    public double slackError(int arm, int requirement) {
        return statistics.limited(arm, requirement).roughUncertainty().standardError();
    }

    @Override
    public double expense(int arm) {
        if (expenses.length == 0) {
            return 1;
        }
        double average = expenses[arm] / (double) samples(arm);
        return problem.limits().spend() != null ? average : Math.max(SHORTEST_PULL, average);
    }

    @Override
    public double relativeTolerance(int arm) {
        double score = statistics.ranked(arm).score();
        return Double.isFinite(score) ? problem.decision().relativeTolerance() * Math.abs(score) : 0;
    }

    @Override
    public double standardError(int arm) {
        return statistics.ranked(arm).roughUncertainty().standardError();
    }

    @Override
    public boolean isContender(int arm) {
        if (decisionOfBatch == null) {
            decisionOfBatch = decisions.decide(ofBatch(), this::isActive, DecisionFactory.Look.ROUGH);
            if (wouldEndTheRun(decisionOfBatch)) {
                // The final verdict may doubt more arms than the rough one, and the schedule must know which.
                decisionOfBatch = decide(DecisionFactory.Look.ANYTIME);
            }
        }
        return decisionOfBatch.isInDoubt(arm);
    }

    private boolean wouldEndTheRun(Decision decision) {
        if (!problem.isPaired()) {
            return problem.untilDecided() && decision.isDecided();
        }
        return decision.isDecided()
                || IntStream.range(0, targets.length)
                        .noneMatch(arm -> isActive(arm) && samples(arm) < mostPullsEach && decision.isInDoubt(arm));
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
        if (count < 0 || count > budget - committed() - beyondInstances || (count > 0 && !isActive(arm))) {
            throw new IllegalArgumentException(
                    "it asked for " + count + " pulls of " + (isActive(arm) ? "" : "eliminated ") + "arm '"
                            + statistics.ranked(arm).name() + "' with " + remaining() + " left in the budget");
        }
        long made = Math.min(count, mostPullsEach - targets[arm]);
        targets[arm] += made;
        asked += made;
        beyondInstances += count - made;
    }

    @Override
    public void bringUpTo(long wanted) {
        long samples = Math.min(wanted, mostPullsEach);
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
        decisions.selector().moveBestToFront(ofBatch(), order, size, listed, ++eliminations);
        for (int i = listed; i < size; i++) {
            eliminate(order[i]);
        }
    }
}
