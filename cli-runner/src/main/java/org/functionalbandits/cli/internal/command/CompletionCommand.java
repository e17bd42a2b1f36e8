package org.functionalbandits.cli.internal.command;

import picocli.AutoComplete;
import picocli.CommandLine.Command;

@Command(
        name = "completion",
        description = "Prints the script that completes commands and flags in bash and zsh.",
        footerHeading = "%nExample:%n",
        footer = "  source <(bandit completion)")
final class CompletionCommand extends Subcommand {
    @Override
    int execute(Invocation invocation) {
        invocation.terminal().out().print(AutoComplete.bash("bandit", RootCommand.withAllCommands()));
        return 0;
    }
}
