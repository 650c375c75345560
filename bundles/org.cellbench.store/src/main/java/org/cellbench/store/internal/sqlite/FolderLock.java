package org.cellbench.store.internal.sqlite;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.Map;
import org.cellbench.core.UnreachableException;

/**
 * The operating system's lock on a data folder, which ends with the process however that ends. Byte 0 of the lock file
 * keeps other writers out. Byte n shows that writing session n is alive. Readers try only the bytes of sessions that
 * have written something, so they are never in the way of a writer that is starting.
 */
public final class FolderLock implements AutoCloseable {
    /**
     * By real path. POSIX drops all of a process's locks on a file when it closes any handle of it, so this process
     * must never open a lock file that it holds.
     */
    private static final Map<Path, FolderLock> HELD = new HashMap<>();

    private final Path key;
    private final FileChannel file;
    private long session;

    private FolderLock(Path key, FileChannel file) {
        this.key = key;
        this.file = file;
    }

    static FolderLock take(DataFolder folder) throws IOException {
        Path key = folder.path().toRealPath();
        synchronized (HELD) {
            if (!HELD.containsKey(key)) {
                FileChannel file = FileChannel.open(folder.lock(), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
                try {
                    if (file.tryLock(0, 1, false) != null) {
                        FolderLock lock = new FolderLock(key, file);
                        HELD.put(key, lock);
                        return lock;
                    }
                } finally {
                    if (!HELD.containsKey(key)) {
                        file.close();
                    }
                }
            }
        }
        throw new UnreachableException(
                "Another Cellbench is writing to " + folder.path() + ". Wait until it ends, or use another folder.");
    }

    void announce(long newSession) throws IOException {
        synchronized (HELD) {
            if (file.tryLock(newSession, 1, false) == null) {
                throw new IOException("another program has locked it");
            }
            session = newSession;
        }
    }

    public static boolean isAlive(DataFolder folder, long session) {
        synchronized (HELD) {
            try {
                FolderLock own = HELD.get(folder.path().toRealPath());
                if (own != null) {
                    return own.session == session;
                }
                try (FileChannel file = FileChannel.open(folder.lock())) {
                    return session > 0 && file.tryLock(session, 1, true) == null;
                }
            } catch (NoSuchFileException e) {
                return false;
            } catch (IOException e) {
                throw folder.cannot("read", e);
            }
        }
    }

    @Override
    public void close() throws IOException {
        synchronized (HELD) {
            HELD.remove(key, this);
            file.close();
        }
    }
}
