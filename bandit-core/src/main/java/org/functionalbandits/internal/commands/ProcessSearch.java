package org.functionalbandits.internal.commands;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Finds processes by what they inherited from a command, since one whose parent has exited is no longer in its tree.
 * They inherit a variable with a random name, and on Linux a descriptor too, which outlasts {@code env -i}.
 */
final class ProcessSearch {
    /** The highest descriptor that every POSIX shell can name. */
    static final int MARKED_DESCRIPTOR = 9;

    private static final Path PROC = Path.of("/proc");

    private ProcessSearch() {}

    /** Returns the name of the pipe on a process's standard input, where the system tells. */
    static Optional<String> inputPipe(ProcessHandle process) {
        return pipe(process, 0);
    }

    /** Returns the processes that have the text in their environment, or one of the pipes on the marked descriptor. */
    static List<ProcessHandle> marked(String variable, Set<String> pipes) {
        if (!Files.exists(PROC.resolve("self/environ"))) {
            return listedByPs(variable);
        }
        return ProcessHandle.allProcesses()
                .filter(process -> environment(process).contains(variable) || holds(process, pipes))
                .toList();
    }

    private static boolean holds(ProcessHandle process, Set<String> pipes) {
        // We hold the pipe's other end, and for a moment so does any child that we are starting.
        ProcessHandle self = ProcessHandle.current();
        return pipe(process, MARKED_DESCRIPTOR).filter(pipes::contains).isPresent()
                && !process.equals(self)
                && !process.parent().equals(Optional.of(self));
    }

    private static String environment(ProcessHandle process) {
        try {
            return Files.readString(PROC.resolve(process.pid() + "/environ"), StandardCharsets.ISO_8859_1);
        } catch (IOException goneOrNotOurs) {
            return "";
        }
    }

    private static Optional<String> pipe(ProcessHandle process, int descriptor) {
        try {
            return Optional.of(Files.readSymbolicLink(PROC.resolve(process.pid() + "/fd/" + descriptor)))
                    .map(Path::toString)
                    .filter(target -> target.startsWith("pipe:"));
        } catch (IOException goneOrNotOurs) {
            return Optional.empty();
        }
    }

    /** For macOS and the BSDs, where the option "e" makes ps show each environment. */
    static List<ProcessHandle> listedByPs(String variable) {
        ProcessBuilder ps =
                new ProcessBuilder("/bin/ps", "axeww", "-o", "pid=", "-o", "command=").redirectError(Redirect.DISCARD);
        try (BufferedReader lines = ps.start().inputReader(StandardCharsets.ISO_8859_1)) {
            return lines.lines()
                    .filter(line -> line.contains(variable) && line.matches("(?s) *[0-9]+ .*"))
                    .map(line -> Long.parseLong(line.strip().split(" ", 2)[0]))
                    .flatMap(pid -> ProcessHandle.of(pid).stream())
                    .toList();
        } catch (IOException | UncheckedIOException noPs) {
            return List.of();
        }
    }
}
