package org.functionalbandits.cli.internal.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.functionalbandits.cli.internal.terminal.Terminal;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;

/** Makes reports as a user does: from the command line. */
record Reports(Path folder) {
    record Outcome(int status, String out, String err) {}

    Path page() {
        return folder.resolve("report.html");
    }

    /** Runs the words of a line, followed by arguments that may hold spaces. */
    static Outcome bandit(String line, String... more) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = RootCommand.execute(
                new Terminal(
                        InputStream.nullInputStream(), new PrintWriter(out), new PrintWriter(err), false, Map.of()),
                Stream.concat(Stream.of(line.split(" ")), Stream.of(more)).toArray(String[]::new));
        return new Outcome(status, out.toString(), err.toString());
    }

    Outcome write(String line, String... more) {
        Outcome outcome = bandit(
                line,
                Stream.concat(Stream.of(more), Stream.of("--report", page().toString()))
                        .toArray(String[]::new));
        assertThat(outcome.status()).as(outcome.err()).isZero();
        return outcome;
    }

    Document of(String line, String... more) throws IOException {
        write(line, more);
        return Jsoup.parse(page());
    }

    /** Writes a data file, and returns its name. */
    String data(String header, Stream<String> rows) throws IOException {
        return Files.write(
                        folder.resolve("data.csv"),
                        Stream.concat(Stream.of(header), rows).toList())
                .toString();
    }
}
