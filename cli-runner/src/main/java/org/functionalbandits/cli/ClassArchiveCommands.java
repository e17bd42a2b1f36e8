package org.functionalbandits.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import org.functionalbandits.cli.internal.command.RootCommand;
import org.functionalbandits.cli.internal.terminal.Terminal;

/** A few small commands, which the launcher runs once so that the JVM can archive the classes that they load. */
final class ClassArchiveCommands {
    private static final String COINS = " --arm a=bernoulli:p=0.4 --arm b=bernoulli:p=0.6 --budget 100";
    private static final String BELLS = " --arm a=normal:mean=0 --arm b=normal:mean=1 --budget 400";
    private static final String ROWS = "arm,value\na,1.5\na,2.5\na,3\nb,2\nb,4.5\nb,5\n";

    private static final String SUITE = ROWS.replace("arm,", "group,arm,").replaceAll("(?m)^([ab].*\n)", "x,$1y,$1");
    private static final String FORKS =
            "[{'benchmark':'a','primaryMetric':{'scoreUnit':'ms/op','rawData':[[1.5,2],[3,4]]}}]".replace('\'', '"');

    static final List<String> COMMANDS = List.of(
            "run" + COINS,
            "run --json --seed 1 --schedule batch-halving --jobs 1" + COINS,
            "run --by avar:tail=0.1" + BELLS,
            "run --baseline a --tolerance 2% --require p90<=9 --paired" + BELLS,
            "rank - --by p99",
            "rank - --by differential-entropy --estimator knn:k=1 --json",
            "rank - --format jmh",
            "compare - --group-column group --baseline a",
            "simulate --runs 4 --schedule successive-rejects" + COINS,
            "plan" + COINS);

    private ClassArchiveCommands() {}

    /** Runs them all. One may fail, where its plugin has been removed: the others' classes are still worth keeping. */
    public static void main(String[] unused) {
        Main.setProperties();
        COMMANDS.forEach(ClassArchiveCommands::run);
        Main.main(new String[] {"plugins"});
    }

    static int run(String command) {
        PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
        String input = command.startsWith("compare") ? SUITE : command.endsWith("jmh") ? FORKS : ROWS;
        Terminal terminal =
                new Terminal(new ByteArrayInputStream(input.getBytes(UTF_8)), nowhere, nowhere, false, Map.of());
        return RootCommand.execute(terminal, command.split(" ", -1));
    }
}
