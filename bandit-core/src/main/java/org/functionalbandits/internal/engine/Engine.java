package org.functionalbandits.internal.engine;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.functionalbandits.api.InputException;
import org.functionalbandits.api.Samples;
import org.functionalbandits.internal.statistics.ArmEstimators;
import org.functionalbandits.internal.statistics.ResolvedRequirement;
import org.functionalbandits.internal.statistics.StatisticsTable;
import org.functionalbandits.internal.verdict.Decision;
import org.functionalbandits.internal.verdict.DecisionFactory;
import org.functionalbandits.internal.verdict.Ranking;
import org.functionalbandits.result.Trace;
import org.jspecify.annotations.Nullable;

/**
 * Asks for batches of pulls and is told their samples. What it asks depends only on the settings, the seed and each
 * arm's sequence of samples.
 *
 * <p>Samples may come before they are asked for, from a journal or from a user's own measurements. The schedule sees
 * them only as it asks for them, so it retraces the decisions of an unbroken run. The rest wait in a {@link SampleLog}.
 * They count toward the budget, and they enter the result.
 */
public final class Engine {
    /**
     * What an engine keeps beyond what its estimators need.
     *
     * @param logsSamples whether it keeps every sample, which it must if some may come unasked or fail
     * @param tracing whether it keeps what charts need
     */
    public record Options(boolean logsSamples, boolean tracing) {}

    private final ScheduleProblem problem;
    private final ArmEstimators estimators;
    private final Options options;
    private final int columns;
    private final StatisticsTable statistics;
    private final DecisionFactory decisions;
    private final ScheduleContest contest;
    private final @Nullable SampleLog log;
    private final @Nullable TraceRecorder traces;

    /** The statistics of all the samples of the arms that have some unasked. */
    private @Nullable StatisticsTable withUnasked;

    private double spent;

    Engine(ScheduleProblem problem, ArmEstimators estimators, int columns, long seed, Options options) {
        this.problem = problem;
        this.estimators = estimators;
        this.options = options;
        this.columns = columns;
        this.log = options.logsSamples ? new SampleLog(estimators, columns) : null;
        this.statistics = StatisticsTable.empty(estimators, log);
        this.decisions = new DecisionFactory(estimators, problem.decision(), seed);
        this.contest = new ScheduleContest(problem, statistics, decisions, seed);
        this.traces = options.tracing ? new TraceRecorder(estimators) : null;
    }

    /** Returns the engine of another run of the same problem. */
    public Engine another(ArmEstimators itsEstimators, long seed) {
        return new Engine(problem, itsEstimators, columns, seed, options);
    }

    /** Returns the schedule's problem. */
    public ScheduleProblem problem() {
        return problem;
    }

    /** Returns the arms' estimators. */
    public ArmEstimators estimators() {
        return estimators;
    }

    /** Has the schedule plan the next batch, and returns false if it asks for nothing, which ends the run. */
    public boolean nextBatch() {
        if (traces != null) {
            traces.addStep(statistics);
        }
        return contest.nextBatch();
    }

    /** Shows the schedule those of its samples that have come, and returns whether that is all of them. */
    public boolean completeBatch() {
        boolean complete = true;
        for (int arm = 0; arm < statistics.arms() && (complete || log != null); arm++) {
            if (log != null) {
                contest.addExpense(arm, log.copyTo(statistics, arm, contest.target(arm)));
                if (log.isDropped(arm) && missing(arm) > 0) {
                    contest.drop(arm);
                }
            }
            complete &= missing(arm) == 0;
        }
        return complete;
    }

    /** Returns how many samples of an arm this batch still lacks. */
    public long missing(int arm) {
        return Math.max(0, contest.target(arm) - samples(arm));
    }

    /** Returns how many pulls of each arm to make now: what is missing, as far as the budget goes. */
    public long[] ask() {
        long[] missing = new long[statistics.arms()];
        Arrays.setAll(missing, this::missing);
        return log == null || problem.budget().isEmpty()
                ? missing
                : log.withinBudget(missing, problem.budget().getAsLong());
    }

    /** Returns whether samples that came unasked have used up the budget. */
    public boolean isBudgetSpent() {
        return log != null && log.pulls() >= problem.budget().orElse(Long.MAX_VALUE);
    }

