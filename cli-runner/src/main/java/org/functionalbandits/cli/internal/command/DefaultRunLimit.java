package org.functionalbandits.cli.internal.command;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.functionalbandits.Bandit;
import org.functionalbandits.result.Ending;
import org.functionalbandits.result.Progress;
import org.functionalbandits.result.Result;

/** Ends a run that nothing else says when to stop, in case it is never decided. */
final class DefaultRunLimit implements Consumer<Progress> {
    /** Distributions and data give so many samples in about a second. A cap in pulls keeps their runs repeatable. */
    private static final long CHEAP_PULLS = 1_000_000;

    /** About as long as someone who has typed two commands will wait. */
    private static final Duration TIME = Duration.ofSeconds(30);

    /** Slow commands go on until there are so many pulls for each arm, which is also hyperfine's least number of runs. */
    private static final int PULLS_EACH = 10;

    private final boolean byClock;
    private boolean reached;

    /** Creates the cap of a run whose pulls are expensive, or cheap. */
    DefaultRunLimit(boolean expensive) {
        this.byClock = expensive;
    }

    void applyTo(Bandit bandit) {
        if (!byClock) {
            bandit.budget(CHEAP_PULLS);
        }
    }

    @Override
    public void accept(Progress progress) {
        if (byClock
                && progress.elapsed().compareTo(TIME) >= 0
                && progress.pulls() >= (long) PULLS_EACH * progress.armsIn().size()) {
            reached = true;
            progress.cancel();
        }
    }

    /** Returns the cap in words. */
    @Override
    public String toString() {
        return byClock ? TIME.toSeconds() + " s and " + PULLS_EACH + " pulls for each arm" : "1,000,000 pulls";
    }

    /** Returns the result with a warning, if the cap ended its run. */
    Result explain(Result result) {
        boolean capped = reached ? result.ending() == Ending.CANCELLED : !byClock && result.pulls() >= CHEAP_PULLS;
        if (!capped) {
            return result;
        }
        List<String> warnings = new ArrayList<>(result.warnings());
        warnings.add("The run stopped at the default cap of " + this
                + ". To go on for longer, give --until-decided, with --time or --budget as its limit.");
        return new Result(
                result.selected(),
                result.verdict(),
                result.guarantee(),
                result.contenders(),
                result.arms(),
                result.pulls(),
                result.warmups(),
                result.seed(),
                warnings,
                result.objective(),
                result.schedule(),
                reached ? Ending.OUT_OF_TIME : result.ending(),
                result.pullsToDecide(),
                result.toleranceToDecide(),
                result.details());
    }
}
