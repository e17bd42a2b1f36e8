package org.functionalbandits.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.functionalbandits.api.InputException;
import org.functionalbandits.io.internal.read.text.FileMessages;
import org.functionalbandits.io.internal.read.text.PeekableInput;
import org.functionalbandits.io.internal.read.text.TextDecoder;

/**
 * Reads the problems that arms are tried on.
 *
 * <pre>{@code
 * bandit.instances(InstanceFile.read(Path.of("problems")));
 * }</pre>
 *
 * @since 1.1
 */
public final class InstanceFile {
    private InstanceFile() {}

    /**
     * Returns a file's lines as they stand, blank ones aside. Of a folder, it returns the paths of the files in it, in order of
     * name, without hidden files and subfolders.
     *
     * @throws InputException if the file cannot be read, or there is no instance
     */
    public static List<String> read(Path fileOrFolder) {
        FileMessages messages = new FileMessages("Setting `instances` " + fileOrFolder);
        if (fileOrFolder.toString().isEmpty() || !Files.exists(fileOrFolder)) {
            throw messages.error("it does not exist. Name a file with an instance on each line, or a folder of files.");
        }
        boolean folder = Files.isDirectory(fileOrFolder);
        List<String> instances;
        try {
            instances = folder ? files(fileOrFolder) : lines(fileOrFolder, messages);
        } catch (IOException | UncheckedIOException failure) {
            throw messages.error("it cannot be read (" + failure.getMessage() + "). Check its permissions.", failure);
        }
        if (instances.isEmpty()) {
            throw messages.error(
                    folder
                            ? "the folder is empty, but for any subfolders and hidden files. Put a file in it for each instance."
                            : "the file is empty. Put an instance on each line.");
        }
        return instances;
    }

    private static List<String> files(Path folder) throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.filter(entry -> Files.isRegularFile(entry)
                            && !entry.getFileName().toString().startsWith("."))
                    .map(Path::toString)
                    .sorted()
                    .toList();
        }
    }

    private static List<String> lines(Path file, FileMessages messages) throws IOException {
        try (PeekableInput bytes = PeekableInput.open(file)) {
            bytes.refuseOtherFormats(messages);
            TextDecoder decoder = new TextDecoder(bytes, null, messages);
            List<String> lines = new String(decoder.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .toList();
            for (int i = 0; i < lines.size(); i++) {
                if (decoder.garbles(lines.get(i)) || lines.get(i).indexOf('\0') >= 0) {
                    throw messages.error(
                            i + 1, "it is not plain text. Save the list as UTF-8, with an instance on each line.");
                }
            }
            return lines.stream().filter(line -> !line.isBlank()).toList();
        }
    }
}
