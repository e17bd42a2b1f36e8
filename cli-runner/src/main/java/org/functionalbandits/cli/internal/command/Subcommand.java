package org.functionalbandits.cli.internal.command;

import java.util.List;
import org.functionalbandits.cli.internal.flags.CommonFlags;
import picocli.CommandLine.Mixin;

/** A command of the runner. */
abstract class Subcommand {
    @Mixin
    final CommonFlags common = new CommonFlags();

    /** Does the work, and returns the exit status. */
    abstract int execute(Invocation invocation);

    /** Returns the kinds of extension that its help gives examples of, by their keys in the JSON of plugins. */
    List<String> helpTopics() {
        return List.of();
    }
}
