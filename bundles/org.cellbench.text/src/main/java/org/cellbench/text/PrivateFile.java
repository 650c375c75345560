package org.cellbench.text;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.AclEntry;
import java.nio.file.attribute.AclEntryPermission;
import java.nio.file.attribute.AclEntryType;
import java.nio.file.attribute.AclFileAttributeView;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.cellbench.core.UnreachableException;

/** Writes a small file that only its owner can read, and that a power cut leaves either as it was or whole. */
public final class PrivateFile {
    private PrivateFile() {}

    public static void write(Path file, String text) {
        write(file, text.getBytes(StandardCharsets.UTF_8));
    }

    /** Makes the folder if need be. A failure is an {@link UnreachableException}. */
    public static void write(Path file, byte[] bytes) {
        Path folder = Objects.requireNonNull(file.toAbsolutePath().getParent());
        try {
            // On POSIX systems a temporary file is its owner's alone from the start.
            Path scratch = Files.createTempFile(Files.createDirectories(folder), ".", ".part");
            try {
                restrictAcl(scratch);
                Files.write(scratch, bytes, StandardOpenOption.WRITE, StandardOpenOption.SYNC);
                Files.move(scratch, file, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(scratch);
            }
            sync(folder);
        } catch (IOException e) {
            throw cannot("written", file, e);
        }
    }

    public static void delete(Path file) {
        try {
            if (Files.deleteIfExists(file)) {
                sync(Objects.requireNonNull(file.toAbsolutePath().getParent()));
            }
        } catch (IOException e) {
            throw cannot("removed", file, e);
        }
    }

    /** The files of a folder that are named by a number and {@code .json}, by that number. */
    public static NavigableMap<Long, Path> numbered(Path folder) {
        NavigableMap<Long, Path> found = new TreeMap<>();
        if (Files.isDirectory(folder)) {
            try (Stream<Path> files = Files.list(folder)) {
                files.filter(file -> file.getFileName().toString().matches("\\d{1,18}\\.json"))
                        .forEach(file -> found.put(
                                Long.valueOf(file.getFileName().toString().replace(".json", "")), file));
            } catch (IOException e) {
                throw cannot("read", folder, e);
            }
        }
        return found;
    }

    private static void restrictAcl(Path file) throws IOException {
        AclFileAttributeView acl = Files.getFileAttributeView(file, AclFileAttributeView.class);
        if (acl != null && !isPosix(file)) {
            acl.setAcl(List.of(AclEntry.newBuilder()
                    .setType(AclEntryType.ALLOW)
                    .setPrincipal(acl.getOwner())
                    .setPermissions(AclEntryPermission.values())
                    .build()));
        }
    }

    /** Windows cannot open a folder, and journals the change itself. */
    private static void sync(Path folder) throws IOException {
        if (isPosix(folder)) {
            try (FileChannel entries = FileChannel.open(folder)) {
                entries.force(true);
            }
        }
    }

    private static boolean isPosix(Path path) {
        return path.getFileSystem().supportedFileAttributeViews().contains("posix");
    }

    private static UnreachableException cannot(String participle, Path file, IOException cause) {
        return new UnreachableException(
                file + " cannot be " + participle + " (" + cause.getMessage()
                        + "). Check the disk and the permissions.",
                cause);
    }
}
