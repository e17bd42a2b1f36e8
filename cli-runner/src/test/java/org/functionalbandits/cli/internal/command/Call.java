package org.functionalbandits.cli.internal.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.functionalbandits.cli.internal.terminal.Terminal;

/** One call of the runner, inside the test's JVM. */
record Call(int status, String out, String err) {
    static final Path ROOT = Path.of(System.getProperty("project.root"));

    /** Splits the line at spaces, then appends further arguments as they are. */
    static Call of(String line, Object... more) {
        return withInput("", line, more);
    }

    static Call withInput(String input, String line, Object... more) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = RootCommand.execute(
                new Terminal(
                        new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8)),
                        new PrintWriter(out),
                        new PrintWriter(err),
                        false,
                        Map.of()),
                Stream.concat(Stream.of(line.split(" +", -1)), Stream.of(more).map(Object::toString))
                        .toArray(String[]::new));
        return new Call(status, out.toString(), err.toString());
    }

    static Path shared(String name) {
        Path file = ROOT.resolveSibling("shared").resolve(name);
        assumeTrue(Files.exists(file), "skipped: the shared folder has no " + name);
        return file;
    }

    JsonNode json() {
        assertThat(status).as(err).isZero();
        try {
            return new ObjectMapper().readTree(out);
        } catch (IOException notJson) {
            throw new UncheckedIOException(notJson);
        }
    }
}
