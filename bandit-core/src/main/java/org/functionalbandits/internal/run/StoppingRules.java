package org.functionalbandits.internal.run;

import com.google.common.base.Ticker;
import java.time.Duration;
import org.functionalbandits.internal.engine.Engine;
import org.functionalbandits.internal.settings.RunLimits;
import org.functionalbandits.result.Ending;
import org.jspecify.annotations.Nullable;

/** Every reason to end a run before its schedule does: the verdict, the clock, the instances, the spending, the memory, a cap and the user. */
public final class StoppingRules {
    private final RunLimits limits;
    private final Ticker ticker;
    private final long start;
    private final long cap;
    private final @Nullable MemoryGuard memory;
    private volatile boolean cancelled;

    private StoppingRules(RunLimits limits, Ticker ticker, long cap, @Nullable MemoryGuard memory) {
        this.limits = limits;
        this.ticker = ticker;
        this.start = ticker.read();
        this.cap = cap;
        this.memory = memory;
    }

    /** Returns the rules of a run that starts now. */
    static StoppingRules ofRun(RunLimits limits, Ticker ticker) {
        return new StoppingRules(
                limits, ticker, Long.MAX_VALUE, limits.budget() == null ? MemoryGuard.ofThisJvm() : null);
    }

    /** Returns rules that any number of simulated runs can share, none of which may make more pulls than the cap. */
    public static StoppingRules ofSimulation(RunLimits limits, long cap) {
        return new StoppingRules(limits, Ticker.systemTicker(), cap, null);
    }

    /** Returns why the run must end now that a batch is in, if it must. */
    Ending afterBatch(Engine engine) {
        if (limits.untilDecided() && engine.isDecided()) {
            return Ending.DECIDED;
        }
        if (engine.isOutOfInstances()) {
            return Ending.FINISHED;
        }
        return memory != null && memory.isFull(engine.committed()) ? Ending.OUT_OF_MEMORY : Ending.NOT_YET;
    }

    /** Returns whether no further pull may be started, because of what has been spent. */
    boolean isSpent(Engine engine) {
        return limits.spend() != null && engine.spent() >= limits.spend().limit();
    }

    /** Returns whether the batch that has just been planned may be pulled. */
    boolean allowBatch(Engine engine) {
        return engine.committed() <= cap;
    }

    /** Returns why the run must end at once, in the middle of a batch, if it must. */
    Ending duringBatch() {
        if (cancelled) {
            return Ending.CANCELLED;
        }
        return limits.time() != null && elapsed().compareTo(limits.time()) >= 0 ? Ending.OUT_OF_TIME : Ending.NOT_YET;
    }

    Duration elapsed() {
        return Duration.ofNanos(ticker.read() - start);
    }

    void cancel() {
        cancelled = true;
    }
}
