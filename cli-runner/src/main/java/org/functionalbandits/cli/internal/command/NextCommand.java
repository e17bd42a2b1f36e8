package org.functionalbandits.cli.internal.command;

import java.util.List;
import org.functionalbandits.Session;
import org.functionalbandits.api.InputException;
import org.functionalbandits.cli.internal.flags.ValueParser;
import org.functionalbandits.io.Output;
import org.functionalbandits.result.Request;
import org.functionalbandits.result.Result;

/** {@code bandit next}: starts a session from the measurements in a file, and prints what it asks for. */
final class NextCommand {
    private NextCommand() {}

    static int execute(Analysis analysis) {
        String file = analysis.dataFile.orElseThrow(
                () -> new InputException("next needs the file of your measurements. Name one; it need not exist yet."));
        List<String> arms = analysis.flags
                .get("--arms", String.class)
                .map(list -> ValueParser.list(list).stream().map(String::strip).toList())
                .orElse(List.copyOf(analysis.experimentArms.keySet()));
        analysis.read(analysis.open(file).measurements(arms));
        Session session = analysis.bandit.start();
        List<Request> requests = session.ask();
        Result soFar = session.result();
        analysis.show(Output.of(requests, soFar, file));
        return requests.isEmpty() ? analysis.status(soFar) : 0;
    }
}
