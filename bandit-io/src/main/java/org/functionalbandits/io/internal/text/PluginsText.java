package org.functionalbandits.io.internal.text;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.functionalbandits.Plugins;
import org.functionalbandits.api.Declaration;
import org.functionalbandits.api.Extension;
import org.functionalbandits.api.Parameter;
import org.functionalbandits.result.InstalledPlugin;

/** Prints what is installed, from the plugins' own declarations. */
public record PluginsText(UnaryOperator<String> spelling) {
    /** In characters. A longer example has its help on the next line. */
    private static final int LONGEST_IN_LINE = 34;

    /** Prints each plugin, with everything that it provides, and then every problem. */
    public void print(Plugins plugins, PrintWriter out) {
        for (InstalledPlugin plugin : plugins.installed()) {
            out.println(SafeText.line(
                    plugin.name() + plugin.version().map(" "::concat).orElse("") + " (" + plugin.source() + ")"));
            for (ExtensionKind kind : ExtensionKind.values()) {
                printInFull(kind, kind.of(plugin), out);
            }
            out.println();
        }
        out.println(plugins.problems().isEmpty() ? "No problems." : "Problems:");
        plugins.problems()
                .forEach(problem ->
                        out.println("  " + SafeText.line(problem.source() + ": " + spelling.apply(problem.message()))));
    }

    private void printInFull(ExtensionKind kind, List<? extends Extension> extensions, PrintWriter out) {
        if (extensions.isEmpty()) {
            return;
        }
        out.println("  " + spelling.apply(kind.title()) + ":");
        // The same estimator often serves several functionals.
        Map<List<String>, List<String>> served = new LinkedHashMap<>();
        for (Extension extension : extensions) {
            Declaration declaration = extension.declaration();
            List<String> lines = new ArrayList<>(
                    List.of(declaration.id(), spelling.apply(declaration.help()) + aliases(declaration)));
            declaration.parameters().stream().map(this::describe).forEach(lines::add);
            List<String> functionals = served.computeIfAbsent(lines, same -> new ArrayList<>());
            ExtensionKind.functionalOf(extension).ifPresent(functionals::add);
        }
        served.forEach((lines, functionals) -> {
            String scope = functionals.isEmpty() ? "" : " (for " + String.join(", ", functionals) + ")";
            out.println("    " + SafeText.line(lines.get(0) + scope + ": " + lines.get(1)));
            lines.stream().skip(2).forEach(line -> out.println("        " + SafeText.line(line)));
        });
    }

    private String describe(Parameter parameter) {
        return parameter.name() + (parameter.isVerbatim() ? "" : "=") + "  " + spelling.apply(parameter.help()) + " ("
                + parameter.allowed()
                + parameter.defaultValue().map("; default "::concat).orElse(parameter.isRequired() ? "" : "; optional")
                + ")";
    }

    private static String aliases(Declaration declaration) {
        return declaration.aliases().isEmpty() ? "" : "; also " + String.join(", ", declaration.aliases());
    }

    /** Prints an example of each extension of some kinds, for a command's help. */
    public void printExamples(Plugins plugins, List<ExtensionKind> kinds, PrintWriter out) {
        for (ExtensionKind kind : kinds) {
            List<Declaration> declarations = plugins.installed().stream()
                    .flatMap(plugin -> kind.of(plugin).stream())
                    .map(Extension::declaration)
                    .toList();
            if (!declarations.isEmpty()) {
                out.println();
                out.println(spelling.apply(kind.title()) + ":");
            }
            for (Declaration declaration : declarations) {
                String example = SafeText.line(declaration.example());
                out.println("  " + example
                        + (example.length() > LONGEST_IN_LINE
                                ? System.lineSeparator() + " ".repeat(LONGEST_IN_LINE + 4)
                                : " ".repeat(LONGEST_IN_LINE + 2 - example.length()))
                        + SafeText.line(spelling.apply(declaration.help()) + aliases(declaration)));
            }
        }
        out.println();
        out.println("'bandit plugins' lists every estimator, bound and parameter.");
    }
}
