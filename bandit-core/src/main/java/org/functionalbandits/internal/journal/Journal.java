package org.functionalbandits.internal.journal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import org.functionalbandits.api.InputException;
import org.functionalbandits.result.RunException;

/** An append-only record of a run's pulls, which one run at a time may hold. Thread-safe, and not disturbed by interrupts. */
public final class Journal implements AutoCloseable {
    private static final long NANOS_BETWEEN_FORCES = TimeUnit.SECONDS.toNanos(1);
    private static final int MOST_DIFFERENCES_SHOWN = 4;

    private final Path path;
    private final JournalFile file;
    private final JournalReader.Found found;

    private long lastForced = System.nanoTime();
    private boolean begun;
    private boolean closed;

    private Journal(Path path, JournalFile file, JournalReader.Found found) {
        this.path = path;
        this.file = file;
        this.found = found;
    }

    /**
     * Creates or opens a journal, locks it and checks it. Nothing in it changes before {@link #begin}.
     *
     * @throws InputException if it is in use, damaged, too new, or not a journal
     */
    public static Journal open(Path path) {
        if (Files.isDirectory(path)) {
            throw new InputException(path + " is a folder. Give setting `journal` the name of a file.");
        }
        try {
            LockedFile file = LockedFile.open(path)
                    .orElseThrow(
                            () -> new InputException(
                                    "The journal " + path
                                            + " is in use by another run. Wait for that run to end, or give setting `journal` another file."));
            try {
                return new Journal(
                        path, new JournalFile(path, file), new JournalReader(file.contents(), path.toString()).read());
            } catch (IOException | RuntimeException refused) {
                file.close();
                throw refused;
            }
        } catch (IOException failure) {
            throw new InputException(
                    "Cannot open the journal " + path + ": " + reason(failure)
                            + ". Give setting `journal` a file that you can write.",
                    failure);
        }
    }

    /**
     * Reads a journal without locking it, leaving out a half-written last line. The stream is left open.
     *
     * @param name what messages call it
     * @throws InputException if it is damaged, too new, or not a journal
     */
    public static JournalContents read(InputStream input, String name) {
        try {
            return new JournalReader(input, name).read().contents();
        } catch (IOException failure) {
            throw new InputException("Cannot read the journal " + name + ": " + reason(failure) + ".", failure);
        }
    }

    /** Returns the settings that it had when it was opened: none if it is new. */
    public Map<String, String> settings() {
        return found.contents().settings();
    }

    /** Returns the pulls that it had when it was opened, in the order written. */
    public List<JournalEntry> entries() {
        return found.contents().entries();
    }

    /**
     * Makes the journal ready for {@link #append}.
     *
     * @param settings by their keys in experiment files; also {@code sample-type}, {@code arms}, and {@code arm.NAME} for each arm
     * @param mayChange the keys in which a resumed run may differ; the file keeps their first values
     * @throws InputException if an old journal has other settings; it is then untouched
     */
    public synchronized void begin(Map<String, String> settings, Set<String> mayChange) {
        try {
            if (found.soundBytes() == 0) {
                file.append(JournalFormat.header(settings));
            } else {
                refuse(SettingsDifferences.between(settings(), settings, mayChange));
                file.keepFirst(found.soundBytes());
                file.append(found.lacksNewline() ? new byte[] {'\n'} : new byte[0]);
            }
            begun = true;
        } catch (IOException failure) {
            throw cannotWrite(failure);
        }
    }

    private void refuse(List<String> differences) {
        if (differences.isEmpty()) {
            return;
        }
        int shown = Math.min(differences.size(), MOST_DIFFERENCES_SHOWN);
        throw new InputException("The journal " + path + " is of a different run: "
                + String.join("; ", differences.subList(0, shown))
                + (shown < differences.size() ? "; and " + (differences.size() - shown) + " more" : "")
                + ". Undo the change to resume it, or give setting `journal` a new file.");
    }

    /**
     * Records a pull. On return the operating system has the line, so killing this process cannot lose it.
     *
     * @throws RunException if it cannot be written; the earlier lines are kept
     */
    public synchronized void append(JournalEntry entry) {
        if (!begun || closed) {
            throw new IllegalStateException("A journal takes pulls only between begin and close");
        }
        try {
            file.append(JournalFormat.entry(entry));
            if (System.nanoTime() - lastForced >= NANOS_BETWEEN_FORCES) {
                file.force();
                lastForced = System.nanoTime();
            }
        } catch (IOException failure) {
            throw cannotWrite(failure);
        }
    }

    /** Records new values of some settings, unless it has them. The empty string stands for none. */
    public synchronized void change(Map<String, String> settings) {
        boolean isNew = found.soundBytes() == 0;
        if (!isNew
                && settings.entrySet().stream()
                        .anyMatch(
                                setting -> !setting.getValue().equals(settings().getOrDefault(setting.getKey(), "")))) {
            try {
                file.append(JournalFormat.change(new TreeMap<>(settings)));
            } catch (IOException failure) {
                throw cannotWrite(failure);
            }
        }
    }

    /** Returns what the user should know about the file. */
    public synchronized List<String> warnings() {
        return file.warnings();
    }

    /** Forces the journal to disk and releases it. A new one that was never begun is deleted. */
    @Override
    public synchronized void close() {
        if (closed) {
            return;
        }
        closed = true;
        try {
            try {
                if (begun) {
                    file.force();
                }
            } finally {
                file.close();
            }
        } catch (IOException failure) {
            throw cannotWrite(failure);
        }
    }

    private RunException cannotWrite(IOException failure) {
        return new RunException(
                "Cannot write to the journal " + path + ": " + reason(failure)
                        + ". The pulls already in it are safe: make room on its disk, then run the same command again.",
                failure);
    }

    private static String reason(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return "its folder does not exist";
        }
        if (failure instanceof AccessDeniedException) {
            return "permission denied";
        }
        return String.valueOf(
                failure instanceof FileSystemException refusal ? refusal.getReason() : failure.getMessage());
    }
}
