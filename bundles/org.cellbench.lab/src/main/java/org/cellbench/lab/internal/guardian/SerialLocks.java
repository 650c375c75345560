package org.cellbench.lab.internal.guardian;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** The lock files of serial ports. One that names a dead process still counts until that process's parent has reaped it. */
final class SerialLocks {
    private SerialLocks() {}

    static void removeThoseOf(long pid) {
        try (DirectoryStream<Path> locks = Files.newDirectoryStream(Path.of("/var/lock"), "LCK..*")) {
            locks.forEach(lock -> removeIfOwnedBy(lock, pid));
        } catch (IOException e) {
            // This system keeps none there.
        }
    }

    private static void removeIfOwnedBy(Path lock, long pid) {
        try {
            if (Files.isRegularFile(lock)
                    && Files.size(lock) < 100
                    && Files.readString(lock).strip().equals(Long.toString(pid))) {
                Files.delete(lock);
            }
        } catch (IOException e) {
            // Another program's, or gone already.
        }
    }
}
