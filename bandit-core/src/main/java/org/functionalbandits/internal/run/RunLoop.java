package org.functionalbandits.internal.run;

import java.util.concurrent.CancellationException;
import org.functionalbandits.internal.engine.Engine;
import org.functionalbandits.result.Ending;

/**
 * The one run loop: ask the engine, pull, record, tell, until a stopping rule ends it. Runs, sessions and simulations
 * differ only in their {@link PullExecutor} and their {@link StoppingRules}.
 */
public final class RunLoop {
    private final Engine engine;
    private final StoppingRules rules;
    private final Runnable afterBatch;
    private Ending ending = Ending.NOT_YET;

    /** Creates the loop of one run, with what to do each time that a batch is in. */
    public RunLoop(Engine engine, StoppingRules rules, Runnable afterBatch) {
        this.engine = engine;
        this.rules = rules;
        this.afterBatch = afterBatch;
    }

    /** Runs to the end, and returns why it ended. If the thread is interrupted, it stays so. */
    public Ending run(PullExecutor executor) {
        try {
            ending = executor.resume(engine);
            while (advance() == Ending.NOT_YET) {
                ending = executor.pull(engine);
            }
        } catch (InterruptedException | CancellationException interrupted) {
            Thread.currentThread().interrupt();
            ending = Ending.CANCELLED;
        }
        return ending;
    }

    /** Moves on until the engine needs samples that it has not been told, or else returns why the run has ended. */
    Ending advance() {
        while (ending == Ending.NOT_YET && engine.completeBatch()) {
            afterBatch.run();
            ending = rules.afterBatch(engine);
            if (ending == Ending.NOT_YET && !(engine.nextBatch() && rules.allowBatch(engine))) {
                ending = Ending.FINISHED;
            }
        }
        if (ending == Ending.NOT_YET && (engine.isBudgetSpent() || rules.isSpent(engine))) {
            ending = Ending.FINISHED;
        }
        return ending;
    }
}
