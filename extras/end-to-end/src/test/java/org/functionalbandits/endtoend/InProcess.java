package org.functionalbandits.endtoend;

import java.io.ByteArrayInputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import org.functionalbandits.cli.internal.command.RootCommand;
import org.functionalbandits.cli.internal.terminal.Terminal;
import org.functionalbandits.endtoend.Unpacked.Exit;

/** Runs the command in the test's own JVM, which saves starting one for each call. */
final class InProcess {
    private InProcess() {}

    static Exit bandit(List<String> arguments, byte[] input) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        Terminal terminal = new Terminal(
                new ByteArrayInputStream(input), new PrintWriter(out), new PrintWriter(err), false, Map.of());
        int status = RootCommand.execute(terminal, arguments.toArray(String[]::new));
        return new Exit(status, out.toString(), err.toString());
    }
}