    /**
     * Takes an arm's next samples. Without a log, different arms may be told at once.
     *
     * @param finite whether they are known to be finite, which spares a pass over them
     * @param metrics the run's further metrics of the same pulls, and last their expense if it weighs them
     * @throws InputException if one is out of range; none is taken then
     */
    public void tell(int arm, Samples samples, boolean finite, List<Samples> metrics) {
        if (log == null) {
            statistics.add(arm, samples, finite, metrics);
            contest.addExpense(arm, metrics);
        } else {
            estimators.check(arm, samples);
            log.add(arm, samples, metrics);
            spent += problem.limits().spend() == null
                    ? 0
                    : Arrays.stream(metrics.get(columns - 1).toArray()).sum();
        }
        if (traces != null) {
            traces.addSamples(arm, samples);
        }
    }

    /** Ends an arm's sequence of samples with a failed pull, which takes the arm out. */
    public void drop(int arm) {
        Objects.requireNonNull(log).drop(arm);
    }

    /** Returns whether a failed pull has taken an arm out. */
    public boolean isDropped(int arm) {
        return log != null && log.isDropped(arm);
    }

    /** Returns whether the schedule has not eliminated an arm. */
    public boolean isActive(int arm) {
        return contest.isActive(arm);
    }

    /** Returns how many samples of an arm it has been told. */
    public long samples(int arm) {
        return log == null ? statistics.ranked(arm).count() : log.size(arm);
    }

    /** Returns an arm's samples, which needs the log. */
    public Samples logged(int arm) {
        return Objects.requireNonNull(log).samples(arm, ResolvedRequirement.RANKED);
    }

    /** Returns the pulls of all arms, failed ones included. */
    public long pulls() {
        if (log != null) {
            return log.pulls();
        }
        long pulls = 0;
        for (int arm = 0; arm < statistics.arms(); arm++) {
            pulls += statistics.ranked(arm).count();
        }
        return pulls;
    }

    /** Returns the pulls that the schedule has asked for, this batch included. */
    public long committed() {
        return contest.committed();
    }

    /** Returns whether the batch that is now in leaves the verdict decided, also by the samples that came unasked. */
    public boolean isDecided() {
        return contest.isDecided() && (log == null || decision().isDecided());
    }

    /** Returns the decision by all samples. An arm that was eliminated on only some of its own is looked at again. */
    public Decision decision() {
        if (log == null) {
            return contest.decide(DecisionFactory.Look.ANYTIME);
        }
        IntPredicate hasUnasked = arm -> samples(arm) > contest.target(arm);
        StatisticsTable all = StatisticsTable.unfilled(estimators);
        for (int arm = 0; arm < all.arms(); arm++) {
            if (hasUnasked.test(arm)) {
                withUnasked = withUnasked == null ? StatisticsTable.empty(estimators, log) : withUnasked;
                log.copyTo(withUnasked, arm, log.size(arm));
                all.share(arm, withUnasked);
            } else {
                contest.addExpense(arm, log.copyTo(statistics, arm, contest.target(arm)));
                all.share(arm, statistics);
            }
        }
        return decisions.decide(
                new Ranking(all, log.dropped(), problem.pairing()),
                hasUnasked.or(contest::isActive),
                DecisionFactory.Look.ANYTIME);
    }

    /** Returns the total of the metric that the run spends, over all the pulls that it has been told. */
    public double spent() {
        return spent;
    }

    /** Returns whether the batch that is now in leaves no arm in doubt that has an instance still to meet. */
    public boolean isOutOfInstances() {
        return contest.isOutOfInstances();
    }

    /** Returns the arm that leads by the samples that the schedule has seen. */
    public Optional<String> leader() {
        return IntStream.of(contest.decide(DecisionFactory.Look.ROUGH).selected())
                .boxed()
                .max(Comparator.comparingDouble(contest.ranking()::score))
                .map(estimators::name);
    }

    /** Returns the pulls of the run when an arm went out. */
    public OptionalLong outAt(int arm) {
        return isActive(arm)
                ? OptionalLong.empty()
                : OptionalLong.of(log == null ? contest.outAt(arm) : Math.min(contest.outAt(arm), log.pulls()));
    }

    /** Returns an arm's trace, if tracing is on. */
    public Optional<Trace> trace(int arm) {
        return Optional.ofNullable(traces)
                .map(kept -> kept.trace(arm, new Trace.Step(pulls(), samples(arm) + (isDropped(arm) ? 1 : 0))));
    }
}
