package org.functionalbandits.internal.commands;

import java.io.File;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.functionalbandits.api.InputException;

/** Runs commands in {@code cmd /c}. */
final class WindowsShell implements Shell {
    @Override
    public Script fill(String command, Map<String, String> grid) {
        Map<String, String> variables = new LinkedHashMap<>();
        StringBuilder text = new StringBuilder();
        boolean quoted = false;
        int at = 0;
        while (at < command.length()) {
            Optional<String> name = PlaceholderExpander.nameAt(command, at, grid);
            if (name.isPresent()) {
                String value = grid.getOrDefault(name.get(), "");
                if (value.chars().anyMatch(letter -> letter == '"' || letter == '\n' || letter == '\r')) {
                    throw new InputException("A value of {" + name.get()
                            + "} has a double quote or a line break, which cmd cannot keep as text. Leave it out.");
                }
                String variable = "BANDIT_GRID_" + variables.size();
                variables.put(variable, value);
                // To cmd an empty variable is no variable, and its name would stay in the command.
                String reference = value.isEmpty() ? "" : "%" + variable + "%";
                text.append(quoted ? reference : '"' + reference + '"');
                at += name.get().length() + 2;
            } else {
                quoted ^= command.charAt(at) == '"';
                text.append(command.charAt(at++));
            }
        }
        return new Script(text.toString(), variables);
    }

    @Override
    public ProcessBuilder builder(Script script, Map<String, String> variables, boolean keepsInput) {
        // With /s, cmd takes off the outer quotes and leaves all others alone.
        ProcessBuilder builder = new ProcessBuilder("cmd", "/d", "/s", "/c", '"' + script.text() + '"');
        builder.environment().putAll(variables);
        builder.environment().putAll(script.variables());
        return keepsInput ? builder : builder.redirectInput(new File("NUL"));
    }

    @Override
    public boolean isGated() {
        return false;
    }
}
