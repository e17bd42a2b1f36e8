package org.functionalbandits.cli.internal.command;

import org.functionalbandits.Plugins;
import org.functionalbandits.cli.internal.terminal.Terminal;
import org.functionalbandits.io.PluginOutput;
import picocli.CommandLine.Command;

@Command(
        name = "plugins",
        description = "What is installed? With 'check JAR': is my plugin sound?",
        subcommands = CheckCommand.class)
final class PluginsCommand extends Subcommand {
    @Override
    int execute(Invocation invocation) {
        Terminal terminal = invocation.terminal();
        try (Plugins plugins = common.loadPlugins(terminal)) {
            PluginOutput output = PluginOutput.of(plugins).spelling(FlagSpelling::of);
            terminal.out().print(common.json() ? output.json() : output.text());
        }
        return 0;
    }
}
