package org.cellbench.store.internal.sqlite;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.sql.SQLException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.cellbench.store.internal.block.DamageException;

/**
 * Reads a data folder without changing it. Thread-safe.
 *
 * <p>While there is a log, this is an ordinary WAL reader. Without one, SQLite would create it: that fails in a
 * read-only folder, and leaves files that a writer under another account cannot use. So a folder at rest is read as an
 * immutable file, and the work is done again if a writer turns out to have come meanwhile.
 */
public final class DatabaseReader implements AutoCloseable {
    private static final int MOST_ATTEMPTS = 10;

    private final DataFolder folder;
    private final boolean temporary;
    private final Deque<Sql> idle = new ArrayDeque<>();
    private boolean closed;

    private DatabaseReader(DataFolder folder, boolean temporary) {
        this.folder = folder;
        this.temporary = temporary;
    }

    /** A database of an older format is read through a migrated copy, since only a writer may change the original. */
    public static DatabaseReader open(DataFolder folder, Format format) {
        return check(folder, format) ? migratedCopy(folder, format) : new DatabaseReader(folder, false);
    }

    /** Refuses a database that cannot be used, and tells whether its format is an older one. */
    static boolean check(DataFolder folder, Format format) {
        folder.requireDatabase();
        try (DatabaseReader reader = new DatabaseReader(folder, false)) {
            return reader.query(sql -> format.isOlder(sql, folder.database()));
        }
    }

    private static DatabaseReader migratedCopy(DataFolder folder, Format format) {
        try {
            DataFolder copy = new DataFolder(Files.createTempDirectory("cellbench"));
            Backup.copy(folder, copy, format);
            DatabaseWriter.open(copy, format).close();
            return new DatabaseReader(copy, true);
        } catch (IOException e) {
            throw folder.cannot("read", e);
        }
    }

    /** For a database whose format has been checked. */
    public static DatabaseReader asItIs(DataFolder folder) {
        return new DatabaseReader(folder, false);
    }

    /** The work sees the database as of one commit. It may be run more than once, so it must have no side effects. */
    public <T> T query(Sql.Work<T> work) {
        return outsideTransaction(sql -> sql.transaction("BEGIN", work));
    }

    <T> T outsideTransaction(Sql.Work<T> work) {
        try {
            for (int attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
                Optional<T> result = folder.isLogInUse() ? besideWriter(work) : atRest(work);
                if (result.isPresent()) {
                    return result.get();
                }
            }
            throw new IOException("it keeps changing");
        } catch (IOException | SQLException | DamageException e) {
            throw folder.cannot("read", e);
        }
    }

    /** Empty if the writer took its log away just before the connection was made. */
    private <T> Optional<T> besideWriter(Sql.Work<T> work) throws SQLException {
        try {
            return Optional.of(withKeptConnection(work));
        } catch (SQLException e) {
            if (folder.isLogInUse()) {
                throw e;
            }
            return Optional.empty();
        }
    }

    private <T> T withKeptConnection(Sql.Work<T> work) throws SQLException {
        Optional<Sql> kept = borrow();
        Sql sql = kept.isPresent() ? kept.get() : Sql.forReading(folder.database(), "");
        try {
            return work.apply(sql);
        } finally {
            if (!giveBack(sql)) {
                sql.close();
            }
        }
    }

    /** Empty if a writer came, since the work may then have seen a mixture of old and new pages. */
    private <T> Optional<T> atRest(Sql.Work<T> work) throws SQLException, IOException {
        List<Object> before = stamp();
        try (Sql sql = Sql.forReading(folder.database(), "?immutable=1")) {
            T result = work.apply(sql);
            return isUntouched(before) ? Optional.of(result) : Optional.empty();
        } catch (SQLException | RuntimeException e) {
            if (isUntouched(before)) {
                throw e;
            }
            return Optional.empty();
        }
    }

    private boolean isUntouched(List<Object> before) throws IOException {
        return !folder.isLogInUse() && stamp().equals(before);
    }

    private List<Object> stamp() throws IOException {
        BasicFileAttributes file = Files.readAttributes(folder.database(), BasicFileAttributes.class);
        return List.of(file.lastModifiedTime(), file.size());
    }

    private synchronized Optional<Sql> borrow() {
        return Optional.ofNullable(idle.poll());
    }

    private synchronized boolean giveBack(Sql sql) {
        return !closed && idle.add(sql);
    }

    @Override
    public synchronized void close() {
        closed = true;
        try {
            while (!idle.isEmpty()) {
                idle.remove().close();
            }
            if (temporary) {
                for (Path file : List.of(folder.database(), folder.lock(), folder.path())) {
                    Files.deleteIfExists(file);
                }
            }
        } catch (IOException | SQLException e) {
            throw folder.cannot("close", e);
        }
    }
}
