package org.functionalbandits.cli.internal.flags;

import java.util.Optional;
import org.functionalbandits.Bandit;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that end a run by its pulls or its verdict. */
public final class LimitFlags {
    @Option(names = "--budget", paramLabel = "T", description = "At most T pulls, failed ones included.")
    private @Nullable Long budget;

    @Option(names = "--until-decided", description = "Stop as soon as the verdict is decided.")
    private boolean untilDecided;

    /** Applies the flags. */
    public void apply(Bandit bandit) {
        Optional.ofNullable(budget).ifPresent(bandit::budget);
        if (untilDecided) {
            bandit.untilDecided();
        }
    }

    /** Returns whether there is a budget. */
    public boolean hasBudget() {
        return budget != null;
    }
}
