package org.functionalbandits.internal.journal;

import com.google.common.io.ByteStreams;
import com.google.common.io.FileBackedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * A journal's bytes on disk. A command of the run may delete, replace or empty the file, as {@code git clean} would, so a
 * copy is kept, from which the file is written again. Not thread-safe.
 */
final class JournalFile {
    /** About 80,000 pulls. A longer copy goes to a temporary file. */
    private static final int MOST_BYTES_IN_MEMORY = 4 << 20;

    private final Path asked;
    private final FileBackedOutputStream copy = new FileBackedOutputStream(MOST_BYTES_IN_MEMORY);
    private Path path;
    private LockedFile file;
    private long length;
    private boolean restored;

    JournalFile(Path path, LockedFile file) {
        this.asked = path;
        this.path = path;
        this.file = file;
    }

    /** Takes the first bytes of the file as sound. The next write replaces whatever a crash has left after them. */
    void keepFirst(long soundBytes) throws IOException {
        length = ByteStreams.limit(file.contents(), soundBytes).transferTo(copy);
    }

    void append(byte[] bytes) throws IOException {
        restoreIfLost();
        file.writeAt(length, bytes);
        copy.write(bytes);
        length += bytes.length;
    }

    void force() throws IOException {
        restoreIfLost();
        file.force();
    }

    private void restoreIfLost() throws IOException {
        if (file.isIntact(length)) {
            return;
        }
        if (!file.isAtItsPath()) {
            // Another file of that name is not ours to overwrite.
            for (int number = 1; Files.exists(path) && Files.size(path) > 0; number++) {
                path = asked.resolveSibling(asked.getFileName() + "." + number);
            }
            Files.createDirectories(path.toAbsolutePath().resolveSibling(".").normalize());
            LockedFile lost = file;
            file = LockedFile.open(path)
                    .orElseThrow(() -> new IOException("it was deleted, and another run has taken its name"));
            lost.close();
        }
        try (InputStream saved = copy.asByteSource().openStream()) {
            for (long written = 0; written < length; written += MOST_BYTES_IN_MEMORY) {
                file.writeAt(written, saved.readNBytes(MOST_BYTES_IN_MEMORY));
            }
        }
        restored = true;
    }

    List<String> warnings() {
        return !restored
                ? List.of()
                : List.of(
                        "The journal " + asked + " was deleted or overwritten during the run. It has been written again"
                                + (path.equals(asked) ? "" : ", as " + path)
                                + ", with every pull. Keep it where the commands do not clean up.");
    }

    void close() throws IOException {
        try {
            file.close();
        } finally {
            copy.reset();
        }
    }
}
