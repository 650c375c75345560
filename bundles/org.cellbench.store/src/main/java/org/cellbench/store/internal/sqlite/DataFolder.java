package org.cellbench.store.internal.sqlite;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.sql.SQLException;
import java.util.Locale;
import org.cellbench.core.BadInputException;
import org.cellbench.core.UnreachableException;
import org.cellbench.store.internal.block.DamageException;
import org.jspecify.annotations.Nullable;
import org.sqlite.NativeLibraryNotFoundException;
import org.sqlite.SQLiteErrorCode;

/** The files of a data folder, and the words for what goes wrong with them. */
public record DataFolder(Path path) {
    /** The low byte of an extended result code is the primary one. */
    private static final int PRIMARY_CODE = 0xFF;

    public Path database() {
        return path.resolve("cellbench.db");
    }

    /** SQLite's write-ahead log. It exists while a writer has the folder, and after one has died. */
    private Path log() {
        return path.resolve("cellbench.db-wal");
    }

    /** An empty log without SQLite's index beside it is one that a writer is just making or removing. */
    boolean isLogInUse() {
        return Files.exists(log()) && (Files.exists(path.resolve("cellbench.db-shm")) || logHasContent());
    }

    private boolean logHasContent() {
        return log().toFile().length() > 0;
    }

    Path lock() {
        return path.resolve("cellbench.lock");
    }

    /** A database in the making, so that the real one is either whole or absent. */
    Path draft() {
        return path.resolve("cellbench.db.part");
    }

    void requireDatabase() {
        try {
            path.getFileSystem().provider().checkAccess(database());
        } catch (AccessDeniedException e) {
            throw cannot("read", e);
        } catch (IOException e) {
            throw new BadInputException(
                    path + (Files.isDirectory(path) ? " holds no Cellbench data." : " is not a folder.")
                            + " Give the folder that a run or an import was recorded in.");
        }
    }

    void create() throws IOException {
        Path existing = path.toAbsolutePath();
        while (!Files.exists(existing) && existing.getParent() != null) {
            existing = existing.getParent();
        }
        if (Files.isRegularFile(existing)) {
            throw new BadInputException(existing + " is a file. Give a folder for the data.");
        }
        Files.createDirectories(path);
        for (Path made = path.toAbsolutePath(); made != null && made.startsWith(existing); made = made.getParent()) {
            syncFolder(made);
        }
    }

    void discardDraft() throws IOException {
        Files.deleteIfExists(draft());
    }

    void publishDraft() throws IOException {
        if (logHasContent()) {
            discardDraft();
            throw new UnreachableException(log() + " is left from a database that is gone. Put "
                    + database().getFileName() + " back, or use another folder.");
        }
        try (FileChannel file = FileChannel.open(draft(), StandardOpenOption.WRITE)) {
            file.force(true);
        }
        Files.move(draft(), database(), StandardCopyOption.ATOMIC_MOVE);
        syncFolder(path);
    }

    /** Makes a folder's entries survive a power cut. Windows cannot open a folder, and journals its entries itself. */
    private static void syncFolder(Path folder) throws IOException {
        if (folder.getFileSystem().supportedFileAttributeViews().contains("posix") && Files.isReadable(folder)) {
            try (FileChannel entries = FileChannel.open(folder)) {
                entries.force(true);
            }
        }
    }

    public long freeBytes() {
        return path.toFile().getUsableSpace();
    }

    /** Whether a failure means that the file's content is wrong, rather than out of reach. */
    public static boolean isDamage(@Nullable Throwable failure) {
        return failure instanceof DamageException
                || is(failure, SQLiteErrorCode.SQLITE_CORRUPT)
                || is(failure, SQLiteErrorCode.SQLITE_NOTADB)
                // With fixed statements, a plain error is a missing table or column.
                || is(failure, SQLiteErrorCode.SQLITE_ERROR);
    }

    /** A failure to {@code read} or {@code write} the folder, in an operator's words. */
    public UnreachableException cannot(String verb, Throwable cause) {
        if (isDamage(cause)) {
            return new UnreachableException(
                    database() + " cannot be used: " + describe(cause) + ". It has been left as it is. "
                            + "`cellbench verify` lists any damage; restore a backup or use another folder.",
                    cause);
        }
        return new UnreachableException(
                "Cannot " + verb + " " + path + ": " + describe(cause) + ". " + cure(cause), cause);
    }

    private String cure(Throwable cause) {
        if (is(cause, SQLiteErrorCode.SQLITE_FULL)) {
            return "Free some space; what was stored before is safe.";
        } else if (lacksLibrary(cause)) {
            return "Name a folder that is writable and may hold programs: CELLBENCH_JAVA_OPTS=-Dorg.sqlite.tmpdir=FOLDER.";
        } else if (is(cause, SQLiteErrorCode.SQLITE_CANTOPEN) && logHasContent() && !Files.isWritable(path)) {
            return "It was copied while in use; copy it again to where you may write.";
        }
        return "Check the disk and the folder's permissions.";
    }

    private static boolean lacksLibrary(Throwable cause) {
        return cause.getCause() instanceof NativeLibraryNotFoundException;
    }

    public static String describe(Throwable cause) {
        if (is(cause, SQLiteErrorCode.SQLITE_FULL)) {
            return "the disk is full";
        } else if (is(cause, SQLiteErrorCode.SQLITE_NOTADB)) {
            return "it is not a database";
        } else if (is(cause, SQLiteErrorCode.SQLITE_CORRUPT)) {
            return "it is damaged or cut short";
        } else if (lacksLibrary(cause)) {
            return "SQLite could not be loaded from the temporary folder";
        } else if (cause instanceof AccessDeniedException || is(cause, SQLiteErrorCode.SQLITE_READONLY)) {
            return "permission is denied";
        } else if (cause instanceof FileSystemException failure && failure.getReason() != null) {
            return failure.getReason().toLowerCase(Locale.ROOT);
        }
        // The driver's form is "[CODE] general text (particular text)".
        return String.valueOf(cause.getMessage()).replaceFirst("^\\[\\w+] [^(]*\\((.*)\\)$", "$1");
    }

    private static boolean is(@Nullable Throwable failure, SQLiteErrorCode code) {
        return failure instanceof SQLException e && (e.getErrorCode() & PRIMARY_CODE) == code.code;
    }
}
