package org.functionalbandits.cli.internal.command;

import org.functionalbandits.Plugins;
import org.functionalbandits.cli.internal.flags.FlagSpelling;
import org.functionalbandits.io.PluginOutput;

/** {@code bandit plugins}: lists what is installed. */
final class PluginsCommand {
    private PluginsCommand() {}

    static int execute(Invocation call) {
        try (Plugins plugins = call.loadPlugins()) {
            PluginOutput output = PluginOutput.of(plugins).spelling(FlagSpelling::of);
            call.terminal().out().print(call.flags().has("--json") ? output.json() : output.text());
        }
        return 0;
    }
}
