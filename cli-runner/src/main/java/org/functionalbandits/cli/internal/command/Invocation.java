package org.functionalbandits.cli.internal.command;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.functionalbandits.cli.internal.terminal.Terminal;
import org.functionalbandits.io.ExperimentFile;

/**
 * One call of a command.
 *
 * @param arguments as the user gave them
 * @param experiment the experiment file that they name
 */
record Invocation(Terminal terminal, List<String> arguments, Optional<ExperimentFile> experiment) {
    /** Returns the experiment file's arms. */
    Map<String, String> arms() {
        return experiment.map(ExperimentFile::arms).orElse(Map.of());
    }
}
