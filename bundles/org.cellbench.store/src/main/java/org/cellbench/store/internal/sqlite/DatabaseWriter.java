package org.cellbench.store.internal.sqlite;

import java.io.IOException;
import java.nio.file.Files;
import java.sql.SQLException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import org.cellbench.store.internal.block.DamageException;

/** The one connection that writes to a data folder, with the lock that makes it the only one. Thread-safe. */
public final class DatabaseWriter implements AutoCloseable {
    /** fullfsync is for macOS, whose plain fsync leaves data in the drive's cache. */
    private static final String SETTINGS = """
            PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL; PRAGMA fullfsync = ON;
            PRAGMA wal_autocheckpoint = 4000; PRAGMA journal_size_limit = 33554432; PRAGMA cache_size = -8192""";

    /** Past this, a transaction is stuck on the disk and closing would be too. */
    private static final long CLOSING_WAIT_SECONDS = 10;

    private final DataFolder folder;
    private final FolderLock lock;
    private final Sql sql;
    private final long session;
    private final ReentrantLock turn = new ReentrantLock(true);
    private boolean closed;

    private DatabaseWriter(DataFolder folder, FolderLock lock, Sql sql, long session) {
        this.folder = folder;
        this.lock = lock;
        this.sql = sql;
        this.session = session;
    }

    public static DatabaseWriter open(DataFolder folder, Format format) {
        Deque<AutoCloseable> opened = new ArrayDeque<>();
        try {
            if (Files.exists(folder.database())) {
                // A reader changes nothing, so a file that is refused stays exactly as it was.
                DatabaseReader.check(folder, format);
            }
            folder.create();
            FolderLock lock = FolderLock.take(folder);
            opened.push(lock);
            if (!Files.exists(folder.database())) {
                createDatabase(folder, format);
            }
            Sql sql = Sql.forWriting(folder.database());
            opened.push(sql);
            boolean older = format.isOlder(sql, folder.database());
            sql.execute(SETTINGS);
            if (older) {
                format.migrate(sql);
            }
            long session = sql.number("SELECT coalesce(max(session), 0) + 1 FROM run");
            lock.announce(session);
            return new DatabaseWriter(folder, lock, sql, session);
        } catch (IOException | SQLException | DamageException e) {
            throw abandon(opened, folder.cannot("write to", e));
        } catch (RuntimeException e) {
            throw abandon(opened, e);
        }
    }

    private static void createDatabase(DataFolder folder, Format format) throws IOException, SQLException {
        folder.discardDraft();
        try (Sql draft = Sql.forWriting(folder.draft())) {
            // Small pages, since every table and index takes at least one, which would outweigh a short run.
            draft.execute("PRAGMA page_size = 1024; PRAGMA auto_vacuum = INCREMENTAL; PRAGMA journal_mode = MEMORY");
            format.migrate(draft);
        }
        publish(folder);
    }

    /** Turns a folder's draft into its database, already in WAL mode so that no rollback journal is ever needed. */
    static void publish(DataFolder folder) throws IOException, SQLException {
        try (Sql draft = Sql.forWriting(folder.draft())) {
            draft.execute("PRAGMA journal_mode = MEMORY; PRAGMA journal_mode = WAL");
        }
        folder.publishDraft();
    }

    private static RuntimeException abandon(Deque<AutoCloseable> opened, RuntimeException failure) {
        for (AutoCloseable resource : opened) {
            try {
                resource.close();
            } catch (Exception e) {
                failure.addSuppressed(e);
            }
        }
        return failure;
    }

    /** Tells the runs that this process writes from those that an earlier one left. */
    public long session() {
        return session;
    }

    /** The changes are on disk when this returns; if it throws, none is. */
    public <T> T commit(Sql.Work<T> work) {
        turn.lock();
        try {
            if (closed) {
                throw new IllegalStateException("The store of " + folder.path() + " is closed");
            }
            return sql.transaction("BEGIN IMMEDIATE", work);
        } catch (SQLException | DamageException e) {
            throw folder.cannot("write to", e);
        } finally {
            turn.unlock();
        }
    }

    @Override
    public void close() {
        try {
            if (!turn.tryLock() && !turn.tryLock(CLOSING_WAIT_SECONDS, TimeUnit.SECONDS)) {
                throw new IOException("the disk does not answer");
            }
            try {
                release();
            } finally {
                turn.unlock();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw folder.cannot("close", e);
        } catch (IOException | SQLException e) {
            throw folder.cannot("close", e);
        }
    }

    private void release() throws IOException, SQLException {
        if (!closed) {
            closed = true;
            try (lock;
                    sql) {
                tidy();
            }
        }
    }

    /** Gives back the pages that tails took, and empties the log even if a reader keeps it open. */
    private void tidy() {
        try {
            sql.execute("PRAGMA incremental_vacuum; PRAGMA busy_timeout = 200; PRAGMA wal_checkpoint(TRUNCATE)");
        } catch (SQLException e) {
            // Everything is committed already, and a full disk must not turn that into a failure.
        }
    }
}
