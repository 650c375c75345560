package org.cellbench.store.internal;

import java.sql.SQLException;
import org.cellbench.core.UnreachableException;
import org.cellbench.store.internal.sqlite.DataFolder;
import org.cellbench.store.internal.sqlite.Sql;
import org.jspecify.annotations.Nullable;

/** Writes each checkpoint at once, into a transaction that the caller holds open. */
final class DirectWrite implements RunRecorder.Destination, AutoCloseable {
    private final DataFolder folder;
    private final Sql sql;
    private final long session;
    private @Nullable RuntimeException refusal;

    DirectWrite(DataFolder folder, Sql sql, long session) {
        this.folder = folder;
        this.sql = sql;
        this.session = session;
    }

    @Override
    public void deliver(OpenRun run, OpenRun.Delivery delivery) {
        if (refusal != null) {
            throw refusal;
        }
        try {
            run.write(sql, session, delivery).run();
            delivery.batch().clear();
        } catch (SQLException e) {
            // SQLite may have rolled back, and a further write would then be committed on its own.
            refusal = folder.cannot("write to", e);
            throw refusal;
        }
    }

    /** Throws a failure that the caller has swallowed, so that part of a run is never committed. */
    @Override
    public void close() {
        RuntimeException failure = refusal;
        refusal = new IllegalStateException("The import has ended");
        if (failure != null) {
            throw new UnreachableException(String.valueOf(failure.getMessage()), failure);
        }
    }
}
