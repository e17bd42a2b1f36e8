package org.functionalbandits.internal.run;

import com.google.common.base.Ticker;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.functionalbandits.internal.engine.Engine;
import org.functionalbandits.internal.settings.RunLimits;
import org.functionalbandits.result.Ending;
import org.functionalbandits.result.Progress;
import org.functionalbandits.result.Result;
import org.jspecify.annotations.Nullable;

/** Reports on a run to its listener: after each batch, and about ten times a second. */
final class ProgressReporter implements Progress {
    static final Duration INTERVAL = Duration.ofMillis(100);

    private final RunLimits limits;
    private final StoppingRules rules;
    private final @Nullable Consumer<Progress> listener;
    private @Nullable Run run;
    private Optional<String> leader = Optional.empty();
    private Duration lastReport = Duration.ZERO;
    private boolean hasNews;
    private long pullsAtStart = -1;

    /** Starts the clock of a run. */
    ProgressReporter(RunLimits limits, Ticker ticker, @Nullable Consumer<Progress> listener) {
        this.limits = limits;
        this.rules = StoppingRules.ofRun(limits, ticker);
        this.listener = listener;
    }

    StoppingRules rules() {
        return rules;
    }

    /** Starts to report on a run. Until then, as while a reference is drawn, the listener hears nothing. */
    void follow(Run followed) {
        run = followed;
    }

    /** Notes that a batch is in. The report waits for the next check, so that a journal's replay is reported once. */
    void afterBatch() {
        if (listener != null) {
            leader = engine().leader();
            hasNews = engine().committed() > 0;
        }
    }

    /** Tells the listener, if a batch is in or it has not heard for a while. */
    void report() {
        if (listener == null || run == null) {
            return;
        }
        if (pullsAtStart < 0) {
            pullsAtStart = pulls();
        }
        if (hasNews || elapsed().minus(lastReport).compareTo(INTERVAL) >= 0) {
            hasNews = false;
            listener.accept(this);
            lastReport = elapsed();
        }
    }

    /** Reports if that is due, and returns why the run must end at once, if it must. */
    Ending check() {
        report();
        return Thread.currentThread().isInterrupted() ? Ending.CANCELLED : rules.duringBatch();
    }

    /** Returns whether the limit on spending has been reached. */
    boolean isSpent() {
        return run != null && rules.isSpent(engine());
    }

    private Engine engine() {
        return Objects.requireNonNull(run).engine();
    }

    @Override
    public long pulls() {
        return engine().pulls();
    }

    @Override
    public OptionalLong budget() {
        return limits.pulls();
    }

    @Override
    public Duration elapsed() {
        return rules.elapsed();
    }

    @Override
    public Optional<Duration> timeLeft() {
        Duration elapsed = elapsed();
        long done = pulls() - pullsAtStart;
        Optional<Duration> byBudget = Optional.ofNullable(limits.budget())
                .filter(budget -> done > 0)
                .map(budget -> Duration.ofNanos((long) ((double) elapsed.toNanos() / done * (budget - pulls()))));
        return Stream.concat(byBudget.stream(), Stream.ofNullable(limits.time()).map(time -> time.minus(elapsed)))
                .min(Comparator.naturalOrder())
                .map(left -> left.isNegative() ? Duration.ZERO : left);
    }

    @Override
    public Optional<String> leader() {
        return leader;
    }

    @Override
    public List<String> armsIn() {
        return IntStream.range(0, engine().estimators().arms())
                .filter(engine()::isActive)
                .mapToObj(engine().estimators()::name)
                .toList();
    }

    @Override
    public Result result() {
        return Objects.requireNonNull(run).result(Ending.NOT_YET);
    }

    @Override
    public void cancel() {
        rules.cancel();
    }
}
