package org.functionalbandits.internal.journal;

import com.google.common.io.ByteStreams;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * A file that one holder at a time may write. It goes through {@link RandomAccessFile}, because an interrupt would close
 * a channel in the middle of a write. Not thread-safe.
 */
final class LockedFile {
    /**
     * The files that this JVM holds. It is static because a POSIX lock belongs to the whole process: opening a held
     * file to try its lock, and closing it again, would release it.
     */
    private static final Set<Object> HELD = ConcurrentHashMap.newKeySet();

    /** Windows stops others from reading locked bytes, so the lock is on one that no file reaches. */
    private static final long LOCKED_BYTE = Long.MAX_VALUE - 1;

    private final Path path;
    private final Object identity;
    private final boolean created;
    private final boolean regular;
    private final RandomAccessFile file;

    private LockedFile(Path path, Object identity, boolean created, RandomAccessFile file) {
        this.path = path;
        this.identity = identity;
        this.created = created;
        this.regular = Files.isRegularFile(path);
        this.file = file;
    }

    /** Creates or opens the file, or returns nothing if it has another holder. */
    static Optional<LockedFile> open(Path path) throws IOException {
        boolean created = create(path);
        Object identity = identity(path);
        if (!HELD.add(identity)) {
            return Optional.empty();
        }
        RandomAccessFile file = null;
        boolean locked = false;
        try {
            file = new RandomAccessFile(path.toFile(), "rw");
            // The last holder may have deleted the file between our opening and our locking it.
            locked = file.getChannel().tryLock(LOCKED_BYTE, 1, false) != null && identity.equals(identity(path));
            return locked ? Optional.of(new LockedFile(path, identity, created, file)) : Optional.empty();
        } catch (OverlappingFileLockException heldByOtherCode) {
            return Optional.empty();
        } finally {
            if (!locked) {
                try {
                    if (file != null) {
                        file.close();
                    }
                } finally {
                    HELD.remove(identity);
                }
            }
        }
    }

    private static boolean create(Path path) throws IOException {
        try {
            Files.createFile(path);
            syncFolder(path);
            return true;
        } catch (FileAlreadyExistsException exists) {
            return false;
        }
    }

    /** A new file survives a power cut only once its folder's entry for it is on the disk too. */
    private static void syncFolder(Path path) {
        try (FileChannel folder = FileChannel.open(path.toAbsolutePath().resolveSibling("."))) {
            folder.force(true);
        } catch (IOException unsupported) {
            // Windows cannot open a folder, and some file systems cannot sync one.
        }
    }

    private static Object identity(Path path) throws IOException {
        Object key = Files.readAttributes(path, BasicFileAttributes.class).fileKey();
        return key == null ? path.toRealPath() : key;
    }

    /** Returns the bytes from the start. The stream shares the file's descriptor, so it must be left open. */
    InputStream contents() throws IOException {
        file.seek(0);
        return ByteStreams.limit(new FileInputStream(file.getFD()), file.length());
    }

    /** Replaces whatever lies at or after the position. */
    void writeAt(long position, byte[] bytes) throws IOException {
        if (file.length() > position) {
            file.setLength(position);
        }
        file.seek(position);
        file.write(bytes);
    }

    /** Returns whether the path still leads to this file, and the file has at least this many bytes. */
    boolean isIntact(long length) throws IOException {
        return !regular || (isAtItsPath() && file.length() >= length);
    }

    /** Returns whether the file has been neither deleted nor replaced. */
    boolean isAtItsPath() throws IOException {
        try {
            return identity.equals(identity(path));
        } catch (NoSuchFileException deleted) {
            return false;
        }
    }

    void force() throws IOException {
        if (regular) {
            file.getFD().sync();
        }
    }

    /** Releases the file, and deletes it if it was created here and is still empty. */
    void close() throws IOException {
        try (file) {
            // Deleting under the lock cannot hit the next holder. Windows refuses that, and any file that is open.
            if (created && file.length() == 0 && isAtItsPath() && !path.toFile().delete()) {
                file.close();
                Files.deleteIfExists(path);
            }
        } finally {
            HELD.remove(identity);
        }
    }
}
