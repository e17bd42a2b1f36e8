package org.functionalbandits.cli.internal.command;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.List;
import java.util.Objects;
import org.functionalbandits.api.InputException;
import org.functionalbandits.result.RunException;

/**
 * A file that a result goes into.
 *
 * @param flag the flag that named it
 */
record OutputFile(String flag, Path path) {

    /** Refuses, before any work is done, a file that cannot be written or that is one of the others in use. */
    void check(List<Path> inUse) {
        for (Path other : inUse) {
            if (isSame(other)) {
                throw new InputException(flag + " " + path + " would replace " + other
                        + ", which this command also uses. Choose another name.");
            }
        }
        if (Files.isDirectory(path)) {
            throw new InputException(flag + " " + path + " is a folder. Name a file.");
        }
        Path folder = folderOf(path);
        if (!Files.isDirectory(folder)) {
            throw new InputException(flag + " " + path + ": there is no folder " + folder + ". Create it first.");
        }
        if (!Files.isWritable(Files.exists(path) ? path : folder)) {
            throw new InputException(
                    flag + " " + path + " cannot be written. Check its permissions, or choose another place.");
        }
    }

    private boolean isSame(Path other) {
        try {
            return (Files.exists(path) && Files.exists(other))
                    ? Files.isRegularFile(path) && Files.isSameFile(path, other)
                    : folderOf(path)
                            .toRealPath()
                            .resolve(path.getFileName())
                            .equals(folderOf(other).toRealPath().resolve(other.getFileName()));
        } catch (IOException noSuchFolder) {
            return false;
        }
    }

    private static Path folderOf(Path file) {
        Path absolute = file.toAbsolutePath();
        return Objects.requireNonNullElse(absolute.getParent(), absolute);
    }

    /** Writes the file. One that exists is replaced only once its successor is whole. */
    void write(String text) {
        try {
            if (Files.exists(path) && !Files.isRegularFile(path)) {
                Files.write(path, text.getBytes(StandardCharsets.UTF_8));
            } else {
                replace(Files.exists(path) ? path.toRealPath() : path, text);
            }
        } catch (IOException failure) {
            throw new RunException(
                    "Could not write " + flag + " " + path + ": " + failure.getMessage()
                            + ". Check the disk's space and permissions.",
                    failure);
        }
    }

    private static void replace(Path target, String text) throws IOException {
        Path successor =
                folderOf(target).resolve(".bandit-" + ProcessHandle.current().pid() + "-" + System.nanoTime() + ".tmp");
        try {
            Files.write(
                    successor,
                    text.getBytes(StandardCharsets.UTF_8),
                    StandardOpenOption.CREATE_NEW,
                    StandardOpenOption.SYNC);
            if (Files.exists(target) && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
                Files.setPosixFilePermissions(successor, Files.getPosixFilePermissions(target));
            }
            Files.move(successor, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(successor);
        }
    }
}
