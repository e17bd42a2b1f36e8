package org.functionalbandits.cli.internal.terminal;

import java.io.BufferedWriter;
import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.functionalbandits.cli.internal.flags.FlagSpelling;
import org.functionalbandits.io.ConsoleText;

/**
 * Where a command reads and writes. Only results go to {@code out}.
 *
 * @param interactive whether a person is watching {@code err}
 */
public record Terminal(
        InputStream in, PrintWriter out, PrintWriter err, boolean interactive, Map<String, String> environment) {

    /** Returns this process's streams. Whatever else prints to standard output, such as a plugin, is sent to the other. */
    @SuppressWarnings("SystemConsoleNull") // Console.isTerminal() needs Java 22
    public static Terminal ofProcess() {
        boolean windows = File.separatorChar == '\\';
        Charset charset = windows && System.console() != null ? System.console().charset() : StandardCharsets.UTF_8;
        System.setOut(System.err);
        return new Terminal(
                System.in,
                writer(FileDescriptor.out, charset, false),
                writer(FileDescriptor.err, charset, true),
                // Java cannot ask about standard error alone, so the launcher does.
                Boolean.getBoolean("bandit.interactive") || (windows && System.console() != null),
                System.getenv());
    }

    private static PrintWriter writer(FileDescriptor stream, Charset charset, boolean flushesLines) {
        return new PrintWriter(
                new BufferedWriter(new OutputStreamWriter(new FileOutputStream(stream), charset)), flushesLines);
    }

    /** Prints a message, which may hold users' text, to standard error. */
    public void note(String message) {
        err.println(ConsoleText.escape(FlagSpelling.of(message)));
    }

    /** Prints warnings to standard error. */
    public void warn(List<String> warnings) {
        warnings.forEach(warning -> note("Warning: " + warning));
    }
}
