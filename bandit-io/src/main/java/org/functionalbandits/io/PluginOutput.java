package org.functionalbandits.io;

import java.util.List;
import java.util.function.UnaryOperator;
import org.functionalbandits.Plugins;
import org.functionalbandits.io.internal.export.JsonResults;
import org.functionalbandits.io.internal.text.ExtensionKind;
import org.functionalbandits.io.internal.text.PluginsText;

/**
 * What is installed, as text or JSON, from the plugins' own declarations.
 *
 * @since 1.1
 */
public final class PluginOutput {
    private final Plugins plugins;
    private UnaryOperator<String> spelling = UnaryOperator.identity();

    private PluginOutput(Plugins plugins) {
        this.plugins = plugins;
    }

    /** Describes these plugins. */
    public static PluginOutput of(Plugins plugins) {
        return new PluginOutput(plugins);
    }

    /** Has help lines and problems rewritten, as {@link Output#spelling} does. */
    public PluginOutput spelling(UnaryOperator<String> rewrite) {
        spelling = rewrite;
        return this;
    }

    /** Returns each plugin with all that it provides, and then every problem. */
    public String text() {
        return Output.printed(out -> new PluginsText(spelling).print(plugins, out));
    }

    /** Returns the same as one JSON object. */
    public String json() {
        return Output.printed(JsonResults.of(plugins, spelling)::print);
    }

    /**
     * Returns an example of each extension of some kinds, for a command's help.
     *
     * @param kinds their keys under {@code provides} in the JSON, such as {@code functionals}
     */
    public String examples(List<String> kinds) {
        return Output.printed(out -> new PluginsText(spelling)
                .printExamples(
                        plugins, kinds.stream().map(ExtensionKind::withKey).toList(), out));
    }
}
