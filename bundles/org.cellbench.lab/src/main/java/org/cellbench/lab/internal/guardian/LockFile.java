package org.cellbench.lab.internal.guardian;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** An empty file whose bytes processes lock. A process opens it once, since POSIX drops its locks on any close. */
final class LockFile implements AutoCloseable {
    private static final Map<Path, LockFile> OPEN = new HashMap<>();

    private final Path path;
    private final FileChannel file;
    private int users;

    private LockFile(Path path) throws IOException {
        this.path = path;
        this.file =
                FileChannel.open(path, StandardOpenOption.CREATE, StandardOpenOption.WRITE, LinkOption.NOFOLLOW_LINKS);
    }

    static LockFile open(Path folder, String name) throws IOException {
        Path path = folder.toRealPath().resolve(name);
        synchronized (OPEN) {
            LockFile shared = OPEN.get(path);
            if (shared == null) {
                shared = new LockFile(path);
                OPEN.put(path, shared);
            }
            shared.users++;
            return shared;
        }
    }

    /** Empty if someone has it. */
    Optional<FileLock> tryLock(long position) throws IOException {
        try {
            return Optional.ofNullable(file.tryLock(position, 1, false));
        } catch (OverlappingFileLockException e) {
            return Optional.empty();
        }
    }

    @Override
    public void close() throws IOException {
        synchronized (OPEN) {
            if (--users == 0) {
                OPEN.remove(path);
                file.close();
            }
        }
    }
}
