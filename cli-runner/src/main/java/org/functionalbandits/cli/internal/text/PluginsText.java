package org.functionalbandits.cli.internal.text;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.functionalbandits.Plugins;
import org.functionalbandits.api.Declaration;
import org.functionalbandits.api.Extension;
import org.functionalbandits.api.Parameter;
import org.functionalbandits.cli.internal.command.FlagSpelling;
import org.functionalbandits.result.InstalledPlugin;

/** Prints what is installed, from the plugins' own declarations. */
public final class PluginsText {
    private static final int LONGEST_IN_LINE = 34;

    private PluginsText() {}

    /** Prints each plugin, with everything that it provides, and then every problem. */
    public static void print(Plugins plugins, PrintWriter out) {
        for (InstalledPlugin plugin : plugins.installed()) {
            out.println(Plain.line(
                    plugin.name() + plugin.version().map(" "::concat).orElse("") + " (" + plugin.source() + ")"));
            for (Inventory kind : Inventory.values()) {
                printInFull(kind, kind.of(plugin), out);
            }
            out.println();
        }
        out.println(plugins.problems().isEmpty() ? "No problems." : "Problems:");
        plugins.problems()
                .forEach(problem ->
                        out.println("  " + Plain.line(problem.source() + ": " + FlagSpelling.of(problem.message()))));
    }

    private static void printInFull(Inventory kind, List<? extends Extension> extensions, PrintWriter out) {
        if (extensions.isEmpty()) {
            return;
        }
        out.println("  " + kind.title() + ":");
        // The same estimator often serves several functionals.
        Map<List<String>, List<String>> served = new LinkedHashMap<>();
        for (Extension extension : extensions) {
            Declaration declaration = extension.declaration();
            List<String> lines = new ArrayList<>(
                    List.of(declaration.id(), FlagSpelling.of(declaration.help()) + aliases(declaration)));
            declaration.parameters().stream().map(PluginsText::describe).forEach(lines::add);
            List<String> functionals = served.computeIfAbsent(lines, same -> new ArrayList<>());
            Inventory.functionalOf(extension).ifPresent(functionals::add);
        }
        served.forEach((lines, functionals) -> {
            String scope = functionals.isEmpty() ? "" : " (for " + String.join(", ", functionals) + ")";
            out.println("    " + Plain.line(lines.get(0) + scope + ": " + lines.get(1)));
            lines.stream().skip(2).forEach(line -> out.println("        " + Plain.line(line)));
        });
    }

    private static String describe(Parameter parameter) {
        return parameter.name() + (parameter.isVerbatim() ? "" : "=") + "  " + FlagSpelling.of(parameter.help()) + " ("
                + parameter.allowed()
                + parameter.defaultValue().map("; default "::concat).orElse(parameter.isRequired() ? "" : "; optional")
                + ")";
    }

    private static String aliases(Declaration declaration) {
        return declaration.aliases().isEmpty() ? "" : "; also " + String.join(", ", declaration.aliases());
    }

    /** Prints an example of each extension of some kinds, for a command's help. */
    public static void printExamples(Plugins plugins, List<Inventory> kinds, PrintWriter out) {
        for (Inventory kind : kinds) {
            List<Declaration> declarations = plugins.installed().stream()
                    .flatMap(plugin -> kind.of(plugin).stream())
                    .map(Extension::declaration)
                    .toList();
            if (!declarations.isEmpty()) {
                out.println();
                out.println(kind.title() + ":");
            }
            for (Declaration declaration : declarations) {
                String example = Plain.line(declaration.example());
                out.println("  " + example
                        + (example.length() > LONGEST_IN_LINE
                                ? System.lineSeparator() + " ".repeat(LONGEST_IN_LINE + 4)
                                : " ".repeat(LONGEST_IN_LINE + 2 - example.length()))
                        + Plain.line(FlagSpelling.of(declaration.help()) + aliases(declaration)));
            }
        }
        out.println();
        out.println("'bandit plugins' lists every estimator, bound and parameter.");
    }
}
