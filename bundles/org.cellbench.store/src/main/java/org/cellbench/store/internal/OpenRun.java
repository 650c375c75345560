package org.cellbench.store.internal;

import java.sql.SQLException;
import org.cellbench.core.run.Checkpoint;
import org.cellbench.store.internal.block.Columns;
import org.cellbench.store.internal.block.SealedBlock;
import org.cellbench.store.internal.sqlite.Sql;
import org.cellbench.store.internal.tables.AuditTrail;
import org.cellbench.store.internal.tables.Entry;
import org.cellbench.store.internal.tables.Progress;
import org.cellbench.store.internal.tables.RunUpdate;

/** What is on disk of a run that is being written. Once admitted, only the committing thread changes it. */
final class OpenRun {
    /** Everything that a run has handed in up to its latest checkpoint. */
    record Delivery(Batch batch, Columns tail, Checkpoint checkpoint) {}

    private final int id;
    private Progress progress;
    private Columns inPieces = Columns.EMPTY;

    OpenRun(Progress progress) {
        this.id = progress.id();
        this.progress = progress;
    }

    int id() {
        return id;
    }

    long micros() {
        return progress.checkpoint().micros();
    }

    /** Writes a delivery, and returns what to run once it is committed. Until then it can be written again. */
    Runnable write(Sql sql, long session, Delivery delivery) throws SQLException {
        RunUpdate update = new RunUpdate(sql, progress, session);
        for (SealedBlock block : delivery.batch().blocks) {
            update.append(block);
        }
        for (Entry entry : delivery.batch().entries) {
            update.append(entry);
        }
        Columns nowInPieces =
                update.extendTail(delivery.tail(), delivery.batch().blocks.isEmpty() ? inPieces : Columns.EMPTY);
        Progress saved = update.save(delivery.checkpoint());
        new AuditTrail(sql).progressed(progress, saved);
        return () -> {
            progress = saved;
            inPieces = nowInPieces;
        };
    }
}
