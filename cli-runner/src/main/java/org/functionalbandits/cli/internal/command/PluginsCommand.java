package org.functionalbandits.cli.internal.command;

import org.functionalbandits.Plugins;
import org.functionalbandits.cli.internal.export.JsonAnswers;
import org.functionalbandits.cli.internal.terminal.Terminal;
import org.functionalbandits.cli.internal.text.PluginsText;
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
            if (common.json()) {
                JsonAnswers.of(plugins).print(terminal.out());
            } else {
                PluginsText.print(plugins, terminal.out());
            }
        }
        return 0;
    }
}
