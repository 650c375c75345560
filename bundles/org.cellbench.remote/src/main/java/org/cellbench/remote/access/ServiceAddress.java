package org.cellbench.remote.access;

import java.io.IOException;
import java.net.URI;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import org.cellbench.core.UnreachableException;
import org.cellbench.remote.Endpoint;
import org.cellbench.text.PrivateFile;

/**
 * The note in a data folder that says where its service listens. It counts only while the service holds a lock, so no
 * token is sent to whatever has taken a dead service's port.
 */
public final class ServiceAddress implements AutoCloseable {
    private static final String ADDRESS = "address";
    private static final String CERTIFICATE = "certificate.pem";
    private static final String PID = "pid";
    private static final String LOCK = "address.lock";

    private final Path folder;
    private final FileChannel lock;

    private ServiceAddress(Path folder, FileChannel lock) {
        this.folder = folder;
        this.lock = lock;
    }

    public static Path folder(Path data) {
        return data.resolve("service");
    }

    /** Leaves the note until it is closed; {@code certificate} is the service's own in PEM, or empty. */
    public static ServiceAddress publish(Path data, URI url, String certificate) {
        Path folder = folder(data);
        PrivateFile.write(folder.resolve(CERTIFICATE), certificate);
        PrivateFile.write(folder.resolve(ADDRESS), url + "\n");
        PrivateFile.write(folder.resolve(PID), ProcessHandle.current().pid() + "\n");
        try {
            FileChannel lock =
                    FileChannel.open(folder.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            lock.lock();
            return new ServiceAddress(folder, lock);
        } catch (IOException e) {
            throw new UnreachableException(folder + " cannot be locked. Keep the data on a local disk.", e);
        }
    }

    /** The service of a data folder, if it is running. Without a token, the local one is used. */
    public static Optional<Endpoint> find(Path data, Optional<String> token) {
        Path folder = folder(data);
        try (FileChannel lock = FileChannel.open(folder.resolve(LOCK))) {
            if (lock.tryLock(0, Long.MAX_VALUE, true) != null) {
                return Optional.empty();
            }
            String certificate = Files.readString(folder.resolve(CERTIFICATE));
            return Optional.of(new Endpoint(
                    URI.create(Files.readString(folder.resolve(ADDRESS)).strip()),
                    token.orElseGet(() -> Tokens.read(new Tokens(data).localFile())),
                    certificate,
                    !certificate.isEmpty()));
        } catch (AccessDeniedException e) {
            throw new UnreachableException(
                    "The service of " + data
                            + " belongs to another user. Run this as that user, or give --url and a token.",
                    e);
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    @Override
    public void close() {
        try (lock) {
            Files.deleteIfExists(folder.resolve(ADDRESS));
            Files.deleteIfExists(folder.resolve(PID));
            Files.deleteIfExists(folder.resolve(CERTIFICATE));
        } catch (IOException e) {
            // Without its lock the note counts for nothing.
        }
    }
}
