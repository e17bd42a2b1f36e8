package org.functionalbandits.internal.run;

import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.functionalbandits.internal.settings.RunLimits;
import org.functionalbandits.result.Ending;
import org.functionalbandits.result.Progress;
import org.functionalbandits.result.Result;
import org.jspecify.annotations.Nullable;

/** Watches a run for its listener, and says when the clock or the user has ended it. */
final class ProgressReporter implements Progress {
    static final Duration TICK = Duration.ofMillis(100);

    private final Ticker ticker;
    private final RunLimits limits;
    private final @Nullable Consumer<Progress> listener;
    private final long start;
    private long lastTold;
    private long pullsAtStart;
    private volatile boolean cancelled;
    private @Nullable RunLoop run;

    ProgressReporter(Ticker ticker, RunLimits limits, @Nullable Consumer<Progress> listener) {
        this.ticker = ticker;
        this.limits = limits;
        this.listener = listener;
        this.start = ticker.nanoseconds();
        this.lastTold = start;
    }

    /** Starts to report on a run. Until then, as while a reference is drawn, the listener hears nothing. */
    void follow(RunLoop followed) {
        run = followed;
        pullsAtStart = followed.pulls();
        if (listener != null) {
            followed.followLeader();
        }
    }

    long nanoseconds() {
        return ticker.nanoseconds();
    }

    /** Tells the listener now. */
    void tell() {
        if (listener != null && run != null) {
            listener.accept(this);
            lastTold = ticker.nanoseconds();
        }
    }

    /** Tells the listener if it has not heard for a while, and returns why the run must stop, if it must. */
    Ending check() {
        if (listener != null && ticker.nanoseconds() - lastTold >= TICK.toNanos()) {
            tell();
        }
        if (cancelled || Thread.currentThread().isInterrupted()) {
            return Ending.CANCELLED;
        }
        return limits.time() != null && elapsed().compareTo(limits.time()) >= 0 ? Ending.OUT_OF_TIME : Ending.NOT_YET;
    }

    private RunLoop run() {
        return Objects.requireNonNull(run);
    }

    @Override
    public long pulls() {
        return run().pulls();
    }

    @Override
    public OptionalLong budget() {
        return limits.pulls();
    }

    @Override
    public Duration elapsed() {
        return Duration.ofNanos(ticker.nanoseconds() - start);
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
        return run().leader();
    }

    @Override
    public List<String> armsIn() {
        return IntStream.range(0, run().measure.arms())
                .filter(run().engine::isActive)
                .mapToObj(run().measure::name)
                .toList();
    }

    @Override
    public Result result() {
        return run().result(Ending.NOT_YET);
    }

    @Override
    public void cancel() {
        cancelled = true;
    }
}
